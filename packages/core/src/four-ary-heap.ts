import { KEPT_CAPACITY } from './storage.js';

/**
 * A 4-ary heap in two plain arrays, which cost almost nothing to make. The smallest key leaves first.
 *
 * Invariant: keys[(i − 1) >> 2] <= keys[i]. The arrays end with a whole group of siblings. From `size` on, items are
 * undefined and keys are Infinity, which never wins a tie. So a last, partial group needs no special case.
 *
 * It checks nothing, and no step can fail. Hold one in a field and do not extend it, and give the sifts no typed
 * array: all its users share what V8 learns here, and they stay fast while that is one shape and one kind of array.
 */
export class FourAryHeap<T> {
  // Without `declare`, a field would start as undefined, and V8 would then check its type at each use.
  declare size: number;
  declare keys: number[];
  declare items: (T | undefined)[];

  constructor() {
    this.allocate();
  }

  /** O(log n), worst case. */
  push(item: T, key: number): void {
    siftUp(this.keys, this.items, this.extend(), key, item);
  }

  /** Removes and returns the first item, of which there must be one. O(log n), worst case. */
  pop(): T {
    const { keys, items } = this;
    const first = items[0] as T;
    const last = --this.size;
    siftDown(keys, items, 0, last, last);
    keys[last] = Infinity;
    items[last] = undefined;
    return first;
  }

  /** Removes the entry at a position below `size`. O(log n), worst case. */
  removeAt(at: number): void {
    const { keys, items } = this;
    // Each ancestor moves down a level, which leaves the hole at the root.
    for (; at > 0; at = (at - 1) >> 2) {
      keys[at] = keys[(at - 1) >> 2];
      items[at] = items[(at - 1) >> 2];
    }
    this.pop();
  }

  /** Adds an entry out of order. Either `heapify` follows, or a `pop`, which then puts it in the first item's place. */
  append(item: T, key: number): void {
    const at = this.extend();
    this.keys[at] = key;
    this.items[at] = item;
  }

  /** Floyd's construction: orders each subtree, the lowest first. O(n), worst case. */
  heapify(): void {
    for (let at = (this.size - 2) >> 2; at >= 0; at--) siftDown(this.keys, this.items, at, at, this.size);
  }

  /** Removes every entry. It keeps storage for up to KEPT_CAPACITY. */
  clear(): void {
    const { keys, items, size } = this;
    if (keys.length > KEPT_CAPACITY + 1) return this.allocate();
    for (let at = 0; at < size; at++) {
      keys[at] = Infinity;
      items[at] = undefined;
    }
    this.size = 0;
  }

  /** A heap of its own, which pops in the same order. O(n). */
  copy(): FourAryHeap<T> {
    const { keys, items, size } = this;
    const end = ((size + 2) & ~3) + 1;
    return Object.assign(new FourAryHeap<T>(), {
      size,
      keys: keys.slice(0, end),
      items: items.slice(0, end),
    });
  }

  /** Counts one more entry, and returns its position. */
  private extend(): number {
    if (this.size === this.keys.length) {
      this.keys.push(Infinity, Infinity, Infinity, Infinity);
      this.items.push(undefined, undefined, undefined, undefined);
    }
    return this.size++;
  }

  /** V8 allocates literals in line, and these make it pick the right kinds of array. */
  private allocate(): void {
    const _ = Infinity;
    const o = undefined;
    this.size = 0;
    this.keys = [_, _, _, _, _, _, _, _, _];
    this.items = [o, o, o, o, o, o, o, o, o];
  }
}

/** Puts an entry in `hole`, or as far above it as it belongs. */
export function siftUp(keys: number[], items: unknown[], hole: number, key: number, item: unknown): void {
  while (hole > 0) {
    const parent = (hole - 1) >> 2;
    const above = keys[parent];
    if (above <= key) break;
    keys[hole] = above;
    items[hole] = items[parent];
    hole = parent;
  }
  keys[hole] = key;
  items[hole] = item;
}

/**
 * Puts the entry at `from` in `hole`, or as far below it as it belongs in a heap of `size`.
 * If `from` is `size`, the entry may meet itself among the last siblings, where it only ties.
 */
export function siftDown(keys: number[], items: unknown[], hole: number, from: number, size: number): void {
  const key = keys[from];
  const item = items[from];
  for (let first = (hole << 2) | 1; first < size; first = (hole << 2) | 1) {
    // Which sibling wins is a coin toss, which a branch would mispredict. No comparison here waits for another.
    const a = keys[first];
    const b = keys[(first + 1) | 0];
    const c = keys[(first + 2) | 0];
    const d = keys[(first + 3) | 0];
    const third = +(c < a) & +(c < b);
    const fourth = +(d < a) & +(d < b) & +(d < c);
    const child = (first + (((third | fourth) << 1) | fourth | (+(b < a) & ~third))) | 0;
    const below = keys[child];
    if (key <= below) break;
    keys[hole] = below;
    items[hole] = items[child];
    hole = child;
  }
  keys[hole] = key;
  items[hole] = item;
}
