// What a `Heap`'s arguments ask for: which store it gets, and in what order.
import {
  checkBoolean,
  checkComparator,
  checkKeyOption,
  checkOptions,
  checkResult,
  type Comparator,
  naturalOrder,
  type OrderOptions,
  queueOptions,
  signOf,
} from '@pq/core/internal';
import { PiledHeap } from './piled-heap.js';
import { type Box, RankedHeap } from './ranked-heap.js';
import type { Store } from './store.js';

export interface HeapOptions<T = unknown> extends OrderOptions<T> {
  /** Which end of the order leaves first. Default: `'min'`. */
  order?: 'min' | 'max' | undefined;
  /** Items that compare equal leave in the order pushed. Default: `false`. */
  stable?: boolean | undefined;
}

const OPTIONS = /* @__PURE__ */ queueOptions({
  order: true,
  stable: true,
  compare: true,
  key: true,
  comparator: { wayOut: 'write "compare"' },
});

/** Checks a heap's arguments, and returns its empty store. */
export function storeFor<T>(first: Comparator<T> | undefined, options: HeapOptions<T>): Store<T> {
  const { order, stable = false } = checkOptions(options, OPTIONS);
  const sign = signOf(order);
  checkBoolean('stable', stable);
  const given = first === undefined ? (options.compare ?? undefined) : first;
  if (given !== (options.compare ?? given))
    throw new TypeError('there are two comparators; pass one, as an argument or as the option');
  const key = checkKeyOption(options, given);
  if (key) return new RankedHeap(sign > 0 ? lowRankFirst : highRankFirst, stable, key, sign);

  const ascending = checkComparator(given, true) ?? (naturalOrder as Comparator<T>);
  const compare = sign > 0 ? ascending : reversed(ascending);
  return stable ? new RankedHeap(thenByArrival(compare), stable, key, sign) : new PiledHeap(compare);
}

function reversed<T>(compare: Comparator<T>): Comparator<T> {
  return (a, b): number => compare(b, a);
}

function thenByArrival<T>(compare: Comparator<T>): Comparator<Box<T>> {
  return (a, b): number => checkResult(compare(a.item, b.item)) || a.arrival - b.arrival;
}

function lowRankFirst<T>(a: Box<T>, b: Box<T>): number {
  return naturalOrder(a.rank, b.rank) || a.arrival - b.arrival;
}

function highRankFirst<T>(a: Box<T>, b: Box<T>): number {
  return naturalOrder(b.rank, a.rank) || a.arrival - b.arrival;
}
