// Selection on inputs large enough to be sampled, and on streams.
import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { range, seededRandom } from '@pq/testing';
import { describe, expect, it } from 'vitest';
import {
  kthLargest,
  kthSmallest,
  largestAsync,
  mergeSorted,
  mergeSortedAsync,
  smallest,
  smallestAsync,
} from '../src/index.js';

const SIZE = 40_000;
const byValue = (a, b) => a - b;

const PATTERNS = {
  random: (_, random) => random() - 0.5,
  sorted: (i) => i,
  reversed: (i) => -i,
  equal: () => 7,
  'two-valued': (i) => i % 2,
  'few-valued': (_, random) => Math.floor(9 * random()),
  periodic: (i) => i % 34,
  'organ pipe': (i) => Math.min(i, SIZE - i),
  'mostly infinite': (i, random) => [Infinity, -Infinity, random()][i % 3],
};

describe.each(Object.keys(PATTERNS))('on %s input', (pattern) => {
  it.each([300, SIZE])('finds any place among %i values, and leaves them alone', (size) => {
    const random = seededRandom(size);
    const values = Object.freeze(range(size, (i) => PATTERNS[pattern](i, random)));
    const typed = new Float64Array(values);
    const sorted = typed.toSorted();
    for (const k of [
      1,
      2,
      20,
      size / 4,
      size / 2,
      size / 2 + 1,
      size - 9,
      size,
      Math.ceil(size * random()),
    ]) {
      const found = [
        kthSmallest(values, k),
        kthSmallest(typed, k),
        kthLargest(typed, size + 1 - k),
        kthSmallest(values, k, { compare: byValue }),
        kthLargest(values, k, { compare: (a, b) => (a > b ? -1 : 1) }),
        kthSmallest(values, k, { key: (value) => value }),
        kthSmallest(values, k, { key: (value) => [1, value] }),
      ];
      assert(
        found.every((value) => value === sorted[k - 1]),
        `place ${k}: ${found}`,
      );
    }
    assert.deepEqual([...typed], values);
  });
});

it('takes about one and a half comparisons a value for a median', () => {
  let calls = 0;
  kthSmallest(range(10 * SIZE, seededRandom(1)), 5 * SIZE, { compare: (a, b) => (calls++, a - b) });
  expect(calls / (10 * SIZE)).toBeLessThan(1.9);
});

it.each([1, -1])('is right, in n log n, when the sample misleads it (%i)', (sign) => {
  // The values that are read first, which are the sample, all lie at one end.
  const values = [];
  let reads = 0;
  const lazy = new Proxy(
    range(SIZE, () => 0),
    {
      get: (target, at) => (/^\d/.test(String(at)) ? (values[at] ??= sign * ++reads) : target[at]),
    },
  );
  expect(Math.abs(kthSmallest(lazy, SIZE / 2))).toBe(SIZE / 2 + (sign < 0));
  let calls = 0;
  expect(Math.abs(kthSmallest(values, SIZE / 2, { compare: (a, b) => (calls++, a - b) }))).toBe(
    SIZE / 2 + (sign < 0),
  );
  expect(calls).toBeLessThan(2 * SIZE * Math.log2(SIZE));
});

it.each([0, 12_345, SIZE - 1])('refuses NaN, or a value of another type, at place %i', (at) => {
  const values = range(SIZE, seededRandom(2));
  expect(() => kthSmallest(values.with(at, '1'), 9)).toThrow('different types');
  for (const input of [values.with(at, NaN), new Float64Array(values).with(at, NaN)])
    for (const options of [{}, { compare: byValue }])
      expect(() => kthSmallest(input, SIZE / 2, options)).toThrow('NaN');
});

const slowly = (values) => Readable.from(values, { highWaterMark: 1 });

async function all(stream) {
  const values = [];
  for await (const value of stream) values.push(value);
  return values;
}

describe('streams', () => {
  it('give what arrays give', async () => {
    const words = ['pear', 'fig', 'banana', 'apple'];
    expect(await smallestAsync(slowly(words), 2)).toEqual(['apple', 'banana']);
    expect(await largestAsync(slowly(words), 9, { key: (word) => word.length })).toEqual([
      'banana',
      'apple',
      'pear',
      'fig',
    ]);
    expect(await smallestAsync([3, 1, 2], 2, (a, b) => b - a)).toEqual([3, 2]);
    const inputs = [['a1', 'c1'], [], ['a2', 'b2'], ['a3']];
    const byLetter = (a, b) => a.charCodeAt(0) - b.charCodeAt(0);
    const mixed = inputs.map((input, at) => (at < 3 ? slowly(input) : input));
    expect(await all(mergeSortedAsync(mixed, byLetter))).toEqual([...mergeSorted(inputs, byLetter)]);
  });

  it('are closed when a value is refused', async () => {
    const stream = slowly([1, NaN, 2, 3, 4]);
    await expect(smallestAsync(stream, 2)).rejects.toThrow('NaN has no order');
    expect(stream.destroyed).toBe(true);
  });

  it('are all closed when a merge stops early, or meets a value out of order', async () => {
    const open = () => [slowly([1, 5, 2, 9, 9]), slowly(range(99, (i) => i))];
    const [stopped, failed] = [open(), open()];
    for await (const value of mergeSortedAsync(stopped)) if (value > 0) break;
    await expect(all(mergeSortedAsync(failed))).rejects.toThrow(
      'iterables[0] is not sorted: 2 comes after 5',
    );
    expect([...stopped, ...failed].map(({ destroyed }) => destroyed)).toEqual([true, true, true, true]);
  });

  it('do not hold up the error of another by being silent', async () => {
    const [silent, broken] = [1, 2].map(() => new Readable({ objectMode: true, read() {} }));
    const merged = all(mergeSortedAsync([silent, broken]));
    broken.destroy(new Error('disk'));
    await expect(merged).rejects.toThrow('disk');
    silent.push(1);
    await new Promise((resolve) => silent.on('close', resolve));
  });

  it('are pointed to their own functions', async () => {
    expect(() => smallest(slowly([]), 1)).toThrow('values is a stream; use smallestAsync');
    expect(() => kthLargest(slowly([]), 1)).toThrow('use largestAsync');
    expect(() => mergeSorted([[], slowly([])])).toThrow('iterables[1] is a stream; use mergeSortedAsync');
    await expect(smallestAsync(5, 1)).rejects.toThrow('values is 5');
  });
});
