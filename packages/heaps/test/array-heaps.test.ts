import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { drain, exercise, fill, seededRandom } from '@pq/testing';
import { describe, expect, it } from 'vitest';
import { BinaryHeap, BottomUpDaryHeap, DaryHeap, IndexedHeap } from '../src/index.js';
import { verifyTracked } from './tracked-invariant.js';

function verifyImplicit({ keys, root, end, arity = root + 1 }) {
  for (let at = root + 1; at < end; at++)
    assert(keys[root + Math.floor((at - root - 1) / arity)] <= keys[at]);
  assert(keys.slice(end, end + 9).every((key) => key === Infinity));
}

const variants = [
  [BinaryHeap, {}, verifyImplicit],
  [BinaryHeap, { bottomUp: true }, verifyImplicit],
  ...[2, 3, 4, 17, 64].map((arity) => [DaryHeap, { arity }, verifyImplicit]),
  [BottomUpDaryHeap, {}, verifyImplicit],
  // Such a capacity makes a heap typed from the start.
  [BinaryHeap, { capacity: 5000 }, verifyImplicit],
  [BottomUpDaryHeap, { capacity: 5000 }, verifyImplicit],
  ...[3, 4].map((arity) => [DaryHeap, { arity, capacity: 5000 }, verifyImplicit]),
  [IndexedHeap, {}, verifyTracked],
  [IndexedHeap, { stable: true }, verifyTracked],
].map(([Heap, options, verify]) => ({
  name: `${Heap.name} ${JSON.stringify(options)}`,
  Heap,
  options,
  verify,
}));

describe.each(variants)('$name', ({ Heap, options, verify }) => {
  it.each(['min', 'max'])('keeps its invariant after every operation, in %s order', (order) => {
    const subject = {
      create: () => new Heap({ ...options, order }),
      traits: { addressable: Heap === IndexedHeap },
    };
    for (const span of [4, 1000]) exercise(subject, verify, { span, steps: 800 });
  });

  it('builds a heap of every size from entries, and leaves them alone', () => {
    const random = seededRandom(2);
    for (let size = 0; size < 90; size++) {
      const values = Array.from({ length: size }, () => Math.floor(random() * 40));
      const heap = Heap.from(Object.freeze(values.map((value) => Object.freeze([value, value]))), options);
      verify(heap);
      expect(drain(heap)).toEqual(values.toSorted((a, b) => a - b));
      expect([heap.pop(), heap.pop(), heap.size]).toEqual([undefined, undefined, 0]);
    }
  });

  it('refuses NaN among the entries', () => {
    expect(() => Heap.from([['a', NaN]], options)).toThrow(/priority NaN/);
  });

  it('pops the largest first in max order, and reports priorities as given', () => {
    const heap = fill(new Heap({ ...options, order: 'max' }), [0, -Infinity, 2.5, Infinity, -1]);
    expect(heap.peekPriority()).toBe(Infinity);
    for (const [item, priority] of heap.entries()) expect(priority).toBe(item);
    expect(drain(heap)).toEqual([Infinity, 2.5, 0, -1, -Infinity]);
  });

  it('refuses impossible options', () => {
    expect(() => new Heap({ capacity: -1 })).toThrow('capacity is -1; it must be a number of 0 or more');
    expect(() => new Heap({ order: 'desc' })).toThrow('order is "desc"; it must be "min" or "max"');
    for (const bad of [(a, b) => a - b, 100, null, [1, 2]])
      expect(() => new Heap(bad)).toThrow(/options must be/);
  });
});

it('lays a binary heap out as the textbooks do', () => {
  expect([...fill(new BinaryHeap(), [7, 4, 22, 1, 7, 8, 9, 6, 3, 10, 2])]).toEqual([
    1, 2, 8, 4, 3, 22, 9, 7, 6, 10, 7,
  ]);
});

it('builds with a linear number of moves where pushing needs n log n', () => {
  const descending = Array.from({ length: 4095 }, (_, i) => [i, -i]);
  const countWrites = (insert) => {
    let writes = 0;
    const heap = new BinaryHeap({ capacity: 5000 });
    heap.cells = new Proxy([...heap.cells], {
      set: (cells, at, cell) => ++writes > 0 && Reflect.set(cells, at, cell),
    });
    insert(heap);
    return writes / descending.length;
  };
  expect(countWrites((heap) => heap.build(descending))).toBeLessThan(3);
  expect(countWrites((heap) => descending.forEach((entry) => heap.push(...entry)))).toBeGreaterThan(10);
});

it('pops bottom-up with one comparison a level, where top-down takes two', () => {
  const comparisonsPerPop = (bottomUp) => {
    let count = 0;
    const heap = fill(new BinaryHeap({ bottomUp }), Array.from({ length: 1023 }, seededRandom(3)));
    // A comparison asks each of its two keys for its value.
    heap.keys = heap.keys.map((key) => ({ valueOf: () => ((count += 0.5), key) }));
    for (let i = 0; i < 100; i++) heap.pop();
    return count / 100;
  };
  expect(comparisonsPerPop(true)).toBeLessThan(11);
  expect(comparisonsPerPop(false)).toBeGreaterThan(15);
});

it('looks at the sinking entry of a bottom-up 4-ary heap only on its way back up', () => {
  const looksPerPop = (Heap) => {
    let looks = 0;
    const heap = fill(new Heap(), Array.from({ length: 5461 }, seededRandom(3)));
    for (let i = 0; i < 100; i++) {
      const key = heap.keys[heap.end - 1];
      heap.keys[heap.end - 1] = { valueOf: () => (looks++, key) };
      heap.pop();
      heap.keys = heap.keys.map((each) => (typeof each === 'object' ? key : each));
    }
    return looks / 100;
  };
  expect(looksPerPop(BottomUpDaryHeap)).toBeLessThan(2);
  expect(looksPerPop(DaryHeap)).toBeGreaterThan(5);
});

it('refuses a bottom-up heap of another arity than 4', () => {
  expect(() => new BottomUpDaryHeap({ arity: 8 })).toThrow('no option "arity" here; use DaryHeap');
  expect(drain(fill(new BottomUpDaryHeap({ arity: 4 }), [2, 1]))).toEqual([1, 2]);
});

it.each([1, 2.5, 1025, '4'])('refuses an arity of %j', (arity) => {
  expect(() => new DaryHeap({ arity })).toThrow(/^arity is .*from 2 to 1024/);
});

it('tells a handle from an item', () => {
  const heap = fill(new IndexedHeap(), [1, 2]);
  for (const other of [1, 'a', undefined, null, {}])
    expect([heap.has(other), heap.remove(other)]).toEqual([false, false]);
  expect(() => heap.update(1, 5)).toThrow('1 is not a handle');
  expect(drain(heap)).toEqual([1, 2]);
});

it("never acts on another heap's handle", () => {
  const [a, b] = [new IndexedHeap(), new IndexedHeap()];
  const handle = a.push('a1', 1);
  b.push('b1', 5);
  expect([b.has(handle), b.remove(handle), b.priorityOf(handle)]).toEqual([false, false, undefined]);
  expect(() => b.update(handle, 0)).toThrow('the handle belongs to another queue');
  expect([...a.entries(), ...b.entries()].flat()).toEqual(['a1', 1, 'b1', 5]);
});

it('gives the same classes to require and import', async () => {
  const imported = await import('../dist/index.js');
  expect(createRequire(import.meta.url)('@pq/heaps').BinaryHeap).toBe(imported.BinaryHeap);
});
