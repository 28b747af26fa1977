// What every array heap and Heap offer beyond the contract.
import assert from 'node:assert/strict';
import { range } from '@pq/testing';
import { describe, expect, it } from 'vitest';
import {
  BinaryHeap,
  BottomUpDaryHeap,
  DaryHeap,
  Heap,
  IndexedHeap,
  KeyedHeap,
  MinMaxHeap,
} from '../src/index.js';

const add = (heap, item) => (heap.set ?? heap.push).call(heap, item, item.due);
const jobs = (count) => range(count, (id) => ({ id, due: (id * 7919) % 13 }));
const byId = (a, b) => a.id - b.id;

function filled(heap, items) {
  for (const item of items) add(heap, item);
  return heap;
}

/** Every array that a heap leads to. */
function arraysOf(value) {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return [value];
  return typeof value === 'object' ? Object.values(value).flatMap(arraysOf) : [];
}

describe.each(
  Object.entries({
    BinaryHeap: () => new BinaryHeap(),
    'typed BinaryHeap': () => new BinaryHeap({ capacity: 5000 }),
    DaryHeap: () => new DaryHeap(),
    'typed DaryHeap': () => new DaryHeap({ capacity: 5000, order: 'max' }),
    'wide DaryHeap': () => new DaryHeap({ arity: 33 }),
    BottomUpDaryHeap: () => new BottomUpDaryHeap(),
    MinMaxHeap: () => new MinMaxHeap(),
    IndexedHeap: () => new IndexedHeap(),
    'stable KeyedHeap': () => new KeyedHeap({ stable: true }),
    Heap: () => new Heap((a, b) => a.due - b.due),
    'Heap with a key': () => new Heap({ key: (job) => job.due }),
  }),
)('%s', (name, create) => {
  it('sorts into the very order in which it drains, and keeps its items', () => {
    for (let count = 0; count < 45; count++) {
      const heap = filled(create(), jobs(count));
      const sorted = heap.toSorted();
      assert.deepEqual([heap.length, sorted.toSorted(byId)], [count, jobs(count)]);
      assert.deepEqual([[...heap.drain()], heap.length], [sorted, 0]);
    }
  });

  it('loops over the entries as they were at the first step', () => {
    const heap = create();
    const loop = heap[Symbol.iterator]();
    filled(heap, jobs(30));
    const seen = [];
    for (const job of loop) {
      assert(seen.push(job) <= 30);
      for (let i = 0; i < 9; i++) heap.pop();
      filled(
        heap,
        [-1, 20].map((due) => ({ id: 99, due })),
      );
      if (seen.length === 20) heap.clear();
    }
    expect(seen.sort(byId)).toEqual(jobs(30));
  });

  it('lets go of its items at clear, and works as a new one does', () => {
    const heap = create();
    for (const count of [100, 7, 3, 22]) {
      filled(
        heap,
        jobs(count + 9).map(({ due }) => ({ due: due - 99 })),
      ).pop();
      heap.clear();
      assert(arraysOf(heap).every((array) => !array.some((cell) => typeof cell === 'object')));
      assert.deepEqual([...filled(heap, jobs(count)).drain()], [...filled(create(), jobs(count)).drain()]);
    }
  });

  it('keeps storage for 4096 entries at clear, and gives back any more', () => {
    const heap = create();
    const longestAfter = (count) => {
      filled(heap, jobs(count)).clear();
      return Math.max(...arraysOf(heap).map(({ length }) => length));
    };
    expect(longestAfter(4200)).toBeLessThan(50);
    // Piles have no storage to keep: they are made and dropped all the time.
    if (name !== 'Heap') expect(longestAfter(4096)).toBeGreaterThanOrEqual(4096);
  });
});

it.each([BinaryHeap, DaryHeap, MinMaxHeap])('%o takes every item along into typed arrays', (Class) => {
  const count = 2 ** 17 + 9;
  const itemOf = (priority) => (priority % 3 ? priority : -priority - 0.5);
  const heap = new Class();
  for (let i = 0; i < count; i++) heap.push(itemOf((i * 7919) % count), (i * 7919) % count);
  expect(heap.keys).toBeInstanceOf(Float64Array);
  let next = 0;
  while (heap.peekPriority() === next && heap.pop() === itemOf(next)) next++;
  expect([next, heap.size]).toEqual([count, 0]);
});

it.each([BinaryHeap, DaryHeap, MinMaxHeap, IndexedHeap, KeyedHeap])(
  '%o refuses an option that would change the result, and ignores the rest',
  (Class) => {
    expect(() => new Class({ key: Number })).toThrow('use Heap');
    expect(() => Class.from([], { Order: 'max' })).toThrow(Class === MinMaxHeap ? 'popMax' : 'write "order"');
    if (Class !== MinMaxHeap) expect(() => new Class({ limit: 3 })).toThrow('use MinMaxHeap');
    if (Class !== IndexedHeap && Class !== KeyedHeap)
      expect(() => new Class({ stable: true })).toThrow('"stable"');
    expect(new Class({ stable: false, maxSpan: 9, Capacity: 5, name: 'jobs' }).size).toBe(0);
  },
);
