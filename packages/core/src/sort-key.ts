import type { Comparator } from './compare.js';
import { checkOrdered, type Kind, type Ordered } from './natural-order.js';
import { checkFunction } from './options.js';
import { show } from './show.js';

/** The ways to say in what order items come. Give one at most: with neither, the items are their own keys. */
export interface OrderOptions<T> {
  /** Returns a number, as for `Array.prototype.sort`. NaN is a tie, and a boolean is a `TypeError`. */
  compare?: Comparator<T> | undefined;
  /**
   * Gives what an item is ordered by, and is called once for each item. Keys must be all numbers or bigints, all
   * strings, all dates or all arrays of those, which `naturalOrder` compares.
   */
  key?: ((item: T) => Ordered) | undefined;
}

export type Key<T> = (item: T) => Ordered;

/** A key as it was when it was read: a date is its time, and an array is a copy. */
export type Rank = number | string | bigint | readonly Rank[];

/** Returns the `key` option, once it is known to be left out, or a function with no comparator beside it. */
export function checkKeyOption<T>({ key }: OrderOptions<T>, compare: unknown): Key<T> | undefined {
  if (key === undefined || key === null) return undefined;
  checkFunction('key', key);
  if (compare !== undefined) throw new TypeError('there is both a key and a comparator; pass one of them');
  return key;
}

/** Reads the keys of items that will be compared with each other, and so must be all of one kind. */
export class KeyReader<T> {
  declare readonly key: Key<T>;
  declare kind: Kind;

  constructor(key: Key<T>, kind: Kind = 'number') {
    this.key = key;
    this.kind = kind;
  }

  /** The first item of a collection settles the kind. */
  rankOf(item: T, isFirst: boolean): Rank {
    const { key } = this;
    const value = key(item);
    if (typeof value === 'number' && value === value && this.kind === 'number') return value;
    return this.rankOfOther(value, isFirst);
  }

  private rankOfOther(value: Ordered, isFirst: boolean): Rank {
    const kind = checkOrdered(value, badKey);
    if (isFirst) this.kind = kind;
    else if (kind !== this.kind)
      throw new TypeError(`key returned the ${kind} ${show(value)} after a ${this.kind}; keep to one type`);
    return toRank(value);
  }
}

function toRank(value: Ordered): Rank {
  if (typeof value !== 'object') return value;
  return value instanceof Date ? value.getTime() : value.map(toRank);
}

function badKey(value: unknown): Error {
  if (typeof value === 'number' || value instanceof Date)
    return new RangeError(`key returned ${value}, which has no order; leave that item out`);
  return new TypeError(
    `key returned ${show(value)}; it must return a number, string, bigint or date, or an array of those`,
  );
}
