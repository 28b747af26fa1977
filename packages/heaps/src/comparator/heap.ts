import {
  changedInCallback,
  checkComparator,
  checkFunction,
  checkIterable,
  checkOrdered,
  collect,
  type Comparator,
  drainOf,
  INSPECT,
  type InspectCall,
  inspectQueue,
  MAX_SLOTS,
  queueFull,
} from '@pq/core/internal';
import { type HeapOptions, storeFor } from './ordering.js';
import { PiledHeap } from './piled-heap.js';
import type { Store } from './store.js';

// A call that only reads must not write to its heap, which may be reactive state. So it keeps this here.
let sought: unknown;

/**
 * A priority queue of items that a comparator or a key orders.
 *
 * A push or a pop is O(log n), amortised, and makes at most 10,000 comparisons, at any size and on any input.
 * If a comparator, key or test throws, the heap keeps the items that it had. One that tries to change the heap gets a
 * `TypeError`. So does a key function given as a comparator, as soon as it tells two items apart.
 *
 * Choose it when the items carry their own order; `QuickHeap` is faster for a number that you have at hand.
 */
export class Heap<T> implements Iterable<T> {
  /** The algorithm is in `PiledHeap`. This class checks the arguments. */
  declare private itemStore: Store<T>;
  /** Whether the items are their own keys. */
  declare private isNatural: boolean;

  /** With no comparator and no key, the items are in `naturalOrder`. */
  constructor(compare?: Comparator<T>, options?: HeapOptions<T>);
  constructor(options: HeapOptions<T>);
  constructor(first?: Comparator<T> | HeapOptions<T>, options?: HeapOptions<T>) {
    if (typeof first === 'function' && options === undefined) {
      this.itemStore = new PiledHeap(checkComparator(first, true) as Comparator<T>);
      this.isNatural = false;
    } else {
      if (typeof first === 'object' && first !== null && Symbol.iterator in first) throw itemsGiven();
      if (typeof first === 'object' && options === undefined) {
        options = first;
        first = undefined;
      }
      this.itemStore = storeFor(first as Comparator<T> | undefined, options === undefined ? {} : options);
      this.isNatural = !first && !options?.compare && !options?.key;
    }
  }

  /** Builds a heap of the items, and leaves their collection alone. O(n), worst case. */
  static from<T>(items: Iterable<T>, compare?: Comparator<T>, options?: HeapOptions<T>): Heap<T>;
  static from<T>(items: Iterable<T>, options: HeapOptions<T>): Heap<T>;
  static from<T>(
    items: Iterable<T>,
    first?: Comparator<T> | HeapOptions<T>,
    options?: HeapOptions<T>,
  ): Heap<T> {
    const heap = new Heap<T>(first as Comparator<T>, options);
    heap.pushAll(items);
    return heap;
  }

  /** The number of items. */
  get size(): number {
    return this.itemStore.size;
  }

  /** The same as `size`. */
  get length(): number {
    return this.size;
  }

  /**
   * Adds an item. It takes no priority: the comparator or the key gives the order. A second argument is ignored where it
   * may be a callback's, such as the index that `forEach` passes.
   */
  push(item: T): void;
  push(item: T, second?: unknown, third?: unknown): void {
    if (second !== undefined || this.isNatural) this.checkPush(item, second, third);
    this.itemStore.push(item);
  }

  /** Removes and returns the first item, or `undefined` if there is none. */
  pop(): T | undefined {
    return this.itemStore.pop();
  }

  /** The item that `pop` would return. O(1). */
  peek(): T | undefined {
    return this.itemStore.peek();
  }

  /** Adds every item, or none if one is refused. For k items, O(k log n) amortised, and O(k) if k is n or more. */
  pushAll(items: Iterable<T>): void {
    checkIterable('items', items);
    const added: T[] = [];
    // The iterable is read before the call is entered, since it may be this heap's own `drain()`.
    for (const item of items) if (added.push(item) + this.size > MAX_SLOTS) throw queueFull(MAX_SLOTS);
    if (this.isNatural) checkOrdered(added);
    this.asCall((store) => store.pushAll(added));
  }

  /** Pushes, then pops, in one step: the result may be `item` itself. */
  pushPop(item: T): T {
    return this.exchangeFirst(item, true);
  }

