import type { PriorityQueue } from '@pq/core';
import { checkPriority } from '@pq/core';
import {
  addEntries,
  checkOptions,
  collect,
  type Column,
  drainOf,
  initialCapacity,
  INSPECT,
  type InspectCall,
  inspectQueue,
  ItemStore,
  itemsOf,
  KEPT_CAPACITY,
  nextCapacity,
  type OptionNames,
  popEntry,
  queueOptions,
  signOf,
} from '@pq/core/internal';

export const MAX_SIZE = 2 ** 28;

/** A growing heap moves to typed arrays at this size. Any sooner, the move would cost more than it saves. */
const TYPED_SIZE = 2 ** 17;

/** The keys go on this far past the cells. */
const PADDING = 3;

export const ARRAY_OPTIONS = /* @__PURE__ */ queueOptions({ order: true, arity: false, bottomUp: false });

export interface ArrayHeapOptions {
  /** How many entries to make room for. The heap grows past it as needed. */
  capacity?: number | undefined;
  /** Which priority leaves first. Default: `'min'`. */
  order?: 'min' | 'max' | undefined;
}

/** What stands for an item in the tree. */
export type Cell = unknown;

/**
 * What the implicit heaps share: a complete tree laid out level by level in two arrays, of keys and of cells.
 *
 * A key is a priority, negated in a max-heap. Keys from `end` on are Infinity, so a last, partial group of 2 or 4
 * siblings needs no special case. That is padding, not a sentinel: it never wins a tie.
 *
 * A heap is plain or typed, with the same layout in both:
 * - Plain: the arrays are plain ones, which are cheap to make, and a cell is the item.
 * - Typed, from when it or its `capacity` is large until `clear`: a cell is a code from `itemStore`.
 *
 * The steps here serve both. But a loop that has met both kinds of array runs at two thirds of its speed, and a
 * small heap feels every call, so a subclass may give the plain state a `push` and a `pop` of its own.
 */
export abstract class ArrayHeap<T, Self extends ArrayHeap<T, Self>> implements PriorityQueue<T> {
  // Without `declare`, a field would start as undefined, and V8 would then check its type at each use.
  declare protected keys: Column;
  declare protected cells: Column<Cell>;
  declare protected itemStore: ItemStore<T> | undefined;
  /** The index of the first entry. */
  declare protected readonly root: number;
  /** The index after the last entry. A change to a typed heap sets it last: a proxy sees no write to typed arrays. */
  declare protected end: number;
  /** The length of the plain cells, or 0 in a typed heap. */
  declare protected plainRoom: number;
  declare protected readonly sign: number;

  protected constructor(root: number, options: ArrayHeapOptions | undefined, names: OptionNames) {
    this.sign = options === undefined ? 1 : signOf(checkOptions(options, names).order);
    this.root = root;
    this.startPlain();
    if (options === undefined) return;
    const capacity = initialCapacity(options.capacity);
    if (capacity > KEPT_CAPACITY) this.growTyped(capacity);
  }

  /** The number of entries. */
  get size(): number {
    return this.end - this.root;
  }

  /** The same as `size`. */
  get length(): number {
    return this.size;
  }

  /** Adds an item. O(log n) at worst, and O(1) expected for priorities in random order. */
  push(item: T, priority: number): void {
    const cell = this.admit(item, priority);
    this.percolateUp(this.end, priority * this.sign, cell);
    this.end++;
  }

  /** Removes and returns the first item. O(log n), worst case. */
  pop(): T | undefined {
    return this.end === this.root ? undefined : this.takeAt(this.root);
  }

  /** The item that `pop` would return. O(1). */
  peek(): T | undefined {
    return this.end === this.root ? undefined : this.itemAt(this.root);
  }

  /** The priority of the item that `pop` would return. O(1). */
  peekPriority(): number | undefined {
    if (this.itemStore === undefined)
      return this.end === this.root ? undefined : this.keys[this.root] * this.sign;
    // An empty heap reads index −1. After a plain test for emptiness, V8 would box every result.
    const key = this.keys[this.root | ((this.size - 1) >> 31)];
    return key === undefined ? key : key * this.sign;
  }

  /** Pops an item at each step of the iteration, until the heap is empty. The loop may push more. */
  drain(): IterableIterator<T> {
    return drainOf(this);
  }

  /** The items in the order that they would leave. The heap keeps them. O(n log n), worst case. */
  toSorted(): T[] {
    const copy = this.duplicate();
    return collect(this.size, () => copy.pop() as T);
  }

  /** A heap of its own with the same options and items, which pops in the same order. O(n). */
  clone(): Self {
    return this.duplicate();
  }

  /**
   * Each item with its priority, in the order that they would leave. `from` takes these back, given the same options.
   * In JSON, an infinite priority is the text `"Infinity"` or `"-Infinity"`, and −0 is 0. O(n log n), worst case.
   */
  toJSON(): [item: T, priority: number][] {
    return this.firstEntries(this.size);
  }

