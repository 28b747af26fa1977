import { badType } from './options.js';
import { show } from './show.js';

/** Negative if `a` comes first, positive if `b` does, and 0 (or NaN) for a tie, as for `Array.prototype.sort`. */
export type Comparator<T> = (a: T, b: T) => number;

/**
 * Returns the comparator to use in place of `compare`, which may be a key function by mistake.
 * `takesKey` says whether the call has a `key` option for the error to point to.
 */
export function checkComparator<T>(
  compare: Comparator<T> | undefined,
  takesKey: boolean,
): Comparator<T> | undefined {
  if (compare === undefined) return undefined;
  if (typeof compare !== 'function') throw badType('compare', compare, 'a function, such as (a, b) => a - b');
  return compare.length === 1 ? onProbation(compare, takesKey) : compare;
}

/**
 * A function of one parameter may still be a comparator: `(a, b = 0) => …` and `(a, ...rest) => …` are. So its
 * results decide. It is trusted once its second argument has made a difference. It is refused if it ranks two items
 * apart while that argument makes none; until then, every pair has been a true tie.
 */
function onProbation<T>(compare: Comparator<T>, takesKey: boolean): Comparator<T> {
  let trusted = false;
  return (a, b): number => {
    const result = compare(a, b);
    if (trusted || typeof result === 'boolean') return result;
    if (typeof result !== 'number') throw keyAsComparator(takesKey);
    const swapped = compare(b, a);
    if (Object.is(result, swapped)) return result;
    if (Object.is(result, compare(a, a)) && Object.is(swapped, compare(b, b)))
      throw keyAsComparator(takesKey);
    trusted = true;
    return result;
  };
}

function keyAsComparator(takesKey: boolean): Error {
  const wayOut = takesKey ? 'pass it as { key }' : 'write (a, b) => key(a) - key(b)';
  return new TypeError(`compare looks at one item, so it is a key function, not a comparator; ${wayOut}`);
}

/** Returns a comparator's result, once it is known to be a number: a boolean would give a wrong order in silence. */
export function checkResult(result: number): number {
  if (typeof result !== 'number') throw notANumber(result);
  return result;
}

function notANumber(result: unknown): Error {
  return new TypeError(`compare returned ${show(result)}; it must return a number, as (a, b) => a - b does`);
}

/** The error for a callback that tries to change the queue that called it. */
export function changedInCallback(): Error {
  return new TypeError(
    "a comparator, key or removeWhere test must not change its heap; make the change after the heap's call returns",
  );
}
