import { checkComparator, checkResult, type Comparator, naturalOrder, unordered } from '@pq/core/internal';

/** Whether `a` comes strictly before `b`. */
export type Precedes<T> = (a: T, b: T) => boolean;

/**
 * The order that a caller's comparator stands for. Without one, it is that of numbers, strings, bigints or dates.
 * `takesKey` says whether the caller could have passed a key function as an option.
 */
export function orderOf<T>(given: Comparator<T> | undefined, takesKey: boolean): Precedes<T> {
  const compare = checkComparator(given, takesKey);
  return compare === undefined ? naturallyPrecedes : (a, b): boolean => checkResult(compare(a, b)) < 0;
}

export function reversed<T>(precedes: Precedes<T>): Precedes<T> {
  return (a, b): boolean => precedes(b, a);
}

/** Returns `value`, once it is known not to be NaN. */
export function checkValue<T>(value: T): T {
  if (value !== value) throw unordered(value);
  return value;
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
