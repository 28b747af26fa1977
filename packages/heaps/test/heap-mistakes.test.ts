import { describe, expect, it, vi } from 'vitest';
import { Heap } from '../src/index.js';

const byValue = (a, b) => a - b;
const jobs = [2, 2, 3, 1].map((p) => ({ p, name: `job ${p}` }));

const values = Array.from({ length: 40 }, (_, at) => at);

const CHANGES = {
  push: (heap) => heap.push(9),
  pushAll: (heap) => heap.pushAll([9]),
  pop: (heap) => heap.pop(),
  pushPop: (heap) => heap.pushPop(99),
  replace: (heap) => heap.replace(9),
  remove: (heap) => heap.remove(heap.peek()),
  removeWhere: (heap) => heap.removeWhere((value) => value % 2),
  rebuild: (heap) => heap.rebuild(),
  clear: (heap) => heap.clear(),
};

describe.each(Object.keys(CHANGES))('a callback that calls %s', (name) => {
  const check = (optionsWith, calls) => {
    for (const call of calls) {
      let meddle = () => {};
      const heap = new Heap(optionsWith(() => meddle()));
      for (const value of values) heap.push(value);
      // With one item left on top, the next pop must sort a pile.
      while (heap.itemStore.count > 1) heap.pop();
      const before = heap.toSorted();
      meddle = () => CHANGES[name](heap);
      expect(() => call(heap)).toThrow('must not change its heap');
      meddle = () => {};
      expect([...heap.drain()]).toEqual(before);
    }
  };
  const { clear, pop, remove, removeWhere, ...readingKeys } = CHANGES;

  it('is refused in a comparator, and nothing is lost', () =>
    check(
      (meddle) => ({ compare: (a, b) => (meddle(), a - b) }),
      [pop, remove, removeWhere, ...Object.values(readingKeys)],
    ));

  it('is refused in a key', () =>
    check((meddle) => ({ key: (value) => (meddle(), value) }), Object.values(readingKeys)));

  it('is refused in a test, even after the test has read the heap', () => {
    const heap = Heap.from([1, 2, 3, 4]);
    expect(() => heap.removeWhere(() => heap.toSorted() && CHANGES[name](heap))).toThrow('must not change');
    expect(heap.toSorted()).toEqual([1, 2, 3, 4]);
    clear(heap);
    expect(heap.length).toBe(0);
  });
});

it('points a key function given as a comparator to key', () => {
  for (const key of [(job) => job.p, (job) => job.name, (job) => new Date(job.p)]) {
    for (const options of [{}, { order: 'max', stable: true }]) {
      expect(() => Heap.from(jobs, key, options)).toThrow('pass it as { key }');
      expect(() => jobs.forEach(Heap.prototype.push, new Heap({ compare: key, ...options }))).toThrow(
        '{ key }',
      );
    }
  }
});

it.each([
  ['rest arguments', (...pair) => pair[0] - pair[1]],
  ['one parameter and the rest', (a, ...rest) => a - rest[0]],
  ['a default', (a, b = 0) => a - b],
  ['a default, and no ties', (a, b = 0) => (a < b ? -1 : 1)],
  ['a default, and no ties the other way', (a, b = 0) => (a > b ? 1 : -1)],
  ['a bound argument', ((sign, a, b) => sign * (a - b)).bind(null, 1)],
  ['a collator', new Intl.Collator('en', { numeric: true }).compare],
])('takes a comparator with %s', (_, compare) => {
  const values = [2, 2, 10, 1, 2, 3];
  const heap = new Heap(compare);
  values.forEach(heap.push, heap);
  expect([...heap.drain()]).toEqual([1, 2, 2, 2, 3, 10]);
  expect(Heap.from(values, compare).toSorted()).toEqual([1, 2, 2, 2, 3, 10]);
});

