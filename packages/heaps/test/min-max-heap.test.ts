import assert from 'node:assert/strict';
import { drain, fill, seededRandom } from '@pq/testing';
import { expect, it } from 'vitest';
import { MinMaxHeap } from '../src/index.js';

const byValue = (a, b) => a - b;

function verify({ keys, end }) {
  for (let at = 2; at < end; at++) {
    for (let above = at >> 1; above > 0; above >>= 1) {
      const onMinLevel = Math.floor(Math.log2(above)) % 2 === 0;
      assert(onMinLevel ? keys[above] <= keys[at] : keys[above] >= keys[at]);
    }
  }
}

const limited = [0, 1, 2, 3, 20].flatMap((limit) => [undefined, 'largest'].map((keep) => [limit, 50, keep]));

it.each([[Infinity, 4, 'smallest'], [Infinity, 1000, 'largest'], ...limited])(
  'keeps its invariant and both ends after every operation, with limit %d, span %i and keep %s',
  (limit, span, keep) => {
    const random = seededRandom(1);
    const heap = new MinMaxHeap({ limit, keep });
    let model = [];
    for (let step = 0; step < 1500; step++) {
      if (random() < (step % 1000 < 500 ? 0.7 : 0.25)) {
        const value = random() < 0.05 ? Infinity * (random() - 0.5) : Math.floor(random() * span);
        heap.push(value, value);
        model = [...model, value].sort(byValue);
        if (model.length > limit) model.splice(keep === 'largest' ? 0 : -1, 1);
      } else if (random() < 0.5) assert.equal(heap.pop(), model.shift());
      else assert.equal(heap.popMax(), model.pop());
      assert.deepEqual(
        [heap.size, heap.peek(), heap.peekPriority(), heap.peekMax(), heap.peekMaxPriority()],
        [model.length, model[0], model[0], model.at(-1), model.at(-1)],
      );
      verify(heap);
    }
  },
);

it.each([undefined, 5])('builds a heap of every size, with limit %s', (limit) => {
  const random = seededRandom(2);
  for (let size = 0; size < 140; size++) {
    const values = Array.from({ length: size }, () => Math.floor(random() * 60));
    const heap = MinMaxHeap.from(
      values.map((value) => [value, value]),
      { limit },
    );
    verify(heap);
    expect(drain(heap)).toEqual(values.toSorted(byValue).slice(0, limit));
  }
});

it('drops nothing at its limit for a tie or a refused priority', () => {
  const heap = fill(new MinMaxHeap({ limit: 2 }), [1, 2]);
  heap.push('late', 2);
  expect(() => heap.push('bad', NaN)).toThrow(RangeError);
  expect(() => heap.push('bad', '0')).toThrow(TypeError);
  expect(drain(heap)).toEqual([1, 2]);
});

it('keeps the largest through from and clone, and the earlier of a tie', () => {
  const scores = Object.entries({ a: 3, b: 9, c: 1, d: 7, e: 7 });
  const best = MinMaxHeap.from(scores, { limit: 2, keep: 'largest' });
  const copy = best.clone();
  copy.push('f', 8);
  expect([drain(best), drain(copy)]).toEqual([
    ['d', 'b'],
    ['f', 'b'],
  ]);
});

it('refuses impossible options', () => {
  expect(() => new MinMaxHeap({ keep: 'max' })).toThrow('keep is "max"; it must be "smallest" or "largest"');
  for (const limit of [-1, 1.5, NaN, '3']) expect(() => new MinMaxHeap({ limit })).toThrow(/^limit is/);
  expect(() => new MinMaxHeap({ order: 'max' })).toThrow(/has popMax/);
  expect(() => new MinMaxHeap(10)).toThrow(/options must be/);
});
