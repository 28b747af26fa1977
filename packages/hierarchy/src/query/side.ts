import type { Seed } from '@pq/graph/internal';
import type { ArcList } from '../kernel/kernel.js';
import type { Workspace } from '../kernel/workspace.js';
import { arrivalOf, fillTails } from '../links.js';
import { Climb } from './climb.js';
import type { Top } from './top.js';

/** The sources' side of a query, or the targets'. Its seeds name nodes by their index in the graph. */
export class Side {
  readonly climb: Climb;
  private readonly nodeCount: number;
  private readonly firstThrough: number;
  /** Every link, as an arc to its lower node. The first sweep makes it. */
  private descents: ArcList | undefined;

  constructor(
    readonly workspace: Workspace,
    readonly top: Top,
    isForward: boolean,
  ) {
    this.climb = new Climb(workspace, isForward);
    this.nodeCount = workspace.byIndex.length;
    this.firstThrough = workspace.byRank.length - this.nodeCount;
  }

  /** The same seeds by rank. */
  ranked(seeds: readonly Seed[]): Seed[] {
    const { ranks } = this.workspace.links;
    const ranked: Seed[] = [];
    for (const [index, cost, amount = 0] of seeds) {
      ranked.push([ranks[arrivalOf(index, this.nodeCount, this.firstThrough)], cost, amount]);
      // A source that is split in two has already arrived at one half, and leaves from the other.
      if (this.climb.isForward && index < this.firstThrough) ranked.push([ranks[index], cost, amount]);
    }
    return ranked;
  }

  climbFrom(seeds: readonly Seed[]): Climb {
    this.climb.run(this.ranked(seeds));
    return this.climb;
  }

  /**
   * By rank, the distance between the seeds and every node, until the next query: PHAST (Delling, Goldberg, Nowatzyk
   * and Werneck, 2011). A node's higher neighbours all come before it, so one pass in order needs no queue. O(n + m).
   */
  sweepFrom(seeds: readonly Seed[]): Float64Array {
    const { kernel, byRank } = this.workspace;
    const climb = this.climbFrom(seeds);
    byRank.fill(Infinity);
    for (const rank of climb.reached.subarray(0, climb.reachedCount)) byRank[rank] = climb.distances[rank];
    this.top.spread(climb, byRank);
    this.descents ??= this.prepareSweeps();
    kernel.relax(byRank, byRank, this.descents, climb.offsets[climb.topSize], climb.heads.length);
    return byRank;
  }

  /** A new array of the distance to each node, by index. */
  distancesFrom(seeds: readonly Seed[]): Float64Array {
    const { kernel, byIndex, arrivals } = this.workspace;
    kernel.gather(byIndex, this.sweepFrom(seeds), arrivals);
    return byIndex.slice();
  }

  private prepareSweeps(): ArcList {
    const { links, arrivals, tails } = this.workspace;
    arrivals.set(links.ranks.subarray(0, this.nodeCount));
    arrivals.set(links.ranks.subarray(this.nodeCount));
    return { tos: fillTails(links, tails), froms: links.heads, weights: this.climb.against };
  }
}
