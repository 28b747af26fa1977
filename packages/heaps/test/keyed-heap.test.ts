import assert from 'node:assert/strict';
import { drain, seededRandom } from '@pq/testing';
import { expect, it } from 'vitest';
import { KeyedHeap } from '../src/index.js';
import { verifyTracked } from './tracked-invariant.js';

function verify(heap) {
  verifyTracked(heap);
  for (const slot of heap.table.slots()) assert.equal(heap.slots.find(heap.table.get(slot)), slot);
  const { map = new Map(), vacant = 0 } = heap.slots.others ?? Object();
  assert.equal([...map.values()].filter((slot) => slot === undefined).length, vacant);
  assert(2 * vacant <= map.size);
}

it.each([{}, { order: 'max' }, { stable: true }, { order: 'max', stable: true }])(
  'keeps its invariant and agrees with a Map after every operation, with %j',
  (options) => {
    const random = seededRandom(1);
    const heap = new KeyedHeap(options);
    const model = new Map();
    const keys = Array.from({ length: 80 }, (_, i) => (i % 4 ? `key ${i}` : { i }));
    for (let step = 0; step < 1700; step++) {
      const key = keys[Math.floor(random() * 80)];
      const roll = random();
      if (roll < (step % 1000 < 500 ? 0.7 : 0.2)) {
        const priority = Math.floor(random() * 10);
        assert.equal(heap.set(key, priority), heap);
        model.delete(key);
        model.set(key, priority);
      } else if (roll < 0.8) {
        assert.equal(heap.delete(key), model.delete(key));
      } else {
        const [first] = [...model].sort((a, b) => (options.order === 'max' ? b[1] - a[1] : a[1] - b[1]));
        const peeked = heap.peek();
        assert.deepEqual([heap.peekPriority(), model.get(peeked)], [first?.[1], first?.[1]]);
        if (options.stable) assert.equal(peeked, first?.[0]);
        assert.equal(heap.pop(), peeked);
        model.delete(peeked);
      }
      assert.deepEqual(
        [heap.get(key), heap.has(key), heap.size],
        [model.get(key), model.has(key), model.size],
      );
      verify(heap);
      if (step % 1100 !== 0) continue;
      expect(new Map(heap.entries())).toEqual(model);
      expect(new Set(heap)).toEqual(new Set(model.keys()));
      heap.clear();
      model.clear();
    }
  },
);

it('takes any value as a key', () => {
  const keys = [0, '0', '', null, false, undefined, NaN, '__proto__', 'constructor', {}, {}];
  const heap = new KeyedHeap();
  keys.forEach((key, i) => heap.set(key, i));
  expect(keys.map((key) => heap.get(key))).toEqual([...keys.keys()]);
  expect(drain(heap)).toEqual(keys);
  expect([heap.peek(), heap.pop(), heap.has(undefined)]).toEqual([undefined, undefined, false]);
});

it('builds from pairs as if each were set in turn', () => {
  const pairs = [
    ['a', 1],
    ['b', 2 ** 32],
    ['c', 2 ** 32 + 1],
    ['d', 0.1],
    ['a', 2 ** 32],
  ];
  const heap = KeyedHeap.from(pairs, { stable: true });
  verify(heap);
  expect(drain(heap)).toEqual(['d', 'b', 'a', 'c']);
  expect(() =>
    KeyedHeap.from([
      ['a', NaN],
      ['a', 1],
    ]),
  ).toThrow(/priority NaN/);
});

it('is as it was after a refused priority', () => {
  const heap = new KeyedHeap().set('a', 1);
  for (const key of ['a', 'b']) {
    expect(() => heap.set(key, NaN)).toThrow(RangeError);
    expect(() => heap.set(key, '2')).toThrow(TypeError);
  }
  verify(heap);
  expect([...heap.entries()]).toEqual([['a', 1]]);
});

it.each([['job'], [{}]])(
  'deletes nothing from its Map when %j comes and goes, which would be O(n)',
  (key) => {
    const heap = KeyedHeap.from([
      ['a', 1],
      ['b', 2],
      [key, 0],
    ]);
    const { map } = heap.slots.others;
    map.delete = () => assert.fail('deleted');
    for (let turn = 0; turn < 100; turn++) heap.set(heap.pop(), 0);
    expect(heap.slots.others.map).toBe(map);
    expect(drain(heap)).toEqual([key, 'a', 'b']);
  },
);

it.each([
  ['objects', 'room', 0, () => ({})],
  ['others', 'limit', 1, () => Symbol()],
])('takes another map for %s when one is full', (kind, field, full, newKey) => {
  const [first, second, third] = [1, 2, 3].map(newKey);
  const heap = new KeyedHeap().set(first, 1);
  heap.slots[kind][field] = full;
  heap.set(second, 2).set(second, 0);
  expect([heap.get(first), heap.get(second), heap.slots[kind].overflow.get(second) > 0]).toEqual([
    1,
    0,
    true,
  ]);
  expect(heap.pop()).toBe(second);
  heap.delete(first);
  heap.set(third, 3);
  expect([heap.has(first), heap.has(second), heap.has(third)]).toEqual([false, false, true]);
});

it('keeps whole-number keys that come and go out of any Map', () => {
  const heap = new KeyedHeap();
  for (let key = 0; key < 50_000; key++) if (heap.set(key * 4099, key).size > 1000) heap.pop();
  verify(heap);
  expect([heap.slots.others, heap.slots.integers.firsts.length]).toEqual([undefined, 2048]);
});
