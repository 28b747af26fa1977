import { show } from './show.js';

/** A value that has a natural order. */
export type Ordered = number | bigint | string | Date | readonly Ordered[];

/** Values of one kind can be compared. Bigints count as numbers. */
export type Kind = 'number' | 'string' | 'date' | 'array';

type Refusal = (value: unknown) => Error;

/**
 * Compares numbers and bigints, strings (by UTF-16 code unit), dates, or arrays of those. Arrays compare element by
 * element, and then by length. It throws on values of different kinds, on NaN, and on anything else.
 */
export function naturalOrder<T extends Ordered>(a: T, b: T): number {
  if (typeof a === typeof b && typeof a !== 'object' && isPrimitive(a) && b === b) return +(a > b) - +(a < b);
  const kind = kindOf(a);
  if (kind !== kindOf(b))
    throw new TypeError(`${show(a)} and ${show(b)} are of different types; pass a comparator`);
  return kind === 'array' ? arrayOrder(a as Ordered[], b as Ordered[]) : +(a > b) - +(a < b);
}

function arrayOrder(a: Ordered[], b: Ordered[]): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    const order = naturalOrder(a[at], b[at]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

function isPrimitive(value: unknown): boolean {
  return typeof value === 'number' ? value === value : typeof value === 'string' || typeof value === 'bigint';
}

function kindOf(value: unknown, refusal: Refusal = unordered): Kind {
  if (isPrimitive(value)) return typeof value === 'string' ? 'string' : 'number';
  if (Array.isArray(value)) return 'array';
  if (value instanceof Date && !Number.isNaN(value.getTime())) return 'date';
  throw refusal(value);
}

/** Returns a value's kind, once it and all of its elements are known to have a natural order. */
export function checkOrdered(value: unknown, refusal?: Refusal): Kind {
  const kind = kindOf(value, refusal);
  if (kind === 'array') for (const element of value as unknown[]) checkOrdered(element, refusal);
  return kind;
}

/** The error for a value that has no natural order. */
export function unordered(value: unknown): Error {
  if (typeof value === 'number' || value instanceof Date)
    return new RangeError(`${value} has no order; leave it out`);
  return new TypeError(
    `${show(value)} has no natural order; pass a comparator, such as (a, b) => a.due - b.due`,
  );
}
