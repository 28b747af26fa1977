import type { TieBreak } from '@pq/core/internal';

/** All heaps share one clock, so that a copy needs none of its own, and reactive state does not watch it. */
const clock = { now: 0 };

/** A number above all that it has given before. */
export function tick(): number {
  return ++clock.now;
}

/** Breaks ties first in, first out. */
export class Arrivals implements TieBreak {
  /** By slot: the tick at which it was last pushed or updated. Slots count from 1, and come into use in order. */
  readonly times: number[] = [0];

  precedes(a: number, b: number): boolean {
    return this.times[a] < this.times[b];
  }
}
