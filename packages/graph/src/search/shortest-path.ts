import { checkBoolean, checkFunction } from '@pq/core/internal';
import { type Graph, partsOf } from '../graph/graph.js';
import type { NodeId } from '../graph/names.js';
import { reverseRows } from '../graph/reverse.js';
import { aStar } from './a-star.js';
import { meetInTheMiddle } from './bidirectional.js';
import { gridEstimate, heuristicEstimate } from './estimate.js';
import { type Labels, NO_NODE } from './labels.js';
import { checkOverflow } from './overflow.js';
import { arcsTo, type Path, toPath } from './path.js';
import { type DijkstraOptions, endsOf, queryFrom } from './query.js';
import { labelSources, settle } from './settle.js';
import { withWorkspace, type Workspace } from './workspace.js';

export interface ShortestPathOptions<N> extends DijkstraOptions {
  /** Estimates the distance that is left, and makes the search A*. It must never overestimate. Grid maps have their own. */
  heuristic?(node: N, target: N): number;
  /** Search from both ends, unless there is a `heuristic`. Default: `false`. */
  bidirectional?: boolean;
  /** Called when the search has ended, once for each node that it gave a distance to. */
  onReached?(node: N): void;
}

/** The shortest path between two nodes. Where an end is an array, its nearest node counts. It costs what it visits. */
export function shortestPath<N extends NodeId>(
  graph: Graph<N>,
  from: N | readonly N[],
  to: N | readonly N[],
  options: ShortestPathOptions<N> = {},
): Path<N> | undefined {
  const parts = partsOf(graph);
  const query = queryFrom(graph, from, options);
  const targets = (query.targets = endsOf(graph, to, query.avoided));
  const { heuristic, bidirectional = false, onReached } = options;
  checkBoolean('bidirectional', bidirectional);
  if (heuristic !== undefined) checkFunction('heuristic', heuristic);
  if (onReached !== undefined) checkFunction('onReached', onReached);
  if (targets.length === 0) return undefined;

  function report({ touched, reached }: Labels, except?: Labels): void {
    for (let i = 0; onReached && i < reached; i++) {
      if (except === undefined || except.distances[touched[i]] === Infinity)
        onReached(parts.names.at(touched[i]));
    }
  }

  function findTarget(forward: Workspace): number {
    if (bidirectional && heuristic === undefined) {
      return withWorkspace(reverseRows(parts), query.avoided, (backward) => {
        const target = meetInTheMiddle(forward, backward, query);
        report(backward.labels, forward.labels);
        return target;
      });
    }
    const estimate = heuristic ? heuristicEstimate(parts, targets, heuristic) : gridEstimate(parts, query);
    if (estimate === undefined) return settle(forward, query);
    labelSources(forward, query);
    return aStar(forward, query, estimate);
  }

  return withWorkspace(parts.rows, query.avoided, (workspace) => {
    const target = findTarget(workspace);
    report(workspace.labels);
    if (target !== NO_NODE)
      return toPath(parts, arcsTo(workspace, target), target, workspace.labels.distances[target]);
    checkOverflow(workspace, query);
    return undefined;
  });
}
