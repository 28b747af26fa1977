import assert from 'node:assert/strict';
import { range, seededRandom } from '@pq/testing';
import { describe, expect, it } from 'vitest';
import { Heap } from '../src/index.js';
import { verify } from './heap-invariant.js';

const byValue = (a, b) => a - b;
const byKey = (a, b) => a.key - b.key;
const oneTo = (count) => range(count, (i) => i + 1);

function pushed(heap, items) {
  for (const item of items) heap.push(item);
  return heap;
}

/** Ways to say `byKey`. */
const ORDERS = {
  compare: { compare: byKey },
  number: { key: ({ key }) => key },
  string: { key: ({ key }) => String(key).padStart(2) },
  date: { key: ({ key }) => new Date(key) },
  'number or bigint': { key: ({ key }) => (key === 29 ? 29n : key) },
};

describe.each([{}, { order: 'max' }, { stable: true }, { order: 'max', stable: true }])(
  'Heap %j',
  (options) => {
    const inOrder = options.order === 'max' ? (a, b) => byKey(b, a) : byKey;

    it.each(Object.keys(ORDERS))('keeps its invariant and agrees with a sorted array, by %s', (way) => {
      const random = seededRandom(1);
      const heap = new Heap({ ...ORDERS[way], ...options });
      let model = [];
      const add = (item) => (model = [...model, item].sort(inOrder));
      const expectFirst = (item) => {
        assert.equal(item?.key, model[0]?.key);
        assert(model.length === 0 || (options.stable ? item === model[0] : model.includes(item)));
        model = model.filter((other) => other !== item);
      };
      for (let step = 0; step < 1200; step++) {
        const item = { key: Math.floor(random() * 30) };
        const roll = random();
        if (roll < (step % 400 < 200 ? 0.55 : 0.15)) {
          heap.push(item);
          add(item);
        } else if (roll < 0.7) {
          const first = heap.peek();
          assert.equal(heap.pop(), first);
          expectFirst(first);
        } else if (roll < 0.8) {
          add(item);
          expectFirst(heap.pushPop(item));
        } else if (roll < 0.9) {
          expectFirst(heap.replace(item));
          add(item);
        } else if (roll < 0.92) {
          const batch = range(step % 5, (i) => ({ key: (item.key + 7 * i) % 30 }));
          heap.pushAll(batch);
          batch.forEach(add);
        } else if (roll < 0.99) {
          const [victim] = model.splice(Math.floor(random() * model.length), 1);
          assert.equal(heap.remove(victim), victim !== undefined);
        } else {
          const before = model.length;
          model = model.filter(({ key }) => key !== item.key);
          assert.equal(
            heap.removeWhere(({ key }) => key === item.key),
            before - model.length,
          );
        }
        assert.equal(heap.size, model.length);
        verify(heap);
      }
    });

    it.each(Object.keys(ORDERS))('builds a heap of every size by %s, and leaves the array alone', (way) => {
      for (let size = 0; size < 70; size++) {
        const items = Object.freeze(oneTo(size).map((id) => ({ id, key: (id * 7) % 5 })));
        const heap = Heap.from(items, { ...ORDERS[way], ...options });
        verify(heap);
        const sorted = heap.toSorted();
        if (options.stable) expect(sorted).toEqual(items.toSorted(inOrder));
        expect(new Set([...heap])).toEqual(new Set(items));
        expect([...heap.drain()]).toEqual(sorted);
        expect([heap.pop(), heap.pop(), heap.peek(), heap.size]).toEqual([
          undefined,
          undefined,
          undefined,
          0,
        ]);
      }
    });

    it.each([
      ['push', (heap) => heap.push(options.order === 'max' ? 0 : 199)],
      ['pop', (heap) => heap.pop()],
      ['pushPop', (heap) => heap.pushPop(15.5)],
      ['replace', (heap) => heap.replace(15.5)],
      ['remove', (heap) => heap.remove(heap.peek())],
      ['a short pushAll', (heap) => heap.pushAll([15.5, 0, 99, -1, 100])],
      ['a long pushAll', (heap) => heap.pushAll(oneTo(100))],
      ['rebuild', (heap) => heap.rebuild()],
      ['removeWhere', (heap) => heap.removeWhere((value) => value % 3 === 0)],
      ['toSorted', (heap) => heap.toSorted()],
      ['drain', (heap) => heap.drain().next()],
    ])('is as it was when any comparison inside %s throws', (_, call) => {
      const failure = new Error('no');
      for (let failing = 1; ; failing++) {
        let countdown = Infinity;
        const heap = Heap.from(
          oneTo(100).map((i) => (i * 11) % 101),
          (a, b) => {
            if (--countdown === 0) throw failure;
            return a - b;
          },
          options,
        );
        // With one item left on top, the next pop must split a pile.
        while ((heap.itemStore.boxes ?? heap.itemStore).count > 1) heap.pop();
        const before = heap.toSorted();
        countdown = failing;
        try {
          call(heap);
          return expect(failing).toBeGreaterThan(1);
        } catch (error) {
          if (error !== failure) throw error;
          assert.deepEqual(heap.toSorted(), before);
          verify(heap);
        }
      }
    });

    it('refuses a comparator that returns a boolean or nothing, and shows the right form', () => {
      for (const compare of [(a, b) => a < b, (a, b) => a > b, () => {}]) {
        const heap = pushed(new Heap(compare, options), [1]);
        for (const call of [
          () => heap.push(2),
          () => heap.pushPop(2),
          () => Heap.from([1, 2], compare, options),
        ]) {
          expect(call).toThrow(TypeError);
          expect(call).toThrow('it must return a number, as (a, b) => a - b does');
        }
        expect([...heap]).toEqual([1]);
      }
    });

    it('removes the very item, not one that compares equal', () => {
      const [first, second] = [{ key: 1 }, { key: 1 }];
      const heap = Heap.from([first, second], byKey, options);
      expect([heap.remove(second), heap.remove(second), heap.remove({ key: 1 })]).toEqual([
        true,
        false,
        false,
      ]);
      expect(heap.pop()).toBe(first);
    });

    it('removes an item whose key has changed since it was pushed', () => {
      const items = oneTo(20).map((key) => ({ key }));
      const heap = Heap.from(items, byKey, options);
      for (const item of items.slice(5, 15)) {
        item.key = 21 - item.key;
        heap.remove(item);
        heap.push(item);
      }
      expect(heap.toSorted()).toEqual(items.toSorted(inOrder));
    });

    it.each(Object.keys(ORDERS))('is rebuilt after items have changed in place, by %s', (way) => {
      const items = [1, 4, 3, 2].map((key, id) => ({ id, key }));
      const heap = pushed(new Heap({ ...ORDERS[way], ...options }), items);
      [items[3].key, items[0].key] = [4, 5];
      heap.rebuild();
      const [drained, sorted] = [[...heap.drain()], items.toSorted(inOrder)];
      expect(drained.map(({ key }) => key)).toEqual(sorted.map(({ key }) => key));
      if (options.stable) expect(drained).toEqual(sorted);
    });

    it('keeps falsy items', () => {
      const items = [0, '', null, false, undefined, NaN];
      const heap = Heap.from(
        items,
        (a, b) => items.findIndex((x) => Object.is(x, a)) - items.findIndex((x) => Object.is(x, b)),
        options,
      );
      expect(heap.toSorted()).toEqual(options.order === 'max' ? items.toReversed() : items);
      expect(items.map((item) => heap.remove(item))).toEqual(items.map(() => true));
    });
  },
);

