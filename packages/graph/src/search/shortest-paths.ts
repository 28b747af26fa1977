import { DaryHeap } from '@pq/heaps/internal';
import { byIndex, type Graph, type GraphParts, partsOf } from '../graph/graph.js';
import type { NodeId } from '../graph/names.js';
import { reverseRows } from '../graph/reverse.js';
import { aStar } from './a-star.js';
import { dijkstra } from './dijkstra.js';
import { BELOW_ROUNDING, type Estimate } from './estimate.js';
import { NO_ARC, NO_NODE } from './labels.js';
import { checkOverflow } from './overflow.js';
import { arcsTo, type Path, toPath } from './path.js';
import { type DijkstraOptions, endsOf, type Query, queryFrom } from './query.js';
import { settle } from './settle.js';
import { withWorkspace } from './workspace.js';

/** The paths that start with the first `shared` of `arcs`, and go on by none of `barred`. */
interface Branch {
  arcs: number[];
  shared: number;
  barred: ReadonlySet<number>;
  /** Whether `arcs` is the best of them. Until then it is the path that they branch from. */
  solved: boolean;
}

/** Every loop-free path between two nodes, cheapest first, each found only when it is asked for. */
export function shortestPaths<N extends NodeId>(
  graph: Graph<N>,
  from: N,
  to: N,
  options: DijkstraOptions = {},
): Generator<Path<N>, void> {
  // The checks are out here because a generator runs nothing until its first path is asked for.
  const parts = partsOf(graph);
  // A list is no node, so it is refused here.
  for (const end of [from, to]) graph.indexOf(end);
  const query = queryFrom(graph, from, options);
  query.targets = endsOf(graph, to, query.avoided);
  return yen(parts, query);
}

/**
 * Yen's algorithm (1971), with Lawler's branches, which never overlap. A branch waits under a lower bound, and
 * is searched only when that comes first, so most never are.
 */
function* yen<N extends NodeId>(parts: GraphParts<N>, query: Query): Generator<Path<N>, void> {
  const { rows } = parts;
  const { offsets, heads, weights, edges } = rows;
  const { sources, targets: [target] = [], avoided = [], cutoff, weight } = query;
  const weightOf = (arc: number): number => weight?.(edges[arc], weights[arc]) ?? weights[arc];
  const costOf = (arcs: number[]): number => arcs.reduce((cost, arc) => cost + weightOf(arc), 0);
  const nodeAfter = (arcs: number[], count: number): number =>
    count === 0 ? sources[0] : heads[arcs[count - 1]];
  const branches = new DaryHeap<Branch>();

  function solve({ arcs, shared, barred }: Branch, estimate: Estimate): void {
    const root = arcs.slice(0, shared);
    const passed = root.map((_, step) => nodeAfter(arcs, step));
    withWorkspace(rows, avoided.concat(passed), (workspace) => {
      const spur = nodeAfter(arcs, shared);
      workspace.labels.set(spur, costOf(root), NO_ARC);
      if (aStar(workspace, { ...query, sources: [spur] }, estimate, barred) === NO_NODE) return;
      branches.push(
        { arcs: root.concat(arcsTo(workspace, target)), shared, barred, solved: true },
        workspace.labels.distances[target],
      );
    });
  }

  function divide({ arcs, shared, barred }: Branch, estimate: Estimate): void {
    const passed = new Set(avoided);
    for (let step = 0, cost = 0; step < arcs.length; cost += weightOf(arcs[step++])) {
      const spur = nodeAfter(arcs, step);
      passed.add(spur);
      if (step < shared) continue;
      const nowBarred = new Set(step === shared ? barred : []).add(arcs[step]);
      let bound = Infinity;
      for (let arc = offsets[spur]; arc < offsets[spur + 1]; arc++) {
        // If the way back counted, every node along a two-way road would be a branch to search.
        if (nowBarred.has(arc) || passed.has(heads[arc])) continue;
        bound = Math.min(bound, BELOW_ROUNDING * (cost + weightOf(arc) + estimate(heads[arc])));
      }
      if (bound < Infinity && bound <= cutoff)
        branches.push({ arcs, shared: step, barred: nowBarred, solved: false }, bound);
    }
  }

  if (target === undefined) return;
  const best = withWorkspace(rows, avoided, (workspace) => {
    if (settle(workspace, query) !== NO_NODE) return arcsTo(workspace, target);
    checkOverflow(workspace, query);
    return undefined;
  });
  if (best === undefined) return;
  const radius = Math.min(1.25 * costOf(best), Number.MAX_VALUE);
  yield toPath(parts, best, target, costOf(best));

  // Exact distances to the target guide the later searches. They are found only as far out as those are likely to go.
  const toTarget = dijkstra(byIndex({ ...parts, rows: reverseRows(parts) }), target, {
    cutoff: radius,
    weight,
    avoid: avoided,
  });
  const estimate: Estimate = (node) => BELOW_ROUNDING * Math.min(radius, toTarget.distanceTo(node));

  divide({ arcs: best, shared: 0, barred: new Set(), solved: true }, estimate);
  for (let branch = branches.pop(); branch !== undefined; branch = branches.pop()) {
    if (branch.solved) yield toPath(parts, branch.arcs, target, costOf(branch.arcs));
    (branch.solved ? divide : solve)(branch, estimate);
  }
}
