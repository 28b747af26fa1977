import {
  checkComparator,
  checkIterable,
  checkResult,
  type Comparator,
  naturalOrder,
  unordered,
} from '@pq/core/internal';

// V8 checks an imported function at each call, but trusts a constant of the same module.
const checked = checkResult;

/** Whether `a` comes strictly before `b`. */
export type Precedes<T> = (a: T, b: T) => boolean;

/**
 * The order that a caller's comparator stands for. Without one, it is `naturalOrder`.
 * `takesKey` says whether the caller could have passed a key function as an option.
 */
export function orderOf<T>(given: Comparator<T> | undefined, takesKey: boolean): Precedes<T> {
  const compare = checkComparator(given, takesKey);
  return compare === undefined ? naturallyPrecedes : (a, b): boolean => checked(compare(a, b)) < 0;
}

export function reversed<T>(precedes: Precedes<T>): Precedes<T> {
  return (a, b): boolean => precedes(b, a);
}

/** Returns `value`, once it is known not to be NaN. */
export function checkValue<T>(value: T): T {
  if (value !== value) throw unordered(value);
  return value;
}

/** A copy that may be rearranged, once it is known to have no NaN. */
export function checkedCopy<T>(values: ArrayLike<T>): T[] {
  const copy = copyOf(values);
  for (let at = 0; at < copy.length; at++) if (copy[at] !== copy[at]) checkValue(copy[at]);
  return copy;
}

/** `slice` is several times as fast as `Array.from`. */
export function copyOf<T>(values: Iterable<T> | ArrayLike<T>): T[] {
  return (values as T[]).constructor === Array ? (values as T[]).slice() : Array.from(values);
}

/** Throws unless the values can be read at once. For a stream, it names the function that serves. */
export function checkAtHand(name: string, values: Iterable<unknown>, forStreams: string): void {
  if (!values?.[Symbol.iterator] && isStream(values))
    throw new TypeError(`${name} is a stream; use ${forStreams}`);
  checkIterable(name, values);
}

export function isStream<T>(values: Iterable<T> | AsyncIterable<T>): values is AsyncIterable<T> {
  return typeof (values as AsyncIterable<T>)?.[Symbol.asyncIterator] === 'function';
}

/** Whether these values can be read by index: an array or a typed array. */
export function isIndexed<T>(values: Iterable<T>): values is T[] {
  return Array.isArray(values) || (ArrayBuffer.isView(values) && 'length' in values);
}

/** Throws if an array that is used in place no longer has the length that it had. */
export function checkLength(array: ArrayLike<unknown>, length: number): void {
  if (array.length !== length)
    throw new TypeError(
      'a comparator or key must not change the array; make the change after this call returns',
    );
}

function naturallyPrecedes<T>(a: T, b: T): boolean {
  return typeof a === 'number' && typeof b === 'number' ? a < b : naturalOrder(a as never, b as never) < 0;
}
