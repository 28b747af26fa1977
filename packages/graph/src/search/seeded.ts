// Searches whose ends are not nodes, such as places in the middle of a road. Nodes are indexes here.
import type { Rows } from '../graph/rows.js';
import { aStar } from './a-star.js';
import { BATCH, type Engine, stride } from './engine.js';
import type { Estimate } from './estimate.js';
import { type Labels, NO_NODE } from './labels.js';
import { arcsTo, type Path, toPath } from './path.js';
import type { Query } from './query.js';
import { begin, labelSources } from './settle.js';
import { withWorkspace } from './workspace.js';

/** A node, the cost between it and the place where a path really starts or ends, and whatever else its maker notes. */
export type Seed = readonly [node: number, cost: number, ...notes: number[]];

type SeededOptions = Partial<Pick<Query, 'cutoff' | 'weight'>>;

/** Each node once, at its least cost. */
function split(seeds: readonly Seed[], cutoff: number): [nodes: number[], costs: number[]] {
  const costs = new Map<number, number>();
  for (const [node, cost] of seeds)
    if (cost <= cutoff && cost < (costs.get(node) ?? Infinity)) costs.set(node, cost);
  return [[...costs.keys()], [...costs.values()]];
}

function queryOf(seeds: readonly Seed[], { cutoff = Infinity, weight }: SeededOptions): Query {
  const [sources, startCosts] = split(seeds, cutoff);
  return { sources, startCosts, cutoff, weight };
}

/** The cheapest path from any source to any target, by A*. Its cost, and `estimate`, include those of the seeds. */
export function pathBetween(
  rows: Rows,
  sources: readonly Seed[],
  targets: readonly Seed[],
  estimate: Estimate,
  options: SeededOptions = {},
): Path<number> | undefined {
  const query = queryOf(sources, options);
  const [ends, endCosts] = ([query.targets, query.endCosts] = split(targets, Infinity));
  if (ends.length === 0) return undefined;
  return withWorkspace(rows, undefined, (workspace) => {
    labelSources(workspace, query);
    const end = aStar(workspace, query, estimate);
    if (end === NO_NODE) return undefined;
    const cost = workspace.labels.distances[end] + endCosts[ends.indexOf(end)];
    return toPath({ rows, names: { at: (node) => node } }, arcsTo(workspace, end), end, cost);
  });
}

/** Dijkstra's algorithm, which goes only as far as the questions that it is asked. */
export class OpenSearch {
  private goesOn: boolean = true;

  constructor(
    readonly labels: Labels,
    private readonly engine: Engine,
  ) {}

  /** The target at which the cheapest path ends, if there is one. The labels along that path are then final. */
  nearest(targets: readonly Seed[]): Seed | undefined {
    const { engine, labels } = this;
    for (;;) {
      let nearest: Seed | undefined;
      let least = Infinity;
      for (const target of targets) {
        const cost = labels.distances[target[0]] + target[1];
        if (cost >= least) continue;
        least = cost;
        nearest = target;
      }
      if (!this.goesOn || targets.length === 0 || least <= engine.radius) return nearest;
      this.goesOn = stride(engine, labels.reached);
    }
  }

  /** Makes every label final. */
  finish(): void {
    while (this.goesOn) this.goesOn = this.engine.advance(BATCH);
  }
}

/** Lends a search from these seeds, which holds until `use` returns. */
export function searchFrom<R>(
  rows: Rows,
  sources: readonly Seed[],
  options: SeededOptions,
  use: (search: OpenSearch) => R,
): R {
  return withWorkspace(rows, undefined, (workspace) =>
    use(new OpenSearch(workspace.labels, begin(workspace, queryOf(sources, options), NO_NODE))),
  );
}
