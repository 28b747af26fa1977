import { FourAryHeap } from '@pq/core/internal';
import { NO_CODES, NO_KEYS } from './page-pool.js';
import { type Entries, sortInto } from './sort.js';

/**
 * The newest entries of a sequence heap: a 4-ary heap, and unordered entries that wait at the end of two arrays.
 * The start of those arrays is kept free, so that the heap's entries can join them to be sorted.
 *
 * Invariant: ordered.size <= waiting, and bound <= lowestWaiting <= keys[i] from `waiting` on.
 * An entry at or above `bound` cannot be popped before the bound rises, so it waits outside the heap. In a large
 * queue most are sorted into a sequence before then, and never pay for a place in the heap.
 */
export class InsertionHeap {
  keys: Float64Array = NO_KEYS;
  codes: Int32Array = NO_CODES;
  /** Its items are codes. */
  readonly ordered: FourAryHeap<number> = new FourAryHeap();
  /** The cell of the newest entry that waits. There is no more room when the heap's size meets it. */
  waiting: number = 0;
  /** NaN when nothing may wait, since no key is at or above that. */
  private bound: number = NaN;
  private lowestWaiting: number = Infinity;

  /** Lengthens the arrays, in which nothing may be waiting. */
  grow(length: number): void {
    [this.keys, this.codes] = [new Float64Array(length), new Int32Array(length)];
    this.waiting = length;
  }

  /** Adds an entry, for which there must be room. O(log m), worst case. */
  insert(key: number, code: number): void {
    if (key >= this.bound) {
      const cell = --this.waiting;
      this.keys[cell] = key;
      this.codes[cell] = code;
      if (key < this.lowestWaiting) this.lowestWaiting = key;
    } else {
      this.ordered.push(code, key);
    }
  }

  /** Sets the bound, and moves the entries that may no longer wait into the heap. O(m), and O(log m) for each. */
  setBound(bound: number): void {
    this.bound = bound;
    if (this.lowestWaiting >= bound) return;
    const { keys, codes } = this;
    let lowest = Infinity;
    for (let cell = this.waiting; cell < keys.length; cell++) {
      const key = keys[cell];
      if (key >= bound) {
        if (key < lowest) lowest = key;
      } else {
        const code = codes[cell];
        keys[cell] = keys[this.waiting];
        codes[cell] = codes[this.waiting++];
        this.ordered.push(code, key);
      }
    }
    this.lowestWaiting = lowest;
  }

  /** Moves every entry, once there is no more room, to the cells from `start` on, in rising order. O(m log m), worst case. */
  emptyInto(target: Entries, start: number): void {
    const { keys, codes, ordered } = this;
    for (let at = 0; at < ordered.size; at++) {
      keys[at] = ordered.keys[at];
      codes[at] = ordered.items[at] as number;
    }
    sortInto(this, target, start);
    ordered.clear();
    this.waiting = this.keys.length;
    this.lowestWaiting = Infinity;
  }

  *entries(): IterableIterator<[code: number, key: number]> {
    const { keys, codes, ordered } = this;
    for (let at = 0; at < ordered.size; at++) yield [ordered.items[at] as number, ordered.keys[at]];
    for (let cell = this.waiting; cell < keys.length; cell++) yield [codes[cell], keys[cell]];
  }
}
