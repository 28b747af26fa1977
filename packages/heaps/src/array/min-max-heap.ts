import { checkPriority } from '@pq/core';
import { addEntries, badOption, checkInteger, checkOptions, queueOptions } from '@pq/core/internal';
import { ArrayHeap, type ArrayHeapOptions, type Cell, MAX_SIZE } from './array-heap.js';

export interface MinMaxHeapOptions extends Pick<ArrayHeapOptions, 'capacity'> {
  /** Keep only this many entries. Default: `Infinity`. */
  limit?: number | undefined;
  /** Which priorities stay at the `limit`. It does not change which end `pop` takes. Default: `'smallest'`. */
  keep?: 'smallest' | 'largest' | undefined;
}

const OPTIONS = /* @__PURE__ */ queueOptions({
  limit: true,
  keep: true,
  order: { wayOut: 'use popMax', harmless: 'min' },
});

/**
 * A binary heap whose levels take turns at being a min-heap and a max-heap, so that both ends are at hand
 * (Atkinson, Sack, Santoro and Strothotte, 1986).
 *
 * Invariant: a key on an even level is the smallest of its subtree, and one on an odd level the largest.
 * Choose it to take from both ends, or to keep the best k of a stream.
 */
export class MinMaxHeap<T> extends ArrayHeap<T, MinMaxHeap<T>> {
  declare private readonly limit: number;
  declare private readonly keep: 'smallest' | 'largest';

  constructor(options: MinMaxHeapOptions = {}) {
    const {
      order,
      limit = Infinity,
      keep = 'smallest',
    } = checkOptions<MinMaxHeapOptions & ArrayHeapOptions>(options);
    if (order !== undefined) throw badOption('order', order, 'left out: a MinMaxHeap has popMax and keep');
    if (keep !== 'smallest' && keep !== 'largest') throw badOption('keep', keep, '"smallest" or "largest"');
    super(1, options, OPTIONS);
    this.keep = keep;
    this.limit = limit === Infinity ? limit : checkInteger('limit', limit, 0, MAX_SIZE);
  }

  /** Builds a heap of `[item, priority]` pairs. O(n) at worst, or with a `limit` of k, O(n log k) in O(k) memory. */
  static from<T>(
    entries: Iterable<readonly [item: T, priority: number]>,
    options?: MinMaxHeapOptions,
  ): MinMaxHeap<T> {
    const heap = new MinMaxHeap<T>(options);
    if (heap.limit === Infinity) return heap.build(entries);
    addEntries(entries, (item, priority) => heap.push(item, priority));
    return heap;
  }

  /** Adds an item. At the limit, the worst entry by `keep` is dropped: the new one, if it ties. O(log n), worst case. */
  override push(item: T, priority: number): void {
    if (this.size >= this.limit) {
      checkPriority(priority);
      if (this.size === 0) return;
      const keepsLargest = this.keep === 'largest';
      const worst = keepsLargest ? 1 : this.maxIndex();
      if (keepsLargest ? priority <= this.keys[worst] : priority >= this.keys[worst]) return;
      this.takeAt(worst);
    }
    super.push(item, priority);
  }

  /** Removes and returns an item of the largest priority. O(log n), worst case. */
  popMax(): T | undefined {
    return this.size === 0 ? undefined : this.takeAt(this.maxIndex());
  }

  /** The item that `popMax` would return. O(1). */
  peekMax(): T | undefined {
    return this.size === 0 ? undefined : this.itemAt(this.maxIndex());
  }

  /** The priority of the item that `popMax` would return. O(1). */
  peekMaxPriority(): number | undefined {
    return this.size === 0 ? undefined : this.keys[this.maxIndex()];
  }

  protected createEmpty(): MinMaxHeap<T> {
    return new MinMaxHeap<T>({ limit: this.limit, keep: this.keep });
  }

  /** The parent decides whether the entry climbs the min levels or the max levels. */
  protected percolateUp(hole: number, key: number, cell: Cell): void {
    const { keys } = this;
    let sign = signAt(hole);
    if (hole > 1 && sign * key > sign * keys[hole >> 1]) {
      hole = this.fill(hole, hole >> 1);
      sign = -sign;
    }
    while (hole > 3 && sign * key < sign * keys[hole >> 2]) hole = this.fill(hole, hole >> 2);
    this.place(hole, key, cell);
  }

  /** Goes down two levels at a time. Read "smallest" as "largest" when the hole is on a max level. */
  protected percolateDown(hole: number, from: number, end: number): void {
    const { keys, cells } = this;
    let key = keys[from];
    let cell = cells[from];
    const sign = signAt(hole);
    while (2 * hole < end) {
      // The smallest descendant is a grandchild, or a child that has no children.
      let smallest = Math.min(2 * hole + 1, end - 1);
      if (sign * keys[2 * hole] < sign * keys[smallest]) smallest = 2 * hole;
      for (let at = 4 * hole, stop = Math.min(at + 4, end); at < stop; at++) {
        if (sign * keys[at] < sign * keys[smallest]) smallest = at;
      }
      if (sign * key <= sign * keys[smallest]) break;

      const parent = smallest >> 1;
      const isChild = parent === hole;
      hole = this.fill(hole, smallest);
      if (isChild) break;
      if (sign * key > sign * keys[parent]) {
        // The entry belongs on the level that it skipped, and the one from there goes on in its place.
        const parentKey = keys[parent];
        const parentCell = cells[parent];
        this.place(parent, key, cell);
        key = parentKey;
        cell = parentCell;
      }
    }
    this.place(hole, key, cell);
  }

  /** The larger child of the root, or the last entry if there are not two. */
  private maxIndex(): number {
    return this.end > 3 ? 2 + +(this.keys[3] > this.keys[2]) : this.end - 1;
  }

  /** Moves an entry into the hole, and returns the hole that it leaves. */
  private fill(hole: number, from: number): number {
    this.place(hole, this.keys[from], this.cells[from]);
    return from;
  }

  private place(at: number, key: number, cell: Cell): void {
    this.keys[at] = key;
    this.cells[at] = cell;
  }
}

/** 1 on a min level and −1 on a max level: keys times this compare as in a min-heap. */
function signAt(index: number): number {
  return (Math.clz32(index) & 1) === 1 ? 1 : -1;
}
