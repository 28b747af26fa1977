import { checkPriority } from '@pq/core';
import { checkBoolean } from '@pq/core/internal';
import { ARRAY_OPTIONS, ArrayHeap, type ArrayHeapOptions, type Cell } from './array-heap.js';

export interface BinaryHeapOptions extends ArrayHeapOptions {
  /** Pop with Wegener's bottom-up method, which makes about half the comparisons. Default: `false`. */
  bottomUp?: boolean | undefined;
}

/**
 * A complete binary tree in an array, with the root at 1 (Williams, 1964).
 *
 * Invariant: keys[i >> 1] <= keys[i].
 * It is the textbook heap, and the one that others are measured against; `DaryHeap` is faster.
 */
export class BinaryHeap<T> extends ArrayHeap<T, BinaryHeap<T>> {
  declare private readonly bottomUp: boolean;

  constructor(options?: BinaryHeapOptions) {
    super(1, options, ARRAY_OPTIONS);
    this.bottomUp = checkBoolean('bottomUp', options?.bottomUp ?? false);
  }

  /** Builds a heap of `[item, priority]` pairs. O(n), worst case. */
  static from<T>(
    entries: Iterable<readonly [item: T, priority: number]>,
    options?: BinaryHeapOptions,
  ): BinaryHeap<T> {
    return new BinaryHeap<T>(options).build(entries);
  }

  /** Adds an item. O(log n) at worst, and O(1) expected for priorities in random order. */
  override push(item: T, priority: number): void {
    if (this.plainRoom === 0) super.push(item, priority);
    else this.pushPlain(item, priority);
  }

  /** Removes and returns the first item. O(log n), worst case. */
  override pop(): T | undefined {
    return this.plainRoom === 0 || this.bottomUp ? super.pop() : this.popPlain();
  }

  protected createEmpty(): BinaryHeap<T> {
    return new BinaryHeap<T>({ bottomUp: this.bottomUp });
  }

  protected percolateUp(hole: number, key: number, cell: Cell, top: number = 1): void {
    const { keys, cells } = this;
    while (hole > top) {
      const parent = hole >> 1;
      const parentKey = keys[parent];
      if (parentKey <= key) break;
      keys[hole] = parentKey;
      cells[hole] = cells[parent];
      hole = parent;
    }
    keys[hole] = key;
    cells[hole] = cell;
  }

  protected percolateDown(top: number, from: number, end: number): void {
    const { keys, cells, bottomUp } = this;
    const key = keys[from];
    const cell = cells[from];
    // The entry came from a leaf, and will likely end near one. The bottom-up method goes all the way down
    // without looking at it, and then climbs back.
    let hole = top;
    for (let child = hole << 1; child < end; child = hole << 1) {
      // Which child is smaller is a coin toss: arithmetic picks it without a branch to mispredict.
      child |= +(keys[child | 1] < keys[child]);
      const childKey = keys[child];
      if (!bottomUp && key <= childKey) break;
      keys[hole] = childKey;
      cells[hole] = cells[child];
      hole = child;
    }
    keys[hole] = key;
    cells[hole] = cell;
    if (bottomUp) this.percolateUp(hole, key, cell, top);
  }

  private pushPlain(item: T, priority: number): void {
    if (this.end >= this.plainRoom && !this.growPlain()) return super.push(item, priority);
    checkPriority(priority);
    const key = priority * this.sign;
    const { keys, cells } = this;
    let hole = this.end++;
    while (hole > 1) {
      const parent = hole >> 1;
      const parentKey = keys[parent];
      if (parentKey <= key) break;
      keys[hole] = parentKey;
      cells[hole] = cells[parent];
      hole = parent;
    }
    keys[hole] = key;
    cells[hole] = item;
  }

  private popPlain(): T | undefined {
    if (this.end === 1) return undefined;
    const { keys, cells } = this;
    const end = --this.end;
    const item = cells[1] as T;
    const key = keys[end];
    const cell = cells[end];
    keys[end] = Infinity;
    cells[end] = 0;
    if (end === 1) return item;
    let hole = 1;
    for (let child = 2; child < end; child = hole << 1) {
      child |= +(keys[child | 1] < keys[child]);
      const childKey = keys[child];
      if (key <= childKey) break;
      keys[hole] = childKey;
      cells[hole] = cells[child];
      hole = child;
    }
    keys[hole] = key;
    cells[hole] = cell;
    return item;
  }
}
