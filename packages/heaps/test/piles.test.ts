import assert from 'node:assert/strict';
import { range, seededRandom } from '@pq/testing';
import { describe, expect, it } from 'vitest';
import { Heap } from '../src/index.js';
import { verify } from './heap-invariant.js';

const BOUND = 10_000;
const SIZE = 2 ** 16;
const byValue = (a, b) => a - b;

/** A heap that counts the comparisons of each push and pop. */
function watched(compare) {
  const counts = { total: 0, worst: 0 };
  const heap = new Heap((a, b) => (counts.total++, compare(a, b)));
  const counted = (call) => (item) => {
    const before = counts.total;
    const result = call(item);
    counts.worst = Math.max(counts.worst, counts.total - before);
    return result;
  };
  return { heap, counts, push: counted((item) => heap.push(item)), pop: counted(() => heap.pop()) };
}

/** McIlroy's adversary: a value is settled only when it must be, and then as low as it can be. */
function adversary(size, sign) {
  const values = new Float64Array(size).fill(size);
  let settled = 0;
  let candidate = 0;
  const compare = (a, b) => {
    if (values[a] === size && values[b] === size) values[a === candidate ? a : b] = settled++;
    if (values[a] === size) candidate = a;
    else if (values[b] === size) candidate = b;
    return sign * (values[a] - values[b]);
  };
  return { compare, valueOf: (id) => sign * values[id] };
}

const PATTERNS = {
  random: (_, random) => random(),
  rising: (i) => i,
  falling: (i) => -i,
  equal: () => 7,
  alternating: (i) => i % 2,
  'few-valued': (_, random) => Math.floor(random() * 5),
  sawtooth: (i) => i % 243,
  'organ pipe': (i) => Math.min(i, SIZE - i),
  'falling runs': (i) => (i % 300) - i,
};

const COMPARATORS = {
  'a difference': byValue,
  'never 0, ties last': (a, b) => (a < b ? -1 : 1),
  'never 0, ties first': (a, b) => (a <= b ? -1 : 1),
};

describe.each(Object.keys(COMPARATORS))('with %s', (form) => {
  it.each(Object.keys(PATTERNS))('sorts %s input in n log n, with no slow call', (pattern) => {
    const random = seededRandom(1);
    const values = range(SIZE, (i) => PATTERNS[pattern](i, random));
    const { heap, counts, push, pop } = watched(COMPARATORS[form]);
    values.forEach(push);
    if (form === 'a difference') verify(heap);
    const sorted = Float64Array.from(values).sort();
    assert(sorted.every((value) => pop() === value));
    expect(counts.worst).toBeLessThanOrEqual(BOUND);
    expect(counts.total).toBeLessThan(2 * SIZE * Math.log2(SIZE));
  });
});

describe.each([1, -1])('against an adversary of sign %i', (sign) => {
  it.each(['push', 'from', 'pushAll'])('has no slow call after %s', (way) => {
    const { compare, valueOf } = adversary(SIZE, sign);
    const { heap, counts, push, pop } = watched(compare);
    const ids = range(SIZE, (id) => id);
    if (way === 'push') ids.forEach(push);
    else if (way === 'from') heap.pushAll(ids);
    else
      for (let from = 0; from < SIZE; from += 1 + (from >> 1))
        heap.pushAll(ids.slice(from, from + 1 + (from >> 1)));
    const popped = ids.map(pop).map(valueOf);
    assert(popped.every((value, at) => at === 0 || popped[at - 1] <= value));
    expect(counts.worst).toBeLessThanOrEqual(BOUND);
    expect(counts.total).toBeLessThan(8 * SIZE * Math.log2(SIZE));
  });
});

it('has no slow call when a long rest at the front is followed by a rush', () => {
  const random = seededRandom(2);
  const { counts, push, pop } = watched(byValue);
  for (let i = 0; i < 40; i++) push(i / 1000);
  for (let i = 0; i < 4 * SIZE; i++) push(1 + random());
  for (let i = 0; i < SIZE; i++) push(pop() + random() / 1000);
  for (let i = 0; i < SIZE; i++) pop();
  expect(counts.worst).toBeLessThanOrEqual(BOUND);
});

it.each([30, 1e9])(
  'keeps every item and its invariant while a comparator fails at random, among %i values',
  (values) => {
    const random = seededRandom(values);
    const failure = new Error('no');
    let risk = 0;
    const heap = new Heap((a, b) => {
      if (random() < risk) throw failure;
      return a.key - b.key;
    });
    const model = new Set();
    const fresh = () => ({ key: Math.floor(random() * values) });
    const take = (item) => {
      for (const other of model) if (other.key < item.key) assert.fail('out of order');
      assert(model.delete(item));
    };
    let failures = 0;
    for (let step = 0; step < 14_000; step++) {
      const roll = random();
      const item = fresh();
      risk = step % 3 === 0 ? 0.01 : 0;
      try {
        if (roll < (step < 7000 ? 0.7 : 0.1) || model.size === 0) {
          heap.push(item);
          model.add(item);
        } else if (roll < 0.9) take(heap.pop());
        else if (roll < 0.94) {
          take(heap.replace(item));
          model.add(item);
        } else if (roll < 0.95) {
          const batch = range(step % 40, fresh);
          heap.pushAll(batch);
          for (const each of batch) model.add(each);
        } else {
          const victim = [...model][Math.floor(random() ** 2 * model.size)];
          assert(heap.remove(victim));
          model.delete(victim);
        }
      } catch (error) {
        if (error !== failure) throw error;
        failures++;
      }
      risk = 0;
      assert.equal(heap.size, model.size);
      if (step % 50 === 0) verify(heap);
    }
    expect(failures).toBeGreaterThan(100);
    expect(new Set(heap)).toEqual(model);
  },
);

it('shows a comparator the heap as it was before the call', () => {
  const random = seededRandom(3);
  let expected;
  const heap = new Heap((a, b) => {
    if (expected) {
      assert.equal(heap.peek(), expected[0]);
      assert.deepEqual([...heap].sort(byValue), expected);
    }
    return a - b;
  });
  for (let step = 0; step < 200; step++) {
    expected = [...heap].sort(byValue);
    if (step < 100) heap.push(random());
    else heap.pop();
  }
});

it('pops a clone in the same order, ties included, even in the middle of a split', () => {
  const random = seededRandom(4);
  const heap = new Heap((a, b) => a.key - b.key);
  let splitsUnderWay = 0;
  for (let id = 0; id < 30_000; id++) {
    heap.push({ id, key: Math.floor(random() * 50) });
    if (id > 20_000) heap.pop();
    if (splitsUnderWay < 3 && heap.itemStore.piles.some(({ done }) => done > 0)) {
      splitsUnderWay++;
      assert.deepEqual([...heap.clone().drain()], heap.toSorted());
    }
  }
  expect(splitsUnderWay).toBe(3);
  const sorted = heap.toSorted();
  assert([...heap.drain()].every((item, at) => item === sorted[at]));
});
