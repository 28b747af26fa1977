import type { Seed } from '@pq/graph/internal';
import type { ClimbState, Kernel } from '../kernel/kernel.js';
import type { Workspace } from '../kernel/workspace.js';

/** In place of a parent: the search began here. */
export const NO_PARENT = -1;

/**
 * One half of a query: a search over links that lead to higher nodes, from the sources or back from the targets.
 * It goes no further than the top, which is the table's nodes or else the core's.
 */
export class Climb implements ClimbState {
  readonly offsets: Int32Array;
  readonly heads: Int32Array;
  readonly along: Float64Array;
  readonly against: Float64Array;
  readonly topSize: number;
  readonly distances: Float64Array;
  readonly parents: Int32Array;
  readonly reached: Int32Array;
  reachedCount: number = 0;
  readonly entries: Int32Array;
  entryCount: number = 0;
  private readonly kernel: Kernel;

  constructor(
    workspace: Workspace,
    readonly isForward: boolean,
  ) {
    const { offsets, heads, up, down } = workspace.links;
    const labels = isForward ? workspace.forward : workspace.backward;
    this.kernel = workspace.kernel;
    this.offsets = offsets;
    this.heads = heads;
    this.along = (isForward ? up : down).weights;
    this.against = (isForward ? down : up).weights;
    this.topSize = labels.entries.length;
    this.distances = labels.distances.fill(Infinity);
    this.parents = labels.parents;
    this.reached = labels.reached;
    this.entries = labels.entries;
  }

  /** Forgets the last search, and searches from these ranks. */
  run(seeds: readonly Seed[]): void {
    const { distances, reached, entries, topSize } = this;
    for (let at = 0; at < this.reachedCount; at++) distances[reached[at]] = Infinity;
    this.reachedCount = this.entryCount = 0;
    for (const seed of seeds) if (seed[1] < distances[seed[0]]) this.label(seed[0], seed[1], NO_PARENT);
    this.reachedCount = this.kernel.climb(this);
    for (let at = 0; at < this.reachedCount; at++)
      if (reached[at] < topSize) entries[this.entryCount++] = reached[at];
  }

  /** Gives a node a shorter distance. */
  label(rank: number, distance: number, parent: number): void {
    if (this.distances[rank] === Infinity) this.reached[this.reachedCount++] = rank;
    this.distances[rank] = distance;
    this.parents[rank] = parent;
  }

  /** The ranks from this one back to the seed that led to it. */
  trail(rank: number): number[] {
    const ranks: number[] = [];
    for (let at = rank; at !== NO_PARENT; at = this.parents[at]) ranks.push(at);
    return ranks;
  }
}
