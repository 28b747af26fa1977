import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { range, seededRandom } from '@pq/testing';
import { describe, expect, it } from 'vitest';
import { computed, effect, reactive } from 'vue';
import { Heap, IndexedHeap, KeyedHeap, naturalOrder } from '../src/index.js';
import { verifyTracked } from './tracked-invariant.js';

const KINDS = {
  bigints: (n) => BigInt(n) + 2n ** 70n,
  pairs: (n) => [n >> 2, n & 3],
  strings: (n) => String(n).padStart(3),
};

describe.each([{}, { order: 'max' }, { stable: true }, { order: 'max', stable: true }])(
  'with compare and %j',
  (options) => {
    it.each(Object.keys(KINDS))('orders %s, and is as it was whenever the comparator throws', (kind) => {
      const random = seededRandom(5);
      const failure = new Error('no');
      let risk = 0;
      const compare = (a, b) => {
        if (random() < risk) throw failure;
        return naturalOrder(a, b);
      };
      const heap = new KeyedHeap({ ...options, compare });
      const model = new Map();
      const sign = options.order === 'max' ? -1 : 1;
      let failures = 0;
      for (let step = 0; step < 1500; step++) {
        const [key, rank, roll] = [Math.floor(random() * 90), Math.floor(random() * 20), random()];
        const before = heap.toJSON();
        risk = 0.03;
        try {
          if (roll < 0.65) {
            heap.set(key, KINDS[kind](rank));
            model.delete(key);
            model.set(key, rank);
          } else if (roll < 0.8) assert.equal(heap.delete(key), model.delete(key));
          else model.delete(heap.pop());
        } catch (error) {
          if (error !== failure) throw error;
          risk = 0;
          failures++;
          assert.deepEqual(heap.toJSON(), before);
        }
        risk = 0;
        verifyTracked(heap);
        const expected = [...model]
          .sort((a, b) => sign * (a[1] - b[1]))
          .map(([key, rank]) => [key, KINDS[kind](rank)]);
        const part = options.stable ? (entry) => entry : (entry) => entry[1];
        assert.deepEqual(heap.toJSON().map(part), expected.map(part));
      }
      expect(failures).toBeGreaterThan(50);
    });
  },
);

it('changes and cancels any priority by handle, and a clone knows none of the handles', () => {
  const heap = new IndexedHeap({ compare: naturalOrder });
  const [a, b] = [heap.push('a', [2, 1]), heap.push('b', [2, 0]), heap.push('c', [3])];
  heap.update(a, [2]);
  const clone = heap.clone();
  expect([heap.remove(b), heap.priorityOf(a), heap.priorityOf(b)]).toEqual([true, [2], undefined]);
  expect([clone.has(a), clone.remove(b)]).toEqual([false, false]);
  expect(() => clone.update(a, [0])).toThrow('another queue');
  expect([[...heap.drain()], [...clone.drain()]]).toEqual([
    ['a', 'c'],
    ['a', 'b', 'c'],
  ]);
});

it('refuses a priority that it cannot order, and a comparator that changes the heap', () => {
  expect(() => new KeyedHeap().set('a', 1n)).toThrow(
    'priority 1n is not a number; other priorities need the option compare',
  );
  const heap = new KeyedHeap({ compare: naturalOrder });
  expect(() => heap.set('a', [1, NaN])).toThrow('NaN has no order');
  expect(() => heap.set('a')).toThrow('priority is undefined');
  expect([heap.size, heap.has('a')]).toEqual([0, false]);
  for (const change of ['pop', 'clear', 'set', 'delete']) {
    let armed = false;
    const meddled = KeyedHeap.from(
      [
        ['a', 1],
        ['b', 2],
      ],
      { compare: (a, b) => (armed && meddled[change]('a', 0), a - b) },
    );
    armed = true;
    expect(() => meddled.set('c', 0)).toThrow('must not change its heap');
    armed = false;
    expect(meddled.toJSON()).toEqual([
      ['a', 1],
      ['b', 2],
    ]);
  }
});

it('orders arrays element by element, then by length, and keeps to the key that it read', () => {
  const sorted = [[], [1], [1, 'a'], [1, 'b'], [2, 'a', [0]], [2, 'a', [0, 0]], [10]];
  expect(Heap.from(sorted.toReversed()).toSorted()).toEqual(sorted);
  const nodes = sorted.map((rank) => ({ rank: [...rank] }));
  const heap = Heap.from(nodes.toReversed(), { key: (node) => node.rank });
  nodes[0].rank.push(99);
  expect([...heap.drain()]).toEqual(nodes);
  expect(() => naturalOrder([1], ['1'])).toThrow('different types');
});