  /** Pops, then pushes, in one step: the result is `undefined` if the heap was empty. */
  replace(item: T): T | undefined {
    if (this.size > 0) return this.exchangeFirst(item, false);
    this.push(item);
    return undefined;
  }

  /** Whether this very item is in the heap, not one that compares equal. O(n). */
  has(item: T): boolean {
    return this.itemStore.toArray().includes(this.asStored(item));
  }

  /**
   * Removes this very item, not one that compares equal, and says whether it was there. Of several copies, one
   * goes: in a stable heap, the oldest. O(n) to find it; `IndexedHeap` and `KeyedHeap` remove in O(log n).
   */
  remove(item: T): boolean {
    return this.asCall((store) => store.remove(this.asStored(item)));
  }

  /** Removes every item that passes the test, and returns how many did. O(n), worst case. */
  removeWhere(test: (item: T) => unknown): number {
    checkFunction('test', test);
    const { size } = this;
    this.asCall((store) => store.removeWhere(test));
    return size - this.size;
  }

  /**
   * Restores the order after items have changed in place, which a heap does not notice. If that is often, use a
   * `KeyedHeap`. A stable heap keeps the items' arrivals. O(n), worst case.
   */
  rebuild(): void {
    this.asCall((store) => store.rebuild());
  }

  /** Pops an item at each step of the iteration, until the heap is empty. The loop may push more. */
  drain(): IterableIterator<T> {
    return drainOf(this);
  }

  /** The items in the order that they would leave. The heap keeps them. O(n log n), worst case. */
  toSorted(): T[] {
    return this.firstItems(this.size);
  }

  /** The same as `toSorted`, so `Heap.from` loads a saved heap. */
  toJSON(): T[] {
    return this.toSorted();
  }

  /** A heap of its own with the same options and items, which pops them in the same order. O(n). */
  clone(): Heap<T> {
    return Object.assign(new Heap<T>(), { itemStore: this.itemStore.copy(), isNatural: this.isNatural });
  }

  /** Removes every item, and lets go of it at once. */
  clear(): void {
    if (this.itemStore.inCall) throw changedInCallback();
    this.itemStore.clear();
  }

  /**
   * Every item, as they were at the loop's first step. They come in no particular order, except that a stable heap gives
   * them as they were pushed: so `Heap.from(heap, options)` keeps its ties.
   */
  *[Symbol.iterator](): IterableIterator<T> {
    yield* this.itemStore.toArray();
  }

  /** @internal */
  [INSPECT](...call: InspectCall): string {
    return inspectQueue(this, call, (count) => this.firstItems(count).map((item) => [item]));
  }

  private asCall<R>(change: (store: Store<T>) => R): R {
    const store = this.itemStore;
    if (store.inCall) throw changedInCallback();
    store.inCall = true;
    try {
      return change(store);
    } finally {
      store.inCall = false;
    }
  }

  private exchangeFirst(item: T, ifLater: boolean): T {
    if (this.isNatural) checkOrdered(item);
    return this.itemStore.replace(item, ifLater);
  }

  private firstItems(count: number): T[] {
    const copy = this.itemStore.copy();
    return collect(count, () => copy.pop() as T);
  }

  /** An item as it reads from this heap. A reactive heap gives a proxy for each object, and so for this one. */
  private asStored(item: T): T {
    sought = item;
    item = this.soughtItem;
    sought = undefined;
    return item;
  }

  private get soughtItem(): T {
    return sought as T;
  }

  private checkPush(item: T, second: unknown, third: unknown): void {
    // A first item meets no comparison, and one without an order would make every later push fail.
    if (this.isNatural) checkOrdered(item);
    // The arguments after the item are refused unless a loop may have passed them to its callback.
    if (third === undefined) {
      const mayBeIndex = typeof second !== 'number' || (second >>> 0 === second && second <= this.size);
      if (this.isNatural && !mayBeIndex)
        throw new TypeError(
          `push takes no priority, such as ${second}; give the Heap a key, or use QuickHeap`,
        );
    } else if (typeof second === typeof item && typeof third === typeof item && !('has' in Object(third))) {
      throw new TypeError('push takes one item; for several, use pushAll(items)');
    }
  }
}

function itemsGiven(): Error {
  return new TypeError('options must be a plain object; to start with items, use Heap.from(items, compare)');
}
