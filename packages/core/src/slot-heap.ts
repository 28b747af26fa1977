import { type Column, doubles, integers } from './columns.js';

/** An order among slots whose keys are equal. */
export interface TieBreak {
  /** Whether slot `a` must leave before slot `b`. It must not throw. */
  precedes(a: number, b: number): boolean;
}

/**
 * A 4-ary heap of slot numbers that knows where each one stands, so that any can be moved or removed.
 *
 * Invariant: keys[(i − 1) >> 2] <= keys[i], and positions[slots[i]] = i. Where a child's key equals its parent's, the
 * child does not precede the parent by `ties`.
 * The owner calls `reserve` before it uses a slot; nothing else allocates, so nothing else can fail.
 */
export class SlotHeap {
  size: number = 0;
  /** By position. The smallest key is at 0. */
  declare keys: Column;
  declare slots: Column;
  /** By slot. */
  declare positions: Column;
  declare private readonly ties: TieBreak | undefined;

  /** Starts with room for the slots below `length`. Without `ties`, equal keys leave in any order. */
  constructor(length: number = 1, ties?: TieBreak) {
    this.keys = doubles(length);
    this.slots = integers(length);
    this.positions = integers(length);
    this.ties = ties;
  }

  /** Makes room for the slots below `length`. */
  reserve(length: number): void {
    if (length <= this.positions.length) return;
    this.keys = doubles(length, this.keys);
    this.slots = integers(length, this.slots);
    this.positions = integers(length, this.positions);
  }

  keyOf(slot: number): number {
    return this.keys[this.positions[slot]];
  }

  insert(slot: number, key: number): void {
    const at = this.size++;
    this.keys[at] = key;
    this.siftUp(at, slot);
  }

  update(slot: number, key: number): void {
    const at = this.positions[slot];
    this.keys[at] = key;
    if (!this.siftUp(at, slot)) this.siftDown(at, slot);
  }

  remove(slot: number): void {
    const at = this.positions[slot];
    const last = --this.size;
    if (at === last) return;
    const filler = this.slots[last];
    this.keys[at] = this.keys[last];
    if (at === 0 || !this.siftUp(at, filler)) this.siftDown(at, filler);
  }

  /** Writes an entry at a position, in order or not. */
  place(at: number, slot: number, key: number): void {
    this.keys[at] = key;
    this.slots[at] = slot;
    this.positions[slot] = at;
  }

  /** Restores the order of the whole heap, in O(n). */
  heapify(): void {
    for (let at = (this.size - 2) >> 2; at >= 0; at--) this.siftDown(at, this.slots[at]);
  }

  // The sifts find the slot's key at `from`. As an argument, V8 would box it whenever the call is not inlined.

  /** Puts a slot at `from`, or as far above it as it belongs. Says whether it rose. */
  private siftUp(from: number, slot: number): boolean {
    const { keys, slots, positions, ties } = this;
    const key = keys[from];
    let hole = from;
    while (hole > 0) {
      const parent = (hole - 1) >> 2;
      const above = keys[parent];
      if (above <= key && (ties === undefined || above < key || !ties.precedes(slot, slots[parent]))) break;
      keys[hole] = above;
      positions[(slots[hole] = slots[parent])] = hole;
      hole = parent;
    }
    keys[hole] = key;
    positions[(slots[hole] = slot)] = hole;
    return hole !== from;
  }

  /** Puts a slot at `from`, or as far below it as it belongs. */
  private siftDown(from: number, slot: number): void {
    const { keys, slots, positions, size, ties } = this;
    const key = keys[from];
    let hole = from;
    for (let first = (hole << 2) | 1; first < size; first = (hole << 2) | 1) {
      let child = first;
      if (((first + 3) | 0) < size) {
        // Which sibling wins is a coin toss, which a branch would mispredict. No comparison here waits for another.
        const a = keys[first];
        const b = keys[(first + 1) | 0];
        const c = keys[(first + 2) | 0];
        const d = keys[(first + 3) | 0];
        const third = +(c < a) & +(c < b);
        const fourth = +(d < a) & +(d < b) & +(d < c);
        child = (first + (((third | fourth) << 1) | fourth | (+(b < a) & ~third))) | 0;
      } else {
        for (let next = first + 1; next < size; next++) if (keys[next] < keys[child]) child = next;
      }
      const below = keys[child];
      if (ties !== undefined) child = this.firstOfTied(first, child, ties);
      if (key <= below && (ties === undefined || key < below || !ties.precedes(slots[child], slot))) break;
      keys[hole] = below;
      positions[(slots[hole] = slots[child])] = hole;
      hole = child;
    }
    keys[hole] = key;
    positions[(slots[hole] = slot)] = hole;
  }

  /** Of the siblings that start at `first`, the one to leave first. `child` is the leftmost with the smallest key. */
  private firstOfTied(first: number, child: number, ties: TieBreak): number {
    const { keys, slots } = this;
    const key = keys[child];
    for (let next = first + 1, end = Math.min(first + 4, this.size); next < end; next++) {
      if (+(keys[next] === key) & +(next > child) && ties.precedes(slots[next], slots[child])) child = next;
    }
    return child;
  }
}
