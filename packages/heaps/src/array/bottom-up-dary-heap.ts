import { queueOptions } from '@pq/core/internal';
import { ArrayHeap, type ArrayHeapOptions, type Cell } from './array-heap.js';
import { smallestOfFour } from './dary-heap.js';

const OPTIONS = /* @__PURE__ */ queueOptions({ order: true, arity: { wayOut: 'use DaryHeap', harmless: 4 } });

/**
 * The 4-ary heap against which Sanders (2000) measured sequence heaps. A pop lifts the smallest child at each level
 * all the way down, and lets the last entry climb from that leaf (Wegener, 1993): three comparisons a level, not four.
 *
 * Invariant: keys[(i >> 2) + 2] <= keys[i], with the root at 3.
 * Siblings start at a multiple of 4, as in his aligned heap. JavaScript cannot choose where an array starts, so their
 * 32 bytes may still straddle two cache lines.
 * It is here for study: comparing two numbers is cheap, so there is little to save over `DaryHeap`.
 */
export class BottomUpDaryHeap<T> extends ArrayHeap<T, BottomUpDaryHeap<T>> {
  constructor(options?: ArrayHeapOptions) {
    super(3, options, OPTIONS);
  }

  /** Builds a heap of `[item, priority]` pairs. O(n), worst case. */
  static from<T>(
    entries: Iterable<readonly [item: T, priority: number]>,
    options?: ArrayHeapOptions,
  ): BottomUpDaryHeap<T> {
    return new BottomUpDaryHeap<T>(options).build(entries);
  }

  protected createEmpty(): BottomUpDaryHeap<T> {
    return new BottomUpDaryHeap<T>();
  }

  protected percolateUp(hole: number, key: number, cell: Cell, top: number = 3): void {
    const { keys, cells } = this;
    while (hole > top) {
      const parent = (hole >> 2) + 2;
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
    const { keys, cells } = this;
    const key = keys[from];
    const cell = cells[from];
    let hole = top;
    for (let first = (hole - 2) << 2; first < end; first = (hole - 2) << 2) {
      const child = first | smallestOfFour(keys[first], keys[first | 1], keys[first | 2], keys[first | 3]);
      keys[hole] = keys[child];
      cells[hole] = cells[child];
      hole = child;
    }
    this.percolateUp(hole, key, cell, top);
  }
}
