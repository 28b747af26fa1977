import type { Rows, Seed } from '@pq/graph/internal';
import { DIRECT, type Links } from '../links.js';
import { type Climb, NO_PARENT } from './climb.js';
import { bestLink } from './table.js';
import { lightestArc, linkBetween } from './unpacker.js';

/**
 * Adds up a second amount along shortest paths, such as the length of the quickest ones, without unpacking them.
 * Each link knows its own sum, and a node's is traced back through the distances that a query has left.
 * A seed's first note is its amount.
 */
export class Tally {
  /** By link, in each direction. */
  private readonly up: Float64Array;
  private readonly down: Float64Array;
  /** By cell of the table, or 0 until it is needed. */
  private readonly cells: Float64Array;
  /** At `2 * rank` for `climbed`, and one further for `swept`. An amount holds if its stamp is the round's. */
  private readonly amounts: Float64Array;
  private readonly stamps: Float64Array;
  private round: number = 0;
  private climb!: Climb;
  private seeds: readonly Seed[] = [];

  /** `indexes` has each rank's index in the graph. O(links × their degree). */
  constructor(
    private readonly links: Links,
    rows: Rows,
    indexes: Int32Array,
    byArc: Float64Array,
  ) {
    const { offsets, heads, table } = links;
    const up = (this.up = new Float64Array(heads.length));
    const down = (this.down = new Float64Array(heads.length));
    const sum = (from: number, middle: number, to: number): number =>
      middle === DIRECT
        ? byArc[lightestArc(rows, indexes[from], indexes[to])]
        : down[linkBetween(links, middle, from)] + up[linkBetween(links, middle, to)];
    for (let rank = indexes.length - 1; rank >= 0; rank--) {
      for (let link = offsets[rank]; link < offsets[rank + 1]; link++) {
        if (links.up.weights[link] < Infinity) up[link] = sum(rank, links.up.middles[link], heads[link]);
        if (links.down.weights[link] < Infinity)
          down[link] = sum(heads[link], links.down.middles[link], rank);
      }
    }
    this.cells = new Float64Array(table.length);
    this.amounts = new Float64Array(2 * indexes.length);
    this.stamps = new Float64Array(2 * indexes.length);
  }

  /** Turns to a finished climb, and its seeds by rank. */
  follow(climb: Climb, seeds: readonly Seed[]): void {
    this.climb = climb;
    this.seeds = seeds;
    this.round++;
  }

  /** The amount between the seeds and a node that the climb reached, by the climb's own way. */
  climbed(rank: number): number {
    if (this.stamps[2 * rank] === this.round) return this.amounts[2 * rank];
    const { parents, distances, isForward } = this.climb;
    const parent = parents[rank];
    return this.keep(
      2 * rank,
      parent === NO_PARENT
        ? (this.seeds.find((seed) => seed[0] === rank && seed[1] === distances[rank]) as Seed)[2]
        : this.climbed(parent) + (isForward ? this.up : this.down)[linkBetween(this.links, parent, rank)],
    );
  }

  /** The same by the shortest way, to a node whose distance has been spread or swept into `byRank`. */
  swept(rank: number, byRank: Float64Array): number {
    const place = 2 * rank + 1;
    if (this.stamps[place] === this.round) return this.amounts[place];
    const { distances, offsets, heads, against, isForward } = this.climb;
    if (byRank[rank] === distances[rank]) return this.keep(place, this.climbed(rank));
    if (rank < this.links.tableSize) return this.keep(place, this.throughTable(rank, byRank[rank]));
    let link = offsets[rank];
    while (link + 1 < offsets[rank + 1] && byRank[heads[link]] + against[link] !== byRank[rank]) link++;
    return this.keep(place, this.swept(heads[link], byRank) + (isForward ? this.down : this.up)[link]);
  }

  private keep(place: number, amount: number): number {
    this.stamps[place] = this.round;
    return (this.amounts[place] = amount);
  }

  private throughTable(rank: number, distance: number): number {
    const { table, tableSize, up, down } = this.links;
    const { entries, entryCount, distances, isForward } = this.climb;
    const isRow = isForward || up === down;
    let entry = entries[0];
    for (let at = 1; at < entryCount; entry = entries[at++])
      if (distances[entry] + table[isRow ? entry * tableSize + rank : rank * tableSize + entry] === distance)
        break;
    return this.climbed(entry) + (isForward ? this.across(entry, rank) : this.across(rank, entry));
  }

  /** Between two nodes of the table, by the steps that a path takes. */
  private across(from: number, to: number): number {
    if (from === to) return 0;
    const { links, cells } = this;
    const { heads, tableSize, coreSize } = links;
    const cell = from * tableSize + to;
    if (cells[cell] > 0) return cells[cell];
    if (from > to || to < coreSize) {
      const link = bestLink(links, from, links.up, to, tableSize);
      return (cells[cell] = this.up[link] + this.across(heads[link], to));
    }
    const link = bestLink(links, to, links.down, from * tableSize, 1);
    return (cells[cell] = this.across(from, heads[link]) + this.down[link]);
  }
}
