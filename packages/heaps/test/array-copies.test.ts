// Cloning, saving, printing and watching the heaps that take a numeric priority and have no handles.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { drain, fill, range } from '@pq/testing';
import { describe, expect, it } from 'vitest';
import { computed, effect, reactive } from 'vue';
import { BinaryHeap, BottomUpDaryHeap, DaryHeap, MinMaxHeap } from '../src/index.js';

const tied = (count) => range(count, (id) => [`job ${id}`, (id * 7919) % 13]);

describe.each(
  [
    [BinaryHeap, { order: 'max' }],
    [BinaryHeap, { bottomUp: true }],
    [BinaryHeap, { capacity: 5000 }],
    [DaryHeap, {}],
    [DaryHeap, { arity: 7, order: 'max' }],
    [DaryHeap, { capacity: 5000 }],
    [BottomUpDaryHeap, {}],
    [MinMaxHeap, { limit: 30, keep: 'largest' }],
    [MinMaxHeap, { capacity: 5000 }],
  ].map(([Class, options]) => [Class.name, options, Class]),
)('%s %j', (name, options, Class) => {
  it('makes a clone that goes on exactly as it does, and shares nothing', () => {
    for (let count = 0; count < 45; count++) {
      const heap = Class.from(tied(count), options);
      const [first, second] = [heap.clone(), heap].map((each) => {
        for (const [item, priority] of tied(25)) each.push(`late ${item}`, priority);
        return [each.constructor, each.keys.constructor, drain(each)];
      });
      assert.deepEqual(first, second);
    }
  });

  it('saves its entries in leaving order, and loads them back through JSON', () => {
    const heap = Class.from([...tied(20), ['never', Infinity], ['now', -Infinity]], options);
    const saved = heap.toJSON();
    const loaded = Class.from(JSON.parse(JSON.stringify(heap)), options).toJSON();
    assert.deepEqual(new Map(loaded), new Map(saved));
    for (const [at, [item, priority]] of saved.entries())
      assert.deepEqual([heap.peekPriority(), heap.pop(), loaded[at][1]], [priority, item, priority]);
    expect(heap.size).toBe(0);
  });

  it('prints as a Map does', () => {
    const heap = Class.from([['a', 1]], options);
    expect(inspect(heap)).toBe(`${name}(1) { 'a' => 1 }`);
    expect(inspect(fill(heap, [1, 1]), { maxArrayLength: 0 })).toBe(`${name}(3) { ... 3 more items }`);
  });

  it('is not written to by a read, so two views of it in reactive state each render once a change', () => {
    const heap = reactive(Class.from(tied(20), options));
    const read = () => [heap.toSorted(), heap.toJSON(), [...heap], heap.clone().size, inspect(heap)];
    const due = new Set();
    const views = [1, 2].map((_, at) => effect(read, { scheduler: () => due.add(at) }));
    expect(due.size).toBe(0);
    heap.push('new', 6);
    expect(due.size).toBe(2);
    due.clear();
    for (const render of views) expect(render()[0]).toContain('new');
    expect(due.size).toBe(0);
  });

  it('keeps every view of it up to date', () => {
    const plain = new Class(options);
    const heap = reactive(new Class(options));
    const first = computed(() => heap.peek());
    let sorted;
    effect(() => (sorted = heap.toSorted()));
    for (const [step, entry] of tied(70).entries()) {
      for (const each of [plain, heap]) {
        if (step === 50) each.clear();
        else if (step % 4 === 3) each.pop();
        else each.push(...entry);
      }
      assert.deepEqual([first.value, sorted], [plain.peek(), plain.toSorted()]);
    }
  });
});

it('says what is wrong with an entry', () => {
  expect(() => DaryHeap.from([3, 1])).toThrow('an entry is 3; it must be [item, priority]');
  expect(() => DaryHeap.from([['a', '1']])).toThrow('priority "1" is not a number');
  expect(() => DaryHeap.from([['a', null]])).toThrow('priority null is not a number');
});

it("leaves a subclass's own clone free to read the heap", () => {
  class Mine extends DaryHeap {
    clone() {
      return DaryHeap.from(this.entries());
    }
  }
  expect(drain(fill(new Mine(), [2, 1]).clone())).toEqual([1, 2]);
});
