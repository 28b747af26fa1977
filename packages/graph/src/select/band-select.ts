// Floyd and Rivest's SELECT (1975). A sample gives two bounds that almost surely enclose the answer. One pass counts
// the values up to the lower bound and copies those between the two, and the search goes on among these few.
import { checkedCopy, checkValue, type Precedes } from './order.js';
import { quickselect, quickselectNumber } from './quickselect.js';

// V8 checks an imported function at each call, but trusts a constant of the same module.
const checked = checkValue;

/** Fewer values than this are not worth a sample. */
export const FEW = 2048;
/** So many are compared with one bound before any is compared with the other. The results are the bits of a number. */
const RUN = 30;

/** A value, or `[]` where the band is open. */
type Bound<T> = T[];

/** How many values are at or below the lower bound, and those strictly between the two. */
type Sifted<T> = [atOrBelow: number, band: ArrayLike<T>];

/**
 * The kth value in order, in about n + min(k, n − k) comparisons. It leaves the values as they were.
 * Without `precedes` they are numbers, and the result is `undefined` if one is NaN or something else.
 * A band that misses, or holds half the values, is given up for quickselect. So it is O(n log n) at worst.
 */
export function bandSelect<T>(values: ArrayLike<T>, k: number, precedes?: Precedes<T>): T | undefined {
  const { length } = values;
  if (length >= FEW) {
    const [low, high] = boundsOf(values, k, precedes);
    const sifted = precedes
      ? sift(values, low, high, precedes, 2 * k < length)
      : siftNumbers(values, low, high);
    if (sifted === undefined) return undefined;
    const [atOrBelow, band] = sifted;
    const isLow = k <= atOrBelow;
    if (isLow || k > atOrBelow + band.length) {
      // With many ties, the answer is a bound itself.
      for (const bound of isLow ? low : high)
        if (countBeyond(values, bound, isLow, precedes) < (isLow ? k : length + 1 - k)) return bound;
    } else if (2 * band.length < length) {
      return bandSelect(band, k - atOrBelow, precedes);
    }
  }
  return precedes ? quickselect(checkedCopy(values), k, precedes) : quickselectNumber(values, k);
}

/** The values of a sample that lie three standard deviations to either side of where the answer is expected. */
function boundsOf<T>(values: ArrayLike<T>, k: number, precedes?: Precedes<T>): Bound<T>[] {
  const { length } = values;
  const size = Math.ceil(length ** (2 / 3));
  // With one kind of array, V8 makes a faster loop of `siftNumbers`.
  const sample = (
    ArrayBuffer.isView(values) && !precedes && typeof values[0] === 'number' ? new Float64Array(size) : []
  ) as T[];
  // One from each stretch, at a scrambled place, so that no period in the input matches.
  for (let i = 0, scramble = 1; i < size; i++) {
    scramble = (Math.imul(scramble, 1664525) + 1013904223) >>> 0;
    sample[i] = values[Math.floor(((i + scramble / 2 ** 32) * length) / size)];
  }
  const place = (k * size) / length;
  const margin = 3 * Math.sqrt(place * (1 - k / length)) + 3;
  return [place - margin, place + margin + 1].map((at) =>
    at < 1 || at > size ? [] : [bandSelect(sample, Math.floor(at), precedes) as T],
  );
}

/** It has no branch on a comparison, so that their cache misses overlap. The bound that stops more values goes first. */
function sift<T>(
  values: ArrayLike<T>,
  low: Bound<T>,
  high: Bound<T>,
  precedes: Precedes<T>,
  highFirst: boolean,
): Sifted<T> {
  const { length } = values;
  const [[first], second] = highFirst ? [high, low] : [low, high];
  const band: T[] = [];
  let passed = 0;
  for (let from = 0; from < length; from += RUN) {
    const run = Math.min(RUN, length - from);
    let bits = 0;
    if (highFirst)
      for (let bit = 0; bit < run; bit++) bits |= +precedes(checked(values[from + bit]), first) << bit;
    else for (let bit = 0; bit < run; bit++) bits |= +precedes(first, checked(values[from + bit])) << bit;
    for (; bits !== 0; bits &= bits - 1, passed++) {
      const value = values[from + 31 - Math.clz32(bits & (0 - bits))];
      if (second.length === 0 || (highFirst ? precedes(second[0], value) : precedes(value, second[0])))
        band.push(value);
    }
  }
  return [highFirst ? passed - band.length : length - passed, band];
}

/** The same for numbers. Every value is written to the band, and the comparisons say whether it stays. */
function siftNumbers<T>(
  values: ArrayLike<T>,
  lowBound: Bound<T>,
  highBound: Bound<T>,
): Sifted<T> | undefined {
  const { length } = values;
  const low = +(lowBound[0] ?? -Infinity);
  const high = +(highBound[0] ?? Infinity);
  const band = new Float64Array(8 * length ** (2 / 3));
  let size = 0;
  let above = 0;
  for (let at = 0; at < length; at++) {
    const value = values[at];
    if (typeof value !== 'number' || value !== value) return undefined;
    band[size] = value;
    const isAbove = +(value > low);
    above += isAbove;
    size += isAbove & +(value < high);
  }
  // A band that has overflowed counts as all the values.
  return size > band.length ? [0, values] : [length - above, band.subarray(0, size) as never];
}

/** How many values are strictly below the bound, or strictly above it. */
function countBeyond<T>(values: ArrayLike<T>, bound: T, below: boolean, precedes?: Precedes<T>): number {
  let count = 0;
  if (precedes) {
    for (let at = 0; at < values.length; at++)
      count += +(below ? precedes(values[at], bound) : precedes(bound, values[at]));
  } else {
    const sign = below ? 1 : -1;
    for (let at = 0; at < values.length; at++) count += +(sign * (values[at] as number) < sign * +bound);
  }
  return count;
}
