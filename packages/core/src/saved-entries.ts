// What `toSorted` and `toJSON` give, and `from` reads back. They pop a copy, so the queue itself is only read.
import { badType } from './options.js';
import { MAX_SLOTS } from './storage.js';

interface Poppable<T, P> {
  pop(): T | undefined;
  peekPriority(): P | undefined;
}

/** The results of so many calls of `next`, if an array can hold them. */
export function collect<R>(count: number, next: () => R): R[] {
  if (count > MAX_SLOTS) throw new RangeError(`an array holds at most ${MAX_SLOTS} items; use drain()`);
  const results: R[] = [];
  while (results.length < count) results.push(next());
  return results;
}

/**
 * Pops the first item, and pairs it with its priority.
 * JSON would write an infinite priority as `null`, so such a pair has a hidden `toJSON` that spells it out.
 */
export function popEntry<T, P>(queue: Poppable<T, P>): [item: T, priority: P] {
  const priority = queue.peekPriority() as P;
  const entry: [T, P] = [queue.pop() as T, priority];
  return priority === Infinity || priority === -Infinity
    ? Object.defineProperty(entry, 'toJSON', { value: () => [entry[0], `${priority}`] })
    : entry;
}

/** Adds each pair, which may have been through JSON. A priority that is no number is left for `add` to refuse. */
export function addEntries<T>(
  entries: Iterable<readonly [item: T, priority: unknown]>,
  add: (item: T, priority: number) => void,
  takesText: boolean = false,
): void {
  for (const entry of entries) {
    if (!(entry as Partial<Iterable<unknown>> | null)?.[Symbol.iterator])
      throw badType('an entry', entry, '[item, priority]');
    const [item, priority] = entry;
    const isInfinite = !takesText && (priority === 'Infinity' || priority === '-Infinity');
    add(item, (isInfinite ? +priority : priority) as number);
  }
}
