import { heapSelect } from './heap-select.js';
import * as maxHeap from './max-heap.js';
import type { Precedes } from './order.js';

const { swap } = maxHeap;

/** Partitioning may pass over this many times the array. A median of random values needs under 3 on average. */
const PASSES = 6;

/** A typed array takes longer to make than a few numbers take to search. */
const scratch = /* @__PURE__ */ new Float64Array(2048);

/**
 * The kth value in order, by Hoare's FIND (1961) with a median-of-three pivot. It rearranges the array.
 *
 * Invariant: nothing before `low` follows, and nothing after `high` precedes, any value between them.
 * O(n) expected. If the pivots keep failing, a heap finishes the job, so it is O(n log n) at worst (Musser, 1997).
 */
export function quickselect<T>(array: T[], k: number, precedes: Precedes<T>): T {
  const target = k - 1;
  let low = 0;
  let high = array.length - 1;
  let budget = PASSES * array.length;
  while (low < high) {
    budget -= high - low + 1;
    if (budget < 0) return heapSelect(array.slice(low, high + 1), k - low, precedes);
    const split = partition(array, low, high, precedes);
    if (target <= split) high = split;
    else low = split + 1;
  }
  return array[target];
}

/** Returns the last place of the lower part. Both scans stop at a tie, so equal values split evenly. */
function partition<T>(array: T[], low: number, high: number, precedes: Precedes<T>): number {
  const middle = low + Math.floor((high - low) / 2);
  if (precedes(array[middle], array[low])) swap(array, low, middle);
  if (precedes(array[high], array[middle])) {
    swap(array, middle, high);
    if (precedes(array[middle], array[low])) swap(array, low, middle);
  }
  const pivot = array[middle];
  // The ends are on their sides already. The bounds matter only to a comparator that contradicts itself.
  for (let i = low, j = high; ; swap(array, i, j)) {
    do i++;
    while (i < high && precedes(array[i], pivot));
    do j--;
    while (j > low && precedes(pivot, array[j]));
    if (i >= j) return j;
  }
}

/** The same for numbers, on a copy, with Lomuto's partition and no branch. It is `undefined` if one is NaN or no number. */
export function quickselectNumber<T>(values: ArrayLike<T>, k: number): T | undefined {
  const array = values.length > scratch.length ? new Float64Array(values.length) : scratch;
  let high = 0;
  for (; high < values.length; high++) {
    const value = values[high];
    if (typeof value !== 'number' || value !== value) return undefined;
    array[high] = value;
  }
  // The answer is in array[low … high).
  for (let low = 0, budget = PASSES * high; (budget -= high - low) >= 0;) {
    const quarter = (high - low) >> 2;
    const a = array[low + quarter];
    const b = array[(low + high) >>> 1];
    const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), array[high - 1 - quarter]));
    let split = low;
    let ties = 0;
    for (let at = low; at < high; at++) {
      const value = array[at];
      array[at] = array[split];
      array[split] = value;
      split += +(value < pivot);
      ties += +(value === pivot);
    }
    if (k <= split) high = split;
    else if (k <= split + ties) return pivot as T;
    else if (split > low) low = split;
    else low = dropTies(array, low, high, pivot);
  }
  return array.subarray(0, high).sort()[k - 1] as T;
}

/** Moves the values above the pivot to the end of the range, over those that equal it, and returns where they start. */
function dropTies(array: Float64Array, low: number, high: number, pivot: number): number {
  for (let at = high - 1; at >= low; at--) {
    const value = array[at];
    array[at] = pivot;
    if (value > pivot) array[--high] = value;
  }
  return high;
}
