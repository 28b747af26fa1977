import { checkPriority } from '@pq/core';
import { checkInteger, siftDown, siftUp } from '@pq/core/internal';
import { ARRAY_OPTIONS, ArrayHeap, type ArrayHeapOptions, type Cell } from './array-heap.js';

export interface DaryHeapOptions extends ArrayHeapOptions {
  /** Children for each node, from 2 to 1024. Default: 4, which has a faster path of its own. */
  arity?: number | undefined;
}

/**
 * A complete tree with d children a node, in an array (Johnson, 1975).
 *
 * Invariant: keys[⌊(i − 1) / d⌋] <= keys[i].
 * Choose it as the plain array heap: it is half as deep as a `BinaryHeap`.
 */
export class DaryHeap<T> extends ArrayHeap<T, DaryHeap<T>> {
  declare private readonly arity: number;

  constructor(options?: DaryHeapOptions) {
    super(0, options, ARRAY_OPTIONS);
    this.arity = options === undefined ? 4 : checkInteger('arity', options.arity ?? 4, 2, 1024);
  }

  /** Builds a heap of `[item, priority]` pairs. O(n), worst case. */
  static from<T>(
    entries: Iterable<readonly [item: T, priority: number]>,
    options?: DaryHeapOptions,
  ): DaryHeap<T> {
    return new DaryHeap<T>(options).build(entries);
  }

  /** Adds an item. O(log n) at worst, and O(1) expected for priorities in random order. */
  override push(item: T, priority: number): void {
    if (this.arity !== 4 || (this.end >= this.plainRoom && !this.growPlain()))
      return super.push(item, priority);
    checkPriority(priority);
    siftUp(this.keys as number[], this.cells as Cell[], this.end++, priority * this.sign, item);
  }

  /** Removes and returns the first item. O(log n), worst case. */
  override pop(): T | undefined {
    if (!this.isPlainFourAry()) return super.pop();
    if (this.end === 0) return undefined;
    const { keys, cells } = this;
    const item = cells[0] as T;
    const last = --this.end;
    siftDown(keys as number[], cells as Cell[], 0, last, last);
    keys[last] = Infinity;
    cells[last] = 0;
    return item;
  }

  protected createEmpty(): DaryHeap<T> {
    return new DaryHeap<T>({ arity: this.arity });
  }

  protected percolateUp(hole: number, key: number, cell: Cell): void {
    const { keys, cells, arity } = this;
    while (hole > 0) {
      const parent = arity === 4 ? (hole - 1) >> 2 : ((hole - 1) / arity) | 0;
      const parentKey = keys[parent];
      if (parentKey <= key) break;
      keys[hole] = parentKey;
      cells[hole] = cells[parent];
      hole = parent;
    }
    keys[hole] = key;
    cells[hole] = cell;
  }

  protected percolateDown(hole: number, from: number, end: number): void {
    const { keys, cells, arity } = this;
    if (this.isPlainFourAry()) return siftDown(keys as number[], cells as Cell[], hole, from, end);
    const key = keys[from];
    const cell = cells[from];
    for (;;) {
      let child = arity === 4 ? (hole << 2) | 1 : hole * arity + 1;
      if (child >= end) break;
      if (arity === 4) {
        // `| 0` spares V8 a check for overflow.
        child =
          (child +
            smallestOfFour(
              keys[child],
              keys[(child + 1) | 0],
              keys[(child + 2) | 0],
              keys[(child + 3) | 0],
            )) |
          0;
      } else {
        for (let next = child + 1, stop = Math.min(child + arity, end); next < stop; next++)
          if (keys[next] < keys[child]) child = next;
      }
      const childKey = keys[child];
      if (key <= childKey) break;
      keys[hole] = childKey;
      cells[hole] = cells[child];
      hole = child;
    }
    keys[hole] = key;
    cells[hole] = cell;
  }

  /** Whether the sifts of `FourAryHeap` serve. Those here are for typed arrays and for other arities. */
  private isPlainFourAry(): boolean {
    return this.arity === 4 && this.plainRoom !== 0;
  }
}

/** The index of the first smallest of four keys. No comparison waits for another, and none is a branch. */
export const smallestOfFour = (a: number, b: number, c: number, d: number): number => {
  const left = +(b < a);
  const right = +(d < c);
  const half = (+(c < a) & +(c < b)) | (+(d < a) & +(d < b));
  return (half << 1) | (left ^ ((left ^ right) & half));
};