it('holds whole-number keys of any size in little room', () => {
  const heap = KeyedHeap.from([0, -0, -1, 2 ** 31 - 1, -(2 ** 31), 2 ** 53].map((key, at) => [key, at]));
  expect(heap.toSorted().map((key) => key + 0)).toEqual([0, -1, 2 ** 31 - 1, -(2 ** 31), 2 ** 53]);
  expect(heap.slots.integers.firsts.length).toBeLessThan(100);
});

const jobs = () => ['a', 'b', 'c', 'z'].map((name) => ({ name, due: name === 'z' ? 0 : 1 }));
const byDue = (a, b) => a.due - b.due;
const pairs = (items) => items.map((job) => [job, job.due]);
const names = (items) => [...items].map(({ name }) => name).join('');

describe.each([
  ['Heap by a comparator', Heap, { compare: byDue }, (items) => items, (heap) => heap],
  ['Heap by a key', Heap, { key: (job) => job.due }, (items) => items, (heap) => heap],
  ['KeyedHeap', KeyedHeap, {}, pairs, (heap) => heap.entries()],
  ['KeyedHeap by a comparator', KeyedHeap, { compare: naturalOrder }, pairs, (heap) => heap.entries()],
  ['IndexedHeap', IndexedHeap, {}, pairs, (heap) => heap.entries()],
])('%s', (_, Class, order, entriesOf, iterate) => {
  const add = (heap, job) =>
    Class === Heap ? heap.push(job) : (heap.set ?? heap.push).call(heap, job, job.due);

  it('keeps its ties, if it is stable, through a clone, a loop and JSON', () => {
    const options = { ...order, stable: true };
    const heap = new Class(options);
    for (const job of jobs()) add(heap, job);
    const copies = [
      heap.clone(),
      Class.from(iterate(heap), options),
      Class.from(JSON.parse(JSON.stringify(heap)), options),
    ];
    for (const copy of copies) add(copy, { name: 'd', due: 1 });
    expect([...copies, heap].map((each) => names(each.drain()))).toEqual(['zabcd', 'zabcd', 'zabcd', 'zabc']);
  });

  it('pops a clone in the same order', () => {
    const heap = Class.from(entriesOf(range(500, (id) => ({ id, due: (id * 7919) % 13 }))), order);
    for (let i = 0; i < 77; i++) heap.pop();
    assert.deepEqual([...heap.clone().drain()], [...heap.drain()]);
  });

  it.each([false, true])('lives in reactive state, and a read writes nothing (stable: %s)', (stable) => {
    const heap = reactive(
      Class.from(entriesOf(range(99, (due) => ({ name: '', due }))), { ...order, stable }),
    );
    const first = computed(() => heap.peek().name);
    const due = new Set();
    const read = () => [
      heap.toSorted(),
      heap.toJSON(),
      [...heap],
      heap.clone().size,
      inspect(heap),
      first.value,
    ];
    const views = [1, 2].map((_, at) => effect(read, { scheduler: () => due.add(at) }));
    expect(due.size).toBe(0);
    const job = { name: 'new', due: -1 };
    const name = add(heap, job);
    expect(due.size).toBe(2);
    due.clear();
    for (const render of views) expect(render()[0][0].name).toBe('new');
    expect([due.size, first.value]).toEqual([0, 'new']);
    const target = Class === IndexedHeap ? name : job;
    expect([heap.has(target), (heap.remove ?? heap.delete).call(heap, target), heap.has(target)]).toEqual([
      true,
      true,
      false,
    ]);
    expect([heap.size, first.value]).toEqual([99, '']);
  });
});

it('prints as a Set or a Map does', () => {
  expect(inspect(Heap.from([3, 1, 2]))).toBe('Heap(3) { 1, 2, 3 }');
  expect(inspect(new Heap())).toBe('Heap(0) {}');
  expect(
    inspect(
      KeyedHeap.from([
        ['b', 4],
        ['a', 1],
      ]),
    ),
  ).toBe("KeyedHeap(2) { 'a' => 1, 'b' => 4 }");
  expect(inspect(Heap.from(range(5000, (i) => i)))).toMatch(/99,\s+\.\.\. 4900 more items\s}$/);
  const heap = new Heap((a, b) => a.due - b.due);
  heap.push({ heap });
  expect(inspect(heap)).toBe('Heap(1) { { heap: [Heap] } }');
});

it('refuses a priority given to a Heap, but not the index that a loop passes', () => {
  expect(() => new Heap().push(5, 1)).toThrow('push takes no priority, such as 1');
  const heap = new Heap();
  Array.from([5, 4, 3], heap.push, heap);
  [2, 1].forEach(heap.push, heap);
  expect(heap.toSorted()).toEqual([1, 2, 3, 4, 5]);
});
