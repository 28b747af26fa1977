import type { PriorityQueue } from '@pq/core';
import { BinaryHeap, DaryHeap } from '@pq/heaps';
import { findSpec } from '../catalog.js';
import { drain } from '../workloads/loops.js';
import { type Pattern, PATTERNS } from '../workloads/priorities.js';
import { seededRandom } from '../workloads/random.js';
import type { Round, Trial } from '../workloads/trial.js';
import type { Experiment } from './experiment.js';

type Entries = [item: number, priority: number][];
type Drained = Parameters<typeof drain>[0];

/** The checksum pops this many entries of a round's last heap, so that it adds nothing to the time. */
const CHECKED_ENTRIES = 64;

function pushAll(heap: PriorityQueue<number>, entries: Entries): PriorityQueue<number> {
  for (let i = 0; i < entries.length; i++) heap.push(entries[i][0], entries[i][1]);
  return heap;
}

/** Each reads the same pairs, into a heap that has room for them. */
const BUILDERS: Record<string, (entries: Entries) => PriorityQueue<number>> = {
  'binary-pushes': (entries) => pushAll(new BinaryHeap({ capacity: entries.length }), entries),
  'binary-from': (entries) => BinaryHeap.from(entries, { capacity: entries.length }),
  'dary-pushes': (entries) => pushAll(new DaryHeap({ capacity: entries.length }), entries),
  'dary-from': (entries) => DaryHeap.from(entries, { capacity: entries.length }),
  'multiset-pushes': (entries) => pushAll(findSpec('multiset-queue').create(), entries),
};

/** Heapify too builds in O(n). It reads two columns, which it is given off the clock. */
function heapifyBuilder(
  { MinQueue }: typeof import('heapify'),
  inputs: Entries[],
): (input: number) => Drained {
  const columns = inputs.map((entries) => [0, 1].map((part) => entries.map((entry) => entry[part])));
  return (input) => {
    const [items, priorities] = columns[input];
    return new MinQueue(items.length, items, priorities, Uint32Array, Float64Array as never);
  };
}

export const build: Experiment<{ pattern: Pattern; size: number }> = {
  summary:
    'building a heap in O(n) beside n pushes into a heap or a balanced tree, on random and falling priorities',
  unit: { name: 'ns for an entry', nanoseconds: 1 },
  takes: ['sizes', 'operations'],
  defaults: Object.keys(BUILDERS),
  takesSpecs: false,
  peers: { heapify: ['heapify'] },
  cases: ({ sizes = [2 ** 10, 2 ** 15, 2 ** 20] }) =>
    (['uniform', 'reversed'] as const).flatMap((pattern) => sizes.map((size) => ({ pattern, size }))),
  async prepare(name, { pattern, size }, { operations = 2 ** 20 }): Promise<Trial> {
    // The pairs are made once, so that no round pays for collecting those of the last.
    const inputs = Array.from({ length: Math.ceil(operations / size) }, (): Entries =>
      Array.from({ length: size }, (_, item) => [item, 0.5]),
    );
    const peer = name === 'heapify' ? await import('heapify') : undefined;
    return {
      round(seed): Round {
        const random = seededRandom(seed);
        for (const entries of inputs)
          entries.forEach((entry, i) => (entry[1] = PATTERNS[pattern](i, size, random)));
        const heapOf = peer
          ? heapifyBuilder(peer, inputs)
          : (input: number): Drained => BUILDERS[name](inputs[input]);
        const run = (): number => {
          for (let input = 1; input < inputs.length; input++) heapOf(input);
          return drain(heapOf(0), Math.min(size, CHECKED_ENTRIES));
        };
        return { operations: inputs.length * size, run };
      },
    };
  },
};
