import { describe, expect, it } from 'vitest';
import { FourAryHeap } from '../src/four-ary-heap.js';

const KEYS = [-Infinity, -1.5, -0, 0, 1, 1, 2, 3, 5, 8, 2 ** 53, Infinity];

/** The same keys on every run, with many ties. */
function draw(seed: number): (below: number) => number {
  return (below) => (seed = (seed * 48271) % 2147483647) % below;
}

function isSound({ keys, items, size }: FourAryHeap<{ key: number }>): boolean {
  return (
    keys.length % 4 === 1 &&
    items.length === keys.length &&
    keys.every((key, at) =>
      at < size
        ? Object.is(items[at]?.key, key) && (at === 0 || keys[(at - 1) >> 2] <= key)
        : key === Infinity && items[at] === undefined,
    )
  );
}

function built(size: number): FourAryHeap<{ key: number }> {
  const next = draw(size + 1);
  const heap = new FourAryHeap<{ key: number }>();
  for (let i = 0; i < size; i++) {
    const key = KEYS[next(KEYS.length)];
    heap.append({ key }, key);
  }
  heap.heapify();
  return heap;
}

describe('FourAryHeap', () => {
  it('keeps its invariant and its items through pushes, pops, removals and replacements', () => {
    const next = draw(7);
    const heap = new FourAryHeap<{ key: number }>();
    const held = new Set<unknown>();
    for (let step = 0; step < 4000; step++) {
      const item = { key: KEYS[next(KEYS.length)] };
      const move = heap.size === 0 ? 0 : next(step % 1000 < 500 ? 9 : 4);
      if (move === 1) {
        const at = next(heap.size);
        held.delete(heap.items[at]);
        heap.removeAt(at);
      } else if (move === 2 || move === 3) {
        const first = heap.items[0];
        if (move === 3) {
          heap.append(item, item.key);
          held.add(item);
        }
        expect(heap.pop()).toBe(first);
        held.delete(first);
      } else {
        heap.push(item, item.key);
        held.add(item);
      }
      expect(isSound(heap)).toBe(true);
      expect(new Set(heap.items.filter((each) => held.has(each))).size).toBe(held.size);
      expect(heap.size).toBe(held.size);
    }
  });

  it('builds a heap of any size', () => {
    for (let size = 0; size < 90; size++) expect(isSound(built(size))).toBe(true);
  });

  it('makes a copy that pops the same items, and shares nothing', () => {
    const heap = built(50);
    const copy = heap.copy();
    const popped = Array.from({ length: 50 }, () => copy.pop());
    for (const item of popped) expect(heap.pop()).toBe(item);
  });

  it('keeps its arrays when cleared, unless they are long', () => {
    for (const [size, length] of [
      [4096, 4097],
      [4098, new FourAryHeap().keys.length],
    ]) {
      const heap = built(size);
      heap.clear();
      expect([heap.size, heap.keys.length, isSound(heap)]).toEqual([0, length, true]);
    }
  });
});