  /** Removes every entry. It keeps storage for up to 4096, and gives back any more. */
  clear(): void {
    const { keys, cells, root, plainRoom } = this;
    if (plainRoom === 0 || plainRoom > KEPT_CAPACITY + 8) return this.startPlain();
    for (let at = this.end - 1; at >= root; at--) {
      keys[at] = Infinity;
      cells[at] = 0;
    }
    this.end = root;
  }

  /** Every item with its priority, in the order of the heap's array, as they were at the loop's first step. */
  *entries(): IterableIterator<[item: T, priority: number]> {
    const copy = this.duplicate();
    for (let at = copy.root; at < copy.end; at++) yield [copy.itemAt(at), copy.keys[at] * copy.sign];
  }

  [Symbol.iterator](): IterableIterator<T> {
    return itemsOf(this);
  }

  /** @internal */
  [INSPECT](...call: InspectCall): string {
    return inspectQueue(this, call, (count) => this.firstEntries(count));
  }

  /** Moves a hole towards the root until the entry fits, and fills it. */
  protected abstract percolateUp(hole: number, key: number, cell: Cell): void;

  /**
   * Moves a hole towards the leaves, which stop at `end`, until the entry at `from` fits, and fills it.
   * If `from` is `end`, the entry may meet itself among the last siblings, where it only ties.
   */
  protected abstract percolateDown(hole: number, from: number, end: number): void;

  /** A new heap of this class, with the options that the class adds. */
  protected abstract createEmpty(): Self;

  protected itemAt(at: number): T {
    return this.itemStore === undefined
      ? (this.cells[at] as T)
      : this.itemStore.get(this.cells[at] as number);
  }

  /** Removes the entry at an index from which the last one can only have to go down, and returns its item. */
  protected takeAt(at: number): T {
    const { keys, cells, itemStore } = this;
    const removed = cells[at];
    const last = this.end - 1;
    this.percolateDown(at, last, last);
    keys[last] = Infinity;
    cells[last] = 0;
    this.end = last;
    return itemStore === undefined ? (removed as T) : itemStore.take(removed as number);
  }

  /** Floyd's construction: order each subtree, the lowest first. Most are shallow, so the sum is O(n). */
  protected build(entries: Iterable<readonly [item: T, priority: number]>): this {
    addEntries(entries, (item, priority) => {
      const cell = this.admit(item, priority);
      this.cells[this.end] = cell;
      this.keys[this.end++] = priority * this.sign;
    });
    // At least the later half of the entries are leaves.
    for (let at = (this.end + this.root - 1) >> 1; at >= this.root; at--)
      this.percolateDown(at, at, this.end);
    return this;
  }

  /** Lengthens the plain arrays, unless it is time for typed ones. Says whether it did. */
  protected growPlain(): boolean {
    if (this.plainRoom === 0 || this.plainRoom > TYPED_SIZE) return false;
    (this.keys as number[]).push(Infinity, Infinity, Infinity, Infinity);
    this.plainRoom = (this.cells as Cell[]).push(0, 0, 0, 0);
    return true;
  }

  /** The reads do not call `clone`, which a user's subclass may have built on them. */
  private duplicate(): Self {
    const { end, plainRoom, sign } = this;
    const cells = this.cells.slice(0, end + 1);
    return Object.assign(this.createEmpty(), {
      keys: this.keys.slice(0, cells.length + PADDING),
      cells,
      itemStore: this.itemStore?.copy(),
      end,
      plainRoom: plainRoom && cells.length,
      sign,
    });
  }

  private firstEntries(count: number): [item: T, priority: number][] {
    const copy = this.duplicate();
    return collect(count, () => popEntry(copy));
  }

  private grow(): void {
    if (!this.growPlain()) this.growTyped(nextCapacity(this.itemStore ? this.size : TYPED_SIZE, MAX_SIZE));
  }

  /** Makes the heap typed, with room for this many entries. */
  private growTyped(capacity: number): void {
    const { keys, cells, root, end } = this;
    const longerKeys = new Float64Array(capacity + root + PADDING).fill(Infinity, end);
    const codes = new Int32Array(capacity + root);
    if (this.itemStore === undefined) {
      const store = (this.itemStore = new ItemStore());
      for (let at = root; at < end; at++) {
        longerKeys[at] = keys[at];
        codes[at] = store.add(cells[at] as T);
      }
    } else {
      longerKeys.set(keys);
      codes.set(cells as Int32Array);
    }
    this.keys = longerKeys;
    this.cells = codes;
    this.plainRoom = 0;
  }

  /** Does every step of an insertion that can fail, and returns the item's cell. */
  protected admit(item: T, priority: number): Cell {
    checkPriority(priority);
    if (this.end >= this.cells.length) this.grow();
    return this.itemStore === undefined ? item : this.itemStore.add(item);
  }

  /** Makes the heap empty and plain. V8 allocates literals in line, and these make it pick the right kinds. */
  private startPlain(): void {
    const _ = Infinity;
    this.keys = [_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _];
    this.cells = [undefined, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
    this.itemStore = undefined;
    this.plainRoom = 17;
    this.end = this.root;
  }
}
