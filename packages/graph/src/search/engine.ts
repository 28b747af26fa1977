/** Dijkstra's algorithm, a few steps at a time. It leaves its answer in the labels of its workspace. */
export interface Engine {
  /** Every node nearer than this has been scanned. */
  readonly radius: number;
  /** How many entries wait in its queue. */
  readonly queued: number;
  /** Begins at nodes that the caller has labelled. It will stop at `target`, which may be `NO_NODE`, and go no farther than `cutoff`. */
  start(sources: number[], target: number, cutoff: number): void;
  /** Pops up to `turns` entries, and says whether there is more to do. */
  advance(turns: number): boolean;
}

/** An engine's loop is entered afresh this often, so that even a first search soon runs it fully compiled. */
export const BATCH = 512;

/**
 * Advances by a small share of the work that has been `done`, and says whether there is more to do. A caller that looks
 * at the labels after each stride looks O(log n) times, and lets the search run 3% too far at most.
 */
export function stride(engine: Engine, done: number): boolean {
  for (let turns = 1 + (done >> 5); turns > 0; turns -= BATCH)
    if (!engine.advance(Math.min(turns, BATCH))) return false;
  return true;
}
