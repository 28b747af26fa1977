// Which tree a `Heap` gets. One with a key and no `stable` starts as a `NumberTree`, and gives way to a
// `ComparedTree` for good at the first key that is a string or a bigint. Every other is a `ComparedTree`.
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
import { ComparedTree } from './compared-tree.js';
import { NumberTree } from './number-tree.js';
import type { Box, Tree } from './tree.js';

export interface HeapOptions<T = unknown> extends OrderOptions<T> {
  /** Which end of the order leaves first. Default: `'min'`. */
  order?: 'min' | 'max';
  /** Items that compare equal leave in the order pushed. Default: `false`. */
  stable?: boolean;
}

const OPTIONS = /* @__PURE__ */ queueOptions({
  order: true,
  stable: true,
  compare: true,
  key: true,
  comparator: { wayOut: 'write "compare"' },
});

/** Checks a heap's arguments, and returns its empty tree. */
export function treeFor<T>(given: Comparator<T> | undefined, options: HeapOptions<T>): Tree<T> {
  const { order, stable = false } = checkOptions(options, OPTIONS);
  const sign = signOf(order);
  checkBoolean('stable', stable);
  const chosen = given === undefined ? (options.compare ?? undefined) : given;
  if (chosen !== (options.compare ?? chosen))
    throw new TypeError('there are two comparators; pass one, as an argument or as the option');
  if (checkKeyOption(options, chosen)) return stable ? rankedTree(sign, stable) : new NumberTree(sign);

  const ascending = checkComparator(chosen, true) ?? (naturalOrder as Comparator<T>);
  const compare = sign > 0 ? ascending : reversed(ascending);
  const packing = { boxed: stable, stable, natural: chosen === undefined };
  return new ComparedTree(stable ? thenByArrival(compare) : compare, packing);
}

/** A tree of the same items that can take ranks other than numbers. */
export function forAnyRank<T>(tree: Tree<T>): Tree<T> {
  if (!(tree instanceof NumberTree)) return tree;
  const ranked = rankedTree<T>(tree.sign, false);
  ranked.load(tree.toCells());
  return ranked;
}

function rankedTree<T>(sign: number, stable: boolean): Tree<T> {
  return new ComparedTree(sign > 0 ? lowRankFirst : highRankFirst, { boxed: true, stable, natural: false });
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
