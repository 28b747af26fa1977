import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { range } from '@pq/testing';
import { describe, expect, it } from 'vitest';
import { computed, effect, reactive } from 'vue';
import { QuickHeap } from '../src/index.js';

const tied = (count) => range(count, (id) => [id % 2 ? id : `job ${id}`, (id * 7919) % 101]);

describe.each([{}, { order: 'max' }, { engine: 'js' }])('with the options %j', (options) => {
  it.each([0, 30, 20_000, 70_000])(
    'clones and saves %i entries in the very order in which they leave',
    (count) => {
      const heap = QuickHeap.from(tied(count), options);
      for (let i = 0; i < count / 10; i++) heap.pop();
      const [clone, saved] = [heap.clone(), JSON.parse(JSON.stringify(heap))];
      const priorities = QuickHeap.from(saved, options)
        .toJSON()
        .map(([, priority]) => priority);
      for (const [at, [item, priority]] of saved.entries()) {
        assert.equal(heap.peekPriority(), priority);
        assert.equal(priorities[at], priority);
        assert.equal(heap.pop(), item);
      }
      expect([heap.size, clone.size]).toEqual([0, saved.length]);
      assert.deepEqual(
        [...clone.drain()],
        saved.map(([item]) => item),
      );
    },
  );
});

it('clones a heap whose instance another has taken', () => {
  const heap = QuickHeap.from(range(5000, (id) => [id, -id]));
  heap.layered.layers.park();
  assert.deepEqual([...heap.clone().drain()], [...heap.drain()]);
});

it('prints as a Map does', () => {
  expect(
    inspect(
      QuickHeap.from([
        ['b', 4],
        ['a', 1],
      ]),
    ),
  ).toBe("QuickHeap(2) { 'a' => 1, 'b' => 4 }");
  expect(inspect(QuickHeap.from(tied(20_000)))).toMatch(/\n {2}\.\.\. 19900 more items\n}$/);
});

it.each([20, 5000])('lives in reactive state at %i entries, and a read writes nothing', (count) => {
  const heap = reactive(QuickHeap.from(tied(count)));
  const first = computed(() => heap.peek());
  const due = new Set();
  const read = () => [heap.toSorted(), heap.clone().size, inspect(heap), first.value];
  const views = [1, 2].map((_, at) => effect(read, { scheduler: () => due.add(at) }));
  expect(due.size).toBe(0);
  heap.push('new', -1);
  expect(due.size).toBe(2);
  due.clear();
  for (const render of views) expect(render()[0][0]).toBe('new');
  expect([due.size, first.value]).toEqual([0, 'new']);
});
