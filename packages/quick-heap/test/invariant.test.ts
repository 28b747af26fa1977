import assert from 'node:assert/strict';
import { exercise } from '@pq/testing';
import { describe, expect, it } from 'vitest';
import { QuickHeap } from '../src/index.js';
import { BUFFER, FRONT, MAX_DEPTH } from '../src/layout.js';
import { counterOf, ENGINES, layeredHeap, layersOf } from './inspect.js';
import { PATTERNS, play } from './patterns.js';

function verifySmall({ keys, items, size }) {
  assert(keys.length % 4 === 1 && items.length === keys.length, 'whole groups');
  keys.forEach((key, at) => {
    if (at >= size) assert(key === Infinity && items[at] === undefined, 'padding');
    else assert(at === 0 || keys[(at - 1) >> 2] <= key, 'order');
  });
}

it.each([3, 1000])('a small heap keeps its invariant after every call, with a span of %i', (span) => {
  const create = () => new QuickHeap({ engine: 'js' });
  exercise({ create }, (heap) => verifySmall(heap.small), { span, steps: 1500 });
});

function verify(heap) {
  verifySmall(heap.small);
  if (heap.layered === undefined) return;
  assert.equal(heap.small.size, 0);
  const { keys, count, bound, inboxEnd, layered } = heap.layered;
  const { pushesUntilCheck } = heap;
  assert.equal(count === 0, heap.size === 0);
  for (let at = 0; at < count; at++) assert(keys[at] <= (at === 0 ? bound : keys[at - 1]), 'front');
  for (let at = FRONT; at < inboxEnd; at++) assert(keys[at] >= bound, 'inbox');
  assert(
    count + pushesUntilCheck <= Math.min(keys.length, FRONT) && inboxEnd + pushesUntilCheck <= BUFFER,
    'room',
  );

  const layers = layersOf(heap);
  assert(layers.length <= MAX_DEPTH);
  assert(bound === (layers.at(-1)?.pivot ?? Infinity), 'bound');
  assert.equal(
    layered,
    layers.reduce((sum, layer) => sum + layer.size, 0),
  );
  layers.forEach(({ pivot, size, keys, spare }, i) => {
    const isBelowUpper = (key) => i === 0 || key < layers[i - 1].pivot;
    assert(isBelowUpper(pivot), 'pivots');
    assert(keys.every((key) => key >= pivot && isBelowUpper(key)));
    assert.equal(keys.length, size);
    assert(spare <= 2, 'pages that are not full');
  });
}

describe.each(ENGINES)('the %s engine', (engine) => {
  it.each([3, 1000])('keeps its invariant after every call, with a span of %i', (span) => {
    let deepest = 0;
    const verifyAndMeasure = (heap) => {
      verify(heap);
      deepest = Math.max(deepest, heap.layered ? layersOf(heap).length : 0);
    };
    exercise({ create: () => layeredHeap({ engine }) }, verifyAndMeasure, { span, steps: 3000 });
    expect(deepest).toBeGreaterThan(2);
  });

  it.each(Object.keys(PATTERNS))('keeps its invariant on %s priorities', (name) => {
    const heap = layeredHeap({ engine });
    let pops = 0;
    play(heap, PATTERNS[name], [200, 70], 12_000, () => {
      heap.pop();
      if (pops++ % 307 === 0) verify(heap);
    });
    verify(heap);
  });

  it('thins the layers that falling priorities pile up', () => {
    const heap = layeredHeap({ engine });
    let depth = 0;
    let thinnings = 0;
    play(heap, PATTERNS.reversed, [200, 70], 30_000, () => {
      heap.pop();
      if (counterOf(heap, 'depth') < depth - 8) {
        thinnings++;
        verify(heap);
      }
      depth = counterOf(heap, 'depth');
    });
    expect(thinnings).toBeGreaterThan(2);
  });
});