it('removes every item that passes a test, or none if the test throws', () => {
  const heap = Heap.from(oneTo(20));
  expect(() => heap.removeWhere((value) => value < 10 || assert.fail('no'))).toThrow('no');
  expect(heap.removeWhere((value) => value % 2 === 0)).toBe(10);
  expect(heap.toSorted()).toEqual(oneTo(10).map((i) => 2 * i - 1));
  expect(() => heap.removeWhere(3)).toThrow('test is 3; it must be a function');
});

it('removes the oldest copy from a stable heap', () => {
  const heap = pushed(new Heap(() => 0, { stable: true }), 'xbaca');
  heap.pop();
  heap.remove('a');
  expect(heap.toSorted().join('')).toBe('bca');
});

it('takes NaN from a comparator for a tie, since Infinity minus Infinity is one', () => {
  const items = oneTo(9).map((id) => ({ id, key: id % 3 ? Infinity : id }));
  expect(Heap.from(items, byKey, { stable: true }).toSorted()).toEqual(items.toSorted(byKey));
});

it('drains lazily, and sees what the loop pushes', () => {
  const heap = Heap.from([1, 5, 9]);
  const seen = [];
  for (const value of heap.drain()) {
    if (seen.push(value) === 3) break;
    if (value === 1) heap.push(2);
  }
  expect([seen, [...heap], [...heap]]).toEqual([[1, 2, 5], [9], [9]]);
  heap.clear();
  expect(heap.size).toBe(0);
});

it.each([
  [[-Infinity, 0, 0.1, 0.2, 9, 10, 2 ** 32, 2 ** 32 + 1, Infinity]],
  [['', '10', '9', 'B', 'a']],
  [[-1n, 0.5, 2n ** 64n, 2n ** 64n + 1n]],
  [[new Date(-1), new Date(0), new Date(1.7e12)]],
])('orders %s without a comparator', (sorted) => {
  expect(pushed(new Heap(), sorted.toReversed()).toSorted()).toEqual(sorted);
  expect(Heap.from(sorted, { order: 'max' }).toSorted()).toEqual(sorted.toReversed());
});

it('refuses an item that has no natural order, even as the first', () => {
  const heap = new Heap();
  for (const item of [{}, [{}], null, undefined, true])
    expect(() => heap.push(item)).toThrow(/pass a comparator/);
  for (const item of [NaN, new Date(NaN)]) expect(() => heap.push(item)).toThrow(RangeError);
  heap.push(1);
  expect(() => heap.push('2')).toThrow('"2" and 1 are of different types');
  expect([...heap]).toEqual([1]);
});

it('refuses impossible arguments', () => {
  for (const compare of ['max', 5])
    expect(() => new Heap(compare)).toThrow(/compare is .*must be a function/);
  for (const options of [[1, 2], null]) expect(() => new Heap(options)).toThrow(/options must be/);
  expect(() => new Heap(byValue, { order: 'desc' })).toThrow('order is "desc"');
  expect(() => new Heap({ stable: 1 })).toThrow('stable is 1');
});

it('builds in under 2 comparisons an item, and pops in about log n', () => {
  let calls = 0;
  const heap = Heap.from(oneTo(4096).map(seededRandom(2)), (a, b) => (calls++, a - b));
  expect(calls / 4096).toBeLessThan(2);
  calls = 0;
  heap.toSorted();
  expect(calls / 4096).toBeLessThan(12);
});
