import type { Seed } from '@pq/graph/internal';
import { Buckets } from './buckets.js';
import type { Side } from './side.js';
import type { Tally } from './tally.js';

/** The sources of a matrix or its targets: for each, the seeds of which the best counts. */
export type Ends = readonly (readonly Seed[])[];

/** A row for each source. Without a tally there are no rows of amounts. */
export interface Matrix {
  costs: Float64Array[];
  amounts: Float64Array[];
}

/** A matrix in the making. Its near ends are the sources and its far ends the targets, or the other way round. */
interface Job {
  near: Side;
  nearEnds: Ends;
  far: Side;
  farEnds: Ends;
  tally: Tally | undefined;
  /** Where a method writes the amounts of the line at hand. */
  amounts: Float64Array;
  /** Takes the distances between one near end and the far ends from `first` on. */
  receive(near: number, first: number, distances: Float64Array): void;
}

/** What a climb costs, and a cell from buckets, in links of a sweep. */
const CLIMB_COST = 8000;
const CELL_COST = 40;

/** One sweep for each near end. It wins when the far ends are a good part of the graph, or the near ones very few. */
function bySweeps({ near, nearEnds, far, farEnds, tally, amounts, receive }: Job): void {
  const ranked = farEnds.map((seeds) => far.ranked(seeds));
  const line = new Float64Array(farEnds.length);
  nearEnds.forEach((seeds, end) => {
    const distances = near.sweepFrom(seeds);
    tally?.follow(near.climb, near.ranked(seeds));
    line.fill(Infinity);
    amounts.fill(Infinity);
    for (let at = 0; at < ranked.length; at++) {
      for (const seed of ranked[at]) {
        if (distances[seed[0]] + seed[1] >= line[at]) continue;
        line[at] = distances[seed[0]] + seed[1];
        if (tally) amounts[at] = tally.swept(seed[0], distances) + seed[2];
      }
    }
    receive(end, 0, line);
  });
}

/** One climb for each end. The far ends go in strips, as many at a time as the buckets hold. */
function byBuckets({ near, nearEnds, far, farEnds, tally, amounts, receive }: Job): void {
  const { top, workspace } = near;
  for (let first = 0, next = 0; first < farEnds.length; first = next) {
    const buckets = new Buckets(workspace, tally);
    for (; next < farEnds.length && buckets.hasRoom; next++) {
      top.prune(far.climbFrom(farEnds[next]));
      tally?.follow(far.climb, far.ranked(farEnds[next]));
      buckets.add(far.climb);
    }
    const { byRank } = workspace;
    nearEnds.forEach((seeds, end) => {
      top.spread(near.climbFrom(seeds), byRank);
      const line = buckets.distancesFrom(near.climb, byRank);
      tally?.follow(near.climb, near.ranked(seeds));
      if (tally) buckets.tallyFrom(near.climb, byRank, line, amounts);
      receive(end, first, line);
    });
  }
}

/** A near end costs more than a far one, so if the targets are much the fewer, they are near. */
export function matrix(forward: Side, sources: Ends, backward: Side, targets: Ends, tally?: Tally): Matrix {
  const newRows = (): Float64Array[] => sources.map(() => new Float64Array(targets.length));
  const result = { costs: newRows(), amounts: tally ? newRows() : [] };
  const byRows = sources.length <= 2 * targets.length;
  const [near, far] = byRows ? [forward, backward] : [backward, forward];
  const [nearEnds, farEnds] = byRows ? [sources, targets] : [targets, sources];
  const amounts = new Float64Array(tally ? farEnds.length : 0);

  function write(rows: Float64Array[], end: number, first: number, line: Float64Array): void {
    if (byRows) rows[end].set(line, first);
    else for (let at = 0; at < line.length; at++) rows[first + at][end] = line[at];
  }
  function receive(end: number, first: number, line: Float64Array): void {
    write(result.costs, end, first, line);
    if (tally) write(result.amounts, end, first, amounts.subarray(0, line.length));
  }

  const { ranks, heads } = forward.workspace.links;
  const sweepsCost = nearEnds.length * (ranks.length + heads.length);
  const method =
    sweepsCost < farEnds.length * (CLIMB_COST + nearEnds.length * CELL_COST) ? bySweeps : byBuckets;
  method({ near, nearEnds, far, farEnds, tally, amounts, receive });
  return result;
}
