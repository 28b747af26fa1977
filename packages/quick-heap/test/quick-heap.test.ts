import { drain, fill, seededRandom } from '@pq/testing';
import { describe, expect, it } from 'vitest';
import { QuickHeap } from '../src/index.js';
import { ENGINES } from './inspect.js';

const priorities = Array.from({ length: 6000 }, seededRandom(1));
const sorted = priorities.toSorted((a, b) => a - b);

describe.each(ENGINES)('with engine %j', (engine) => {
  it('pops the largest first with order "max"', () => {
    const heap = fill(new QuickHeap({ engine, order: 'max' }), [-Infinity, 0, ...priorities, Infinity]);
    expect([...heap.entries()].every(([item, priority]) => Object.is(item, priority))).toBe(true);
    for (const expected of [Infinity, ...sorted.toReversed(), 0, -Infinity]) {
      expect([heap.peekPriority(), heap.peek(), heap.pop()]).toEqual([expected, expected, expected]);
    }
    expect(heap.peekPriority()).toBeUndefined();
  });

  it('iterates over what it held at the first step, whatever happens meanwhile', () => {
    const heap = fill(new QuickHeap({ engine }), priorities);
    const seen = [];
    for (const item of heap) {
      seen.push(item);
      heap.push('new', heap.pop() + 1);
    }
    expect(seen.sort((a, b) => a - b)).toEqual(sorted);
  });

  it.each([0, 5, 6000])('has length, toSorted and drain at %i entries', (size) => {
    const some = priorities.slice(0, size);
    const expected = some.toSorted((a, b) => b - a);
    const heap = fill(new QuickHeap({ engine, order: 'max', label: 'harmless', stable: false }), some);
    expect(heap.toSorted()).toEqual(expected);
    expect(heap.length).toBe(size);
    expect([...heap.drain()]).toEqual(expected);
    expect(heap.length).toBe(0);
  });

  it.each([
    ['integers', (i) => i],
    ['integers, then objects', (i) => (i < 5000 ? i : { i })],
    ['objects, then integers', (i) => (i < 10 ? { i } : i)],
    ['values that only look like codes', (i) => [-0, undefined, 2 ** 31, -1, 0.5, '1', 0][i % 7]],
  ])('gives back %s as they were, across its hand-overs and a clear', (_, itemAt) => {
    const heap = new QuickHeap({ engine });
    for (let life = 0; life < 2; life++) {
      const entries = priorities.map((priority, i) => [itemAt(i), priority]);
      for (const [item, priority] of entries) heap.push(item, priority);
      const due = entries.sort((a, b) => a[1] - b[1]).slice(0, 4000);
      expect(due.every(([item]) => Object.is(heap.pop(), item))).toBe(true);
      heap.clear();
      expect([heap.size, heap.peek(), heap.items.slots.some((slot) => slot !== undefined)]).toEqual([
        0,
        undefined,
        false,
      ]);
    }
  });

  it('refuses the entry after its 2^28th, and loses nothing', () => {
    const heap = fill(new QuickHeap({ engine }), priorities);
    // Stands in for entries that would take 3 GiB, for as long as the inbox has room.
    heap.layered.flush();
    heap.pushesUntilCheck = 0;
    const pretended = 2 ** 28 - 3 - heap.size;
    heap.layered.layered += pretended;
    fill(heap, [2, 3, 4]);
    expect(() => heap.push(5, 5)).toThrow(`the queue is full: it holds at most ${2 ** 28} entries`);
    expect(() => heap.push(0, 0)).toThrow(RangeError);
    heap.layered.layered -= pretended;
    expect(drain(fill(heap, [6]))).toEqual([...sorted, 2, 3, 4, 6]);
  });
});

it('loses nothing when memory runs out in a push or a pop', () => {
  const heap = fill(new QuickHeap({ engine: 'js' }), priorities);
  heap.layered.layers.reserve = () => {
    throw new RangeError('out of memory');
  };
  const kept = [];
  expect(() => {
    for (let priority = 2; ; priority++) {
      heap.push(priority, priority);
      kept.push(priority);
    }
  }).toThrow('out of memory');
  const popped = [];
  expect(() => {
    for (;;) popped.push(heap.pop());
  }).toThrow('out of memory');
  delete heap.layered.layers.reserve;
  expect([...popped, ...drain(heap)]).toEqual([...sorted, ...kept]);
});

it.each([
  [{ engine: 'simd' }, 'engine is "simd"; it must be "auto", "js" or "wasm"'],
  [{ engine: null }, 'engine is null'],
  [{ order: 'desc' }, 'order is "desc"; it must be "min" or "max"'],
  [{ capacity: -1 }, 'capacity is -1'],
  [{ capacity: NaN }, 'capacity is NaN'],
  [{ stable: true }, 'there is no option "stable" here; use IndexedHeap'],
  [{ Order: 'max' }, 'write "order"'],
  [{ compare: (a, b) => a - b }, 'or use Heap'],
  [(a, b) => a - b, 'options must be a plain object'],
])('refuses the options %o', (options, message) => {
  expect(() => new QuickHeap(options)).toThrow(message);
});
