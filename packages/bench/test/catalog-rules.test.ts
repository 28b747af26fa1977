// Rules that every pq queue keeps beyond the contract, which cannot ask them of outside queues.
import { ExternalSequenceHeap } from '@pq/sequence-heap/external';
import { drain, fill, range } from '@pq/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { catalog } from '../src/catalog.js';

const onDisk = {
  name: 'external-sequence-heap',
  create() {
    const queue = new ExternalSequenceHeap({ memoryLimit: 4096 });
    onTestFinished(() => queue.close());
    return queue;
  },
};
const specs = [...catalog.map(({ spec }) => spec), onDisk];
const ascending = (numbers) => numbers.toSorted((a, b) => a - b);
const scattered = (count) => range(count, (i) => (i * 7919) % count);

/** What a loop's body may do. Each new priority is above all the first ones, so a monotone queue takes it. */
const BODIES = {
  pushes: (queue, step) => fill(queue, [10_000 + step]),
  pops: (queue) => queue.pop(),
  holds: (queue, step) => (queue.pop(), fill(queue, [10_000 + step])),
  'clears and refills': (queue, step) =>
    step === 3 &&
    (queue.clear(),
    fill(
      queue,
      range(50, (i) => 10_000 + i),
    )),
  'loops again': (queue, step) => step === 3 && [...queue].forEach(() => queue.pop()),
};

describe.each(specs)('$name', (spec) => {
  it('shows a loop the entries as they were at its first step, whatever its body does', () => {
    for (const size of [5, 600]) {
      for (const [name, body] of Object.entries(BODIES)) {
        for (const paired of [false, true]) {
          const queue = fill(spec.create(), scattered(size));
          const seen = [];
          for (const value of paired ? queue.entries() : queue) {
            body(queue, seen.push(value));
            if (seen.length > size) break;
          }
          const items = paired ? seen.map(([item, priority]) => (item === priority ? item : NaN)) : seen;
          expect(ascending(items).join(), `a body that ${name}`).toBe(range(size).join());
          const { size: left } = queue;
          const rest = drain(queue);
          expect([rest.length, rest.join()]).toEqual([left, ascending(rest).join()]);
        }
      }
    }
  });

  it('looks at nothing before that step', () => {
    const queue = fill(spec.create(), [1, 2]);
    const [items, entries] = [queue[Symbol.iterator](), queue.entries()];
    fill(queue, [3]).pop();
    expect(ascending([...items])).toEqual([2, 3]);
    expect(ascending([...entries].map(([item]) => item))).toEqual([2, 3]);
  });

  // A spec passes only hints on, so these go to its class.
  const create = (options) => new (spec.create().constructor)(options);

  /** The order in which a queue made with `options` pops, or the error that refuses them. */
  function outcome(options, priorities) {
    try {
      const queue = create(options);
      priorities.forEach((priority, item) => queue.push(item, priority));
      return drain(queue);
    } catch (error) {
      expect(error.message).toMatch(/^(there is no option "\w+" here|order is "max"); \w+/);
      return 'refused';
    }
  }

  it('obeys or refuses each option that would change its order', () => {
    expect(outcome({ order: 'max' }, [1, 2, 3])).toBeOneOf(['refused', [2, 1, 0]]);
    const ties = range(40, (i) => i % 2);
    const inTurn = [...range(20, (i) => 2 * i), ...range(20, (i) => 2 * i + 1)];
    expect(outcome({ stable: true }, ties)).toBeOneOf(spec.traits?.stable ? [inTurn] : ['refused', inTurn]);
    const backwards = (a, b) => b - a;
    expect(outcome({ compare: backwards }, [1, 2, 3])).toBeOneOf(['refused', [2, 1, 0]]);
    for (const options of [{ Order: 'max' }, { comparator: backwards }, { key: (x) => -x }])
      expect(outcome(options, [1, 2, 3]), Object.keys(options)[0]).toBe('refused');
    for (const options of [backwards, [1, 2, 3]]) expect(() => create(options)).toThrow(TypeError);
  });

  it('ignores a key that could not change it', () => {
    const harmless = {
      stable: false,
      compare: undefined,
      label: 'jobs',
      Capacity: 5,
      maxSpan: 9,
    };
    expect(outcome(harmless, [2, 1, 3])).toEqual([1, 0, 2]);
  });
});

it('keeps each handle to the queue that gave it out, whatever their kinds', () => {
  const addressable = specs.filter(({ traits }) => traits?.addressable);
  expect(addressable.filter(({ traits }) => !traits.ownsHandles)).toEqual([]);
  const handles = addressable.map((spec) => spec.create().push('theirs', 1));
  for (const spec of addressable) {
    const queue = fill(spec.create(), [5]);
    for (const handle of handles) {
      expect([queue.has(handle), queue.priorityOf(handle), queue.remove(handle)]).toEqual([
        false,
        undefined,
        false,
      ]);
      expect(() => queue.update(handle, 2), spec.name).toThrow('the handle belongs to another queue');
    }
    expect([...queue.entries()]).toEqual([[5, 5]]);
  }
});
