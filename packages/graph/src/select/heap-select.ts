// Selection with a heap: algorithms 6A and 6B of Weiss, Data Structures and Algorithm Analysis.
import type { KeyReader, Rank } from '@pq/core/internal';
import { buildHeap, popToEnd, siftDown } from './max-heap.js';
import { checkLength, checkValue, isIndexed, type Precedes, reversed } from './order.js';

/** Algorithm 6A: builds a heap of the array, and pops k times. O(n + k log n), worst case. */
export function heapSelect<T>(array: T[], k: number, precedes: Precedes<T>): T {
  const follows = reversed(precedes);
  buildHeap(array, follows);
  popToEnd(array, k, follows);
  return array[array.length - k];
}

/**
 * Algorithm 6B: a heap of the first k values in order among those offered, with the last of them on top.
 * With a reader, it orders their keys, and reads each once. O(log k) a value at worst, and O(k) memory.
 */
export class FirstValues<T> {
  /** Values, or with a reader, each in a pair with its key. */
  readonly kept: unknown[] = [];
  private readonly precedes: Precedes<unknown>;

  constructor(
    private readonly k: number,
    private readonly order: Precedes<unknown>,
    private readonly reader: KeyReader<T> | undefined,
  ) {
    this.precedes = reader ? (a, b): boolean => order((a as Ranked<T>).rank, (b as Ranked<T>).rank) : order;
  }

  offer(value: T): void {
    const { kept, k, reader, order } = this;
    const rank = reader ? reader.rankOf(value, kept.length === 0) : checkValue(value);
    if (kept.length < k) {
      if (kept.push(reader ? { value, rank } : value) === k) buildHeap(kept, this.precedes);
    } else if (k > 0 && order(rank, reader ? (kept[0] as Ranked<T>).rank : kept[0])) {
      kept[0] = reader ? { value, rank } : value;
      siftDown(kept, 0, k, this.precedes);
    }
  }

  offerAll(values: Iterable<T>): this {
    if (isIndexed(values)) {
      const { length } = values;
      const skipsFrom = this.reader || this.k === 0 ? length : this.k;
      for (
        let at = 0;
        at < length;
        at = at + 1 < skipsFrom ? at + 1 : nextBefore(this.kept[0] as T, values, at + 1, this.order)
      ) {
        checkLength(values, length);
        this.offer(values[at]);
      }
      checkLength(values, length);
    } else {
      for (const value of values) this.offer(value);
    }
    return this;
  }

  /** The last of the k, which must all have come. */
  last(): T {
    return this.valueIn(this.kept[0]);
  }

  /** The values in order. Nothing may be offered after this. */
  sorted(): T[] {
    const { kept, precedes } = this;
    if (kept.length < this.k) buildHeap(kept, precedes);
    popToEnd(kept, kept.length, precedes);
    return kept.map((cell) => this.valueIn(cell));
  }

  private valueIn(cell: unknown): T {
    return this.reader ? (cell as Ranked<T>).value : (cell as T);
  }
}

interface Ranked<T> {
  value: T;
  rank: Rank;
}

/** The first place at or after `from` whose value precedes `bound`, or the length. Nearly all the time goes here. */
function nextBefore<T>(bound: T, values: T[], from: number, precedes: Precedes<T>): number {
  const { length } = values;
  // It stops at NaN too, which is then refused.
  for (; from < length; from++) {
    const value = values[from];
    if (value !== value || precedes(value, bound)) break;
  }
  return from;
}
