import type { Agenda } from '../engine/agenda.js';
import { checkSameSimulation, type Waitable, type Waiter } from '../processes/waitable.js';

/** One call of `acquire`, `put` or `get`. It takes its place in line at the call, and can be yielded once. */
export interface Request<T = unknown> extends Waitable<T> {
  /** Whether it has been served, and not undone or preempted since. */
  readonly granted: boolean;
  /**
   * Leaves the line, or undoes what was granted if no process has received the result yet. Says whether it did either.
   * A process that yields it gets `false`, or `undefined` in place of an item. An interrupt, or losing an `anyOf`,
   * withdraws a request in the same way.
   *
   * A `put` or `get` that is not yielded at once, or is part of an `allOf`, takes effect for others meanwhile. Such a
   * `get` goes back even if its room has been filled, which passes the capacity for a time. Such a `put` cannot be
   * undone once others have drawn on it: it stays `granted`, and wins an `anyOf`.
   */
  cancel(): boolean;
}

/** One call of `acquire`. It owns the units that it is granted. */
export interface ResourceRequest extends Request<boolean> {
  /**
   * Setting it moves a waiting request, which keeps its time of arrival and its timeout. For a request that has its
   * units, it changes who may preempt them. O(log n).
   */
  priority: number;
}

/** Refuses a waiter of another simulation, and a request that has had a waiter. */
export function checkFirstWaiter(waiter: Waiter, agenda: Agenda, yielded: boolean, call: string): void {
  checkSameSimulation(waiter, agenda, 'request');
  if (yielded) throw new RangeError(`a request can be yielded once; call ${call} again`);
}

/** Such as `1 unit` or `3 units`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