it.each([[[3, 1, 2]], [['c', 'a', 'b', 'd']], [[[3], [1], [2]]], [[{}, {}, {}]]])(
  'refuses push(...%j), which would keep only the first',
  (items) => {
    const heap = new Heap(() => 0);
    expect(() => heap.push(...items)).toThrow('use pushAll(items)');
    expect(heap.size).toBe(0);
    for (const collection of [items, new Set(items), new Map(items.map((item) => [item, item]))])
      collection.forEach(heap.push, heap);
    expect(heap.size).toBe(3 * items.length);
  },
);

it('stops probing a comparator of one parameter once it has proved itself', () => {
  const callsWith = (wrap) => {
    const compare = vi.fn(byValue);
    Heap.from([5, 3, 8, 1, 9, 2, 7], wrap(compare)).toSorted();
    return compare.mock.calls.length;
  };
  const plain = callsWith((compare) => (a, b) => compare(a, b));
  expect(
    callsWith(
      (compare) =>
        (a, b = 0) =>
          compare(a, b),
    ),
  ).toBeLessThanOrEqual(plain + 3);
});

it('keeps numeric keys unboxed, and lets a tie pass through pushPop', () => {
  const heap = Heap.from([jobs[0]], { key: (job) => job.p });
  expect(heap.itemStore.numbers.items[0]).toBe(jobs[0]);
  expect(heap.pushPop(jobs[1])).toBe(jobs[1]);
});

it('takes the comparator as an option', () => {
  expect(Heap.from([1, 2, 3], { compare: (a, b) => b - a }).toSorted()).toEqual([3, 2, 1]);
  expect(new Heap(byValue, { compare: byValue, capacity: 5, name: 'jobs' }).size).toBe(0);
});

it.each([
  ['Heap.from', [[], byValue]],
  ['Heap.from', [new Set([1])]],
  ['two comparators', [byValue, { compare: (a, b) => b - a }]],
  ['both a key and a comparator', [byValue, { key: Number }]],
  ['key is "due"; it must be a function', [{ key: 'due' }]],
  ['write "compare"', [{ comparator: byValue }]],
  ['write "stable"', [{ Stable: true }]],
  ['use MinMaxHeap', [{ limit: 3 }]],
])('refuses arguments with: %s', (message, args) => expect(() => new Heap(...args)).toThrow(message));

it('reads a key once for each item, and keeps to what it read', () => {
  const key = vi.fn((date) => date);
  const dates = [3, 1, 2, 5].map((time) => new Date(time));
  const heap = Heap.from(dates.slice(0, 3), { key });
  heap.push(dates[3]);
  dates[1].setTime(9);
  expect([...heap.drain()].map(Number)).toEqual([9, 2, 3, 5]);
  expect(key.mock.calls).toEqual(dates.map((date) => [date]));
});

it.each([
  [1, NaN, 'key returned NaN'],
  [new Date(1), new Date(NaN), 'key returned Invalid Date'],
  [1, undefined, 'key returned undefined'],
  [1, [1, 2], 'the array [object] after a number'],
  [1, '2', 'the string "2" after a number'],
  ['1', 2, 'the number 2 after a string'],
  [new Date(1), 2, 'the number 2 after a date'],
])('after the key %s, refuses %s', (good, bad, message) => {
  const heap = Heap.from([good], { key: (item) => item });
  for (const method of ['push', 'pushPop', 'replace']) expect(() => heap[method](bad)).toThrow(message);
  expect(() => heap.pushAll([good, bad])).toThrow(message);
  expect([...heap.drain()]).toEqual([good]);
  expect(() => heap.pushAll([good, bad])).toThrow(message);
  for (const other of ['any kind', 5, new Date(0)]) {
    heap.push(other);
    expect(heap.pop()).toBe(other);
  }
});

it('pushes all of itself, or of its own drain', () => {
  const heap = Heap.from([2, 1]);
  heap.pushAll(heap);
  heap.pushAll(heap.drain());
  expect(heap.toSorted()).toEqual([1, 1, 2, 2]);
  expect(() => heap.pushAll(5)).toThrow('items is 5; it must be an array or another iterable');
});
