import { checkInteger } from '@pq/core/internal';
import { kthSmallest, type SelectOptions } from '@pq/graph';
import { selectByInsertionSort, selectBySortedArray } from '../baselines/selection.js';
import { seededRandom } from '../workloads/random.js';
import type { Round, Trial } from '../workloads/trial.js';
import type { Experiment } from './experiment.js';

/** 1A and 1B sort by insertion: this many values take a second or so, and a million take minutes. */
const MOST_INSERTED = 2 ** 16;

const FLOYD_RIVEST = 'npm-quickselect';

type Select = (values: number[], rank: number) => number;

const BASELINES: Record<string, Select> = {
  'insertion-sort': selectByInsertionSort,
  'sorted-array': selectBySortedArray,
  'typed-array-sort': (values, rank) => new Float64Array(values).sort()[rank - 1],
};

async function selectorOf(name: string): Promise<Select> {
  if (name !== FLOYD_RIVEST) {
    const method = name as SelectOptions<number>['method'];
    return BASELINES[name] ?? ((values, rank): number => kthSmallest(values, rank, { method }));
  }
  const { default: quickselect } = await import('quickselect');
  return (values, rank) => {
    // It reorders what it is given, and the others leave their input alone.
    const copy = values.slice();
    quickselect(copy, rank - 1);
    return copy[rank - 1];
  };
}

/** The powers of ten below the median, and the median. */
function defaultRanks(size: number): number[] {
  const median = Math.ceil(size / 2);
  return [...Array.from({ length: Math.ceil(Math.log10(median)) }, (_, power) => 10 ** power), median];
}

export const selection: Experiment<{ size: number; rank: number }> = {
  summary: "the k-th smallest number by Weiss's 1A, 1B, 6A and 6B, quickselect and sorting, across k",
  unit: { name: 'ns for a value', nanoseconds: 1 },
  takes: ['sizes', 'ranks', 'operations'],
  defaults: ['heap', 'stream', 'quickselect', 'insertion-sort', 'sorted-array'],
  takesSpecs: false,
  // The fastest sort that JavaScript has for numbers, and the fastest selection that npm has.
  peers: { 'typed-array-sort': [], [FLOYD_RIVEST]: ['quickselect'] },
  cases: ({ sizes = [1e6], ranks }) =>
    sizes.flatMap((size) =>
      (ranks ?? defaultRanks(size)).map((rank) => ({ size, rank: checkInteger('a rank', rank, 1, size) })),
    ),
  obstacle(name, { size, rank }) {
    const inserted = { 'insertion-sort': size, 'sorted-array': rank }[name] ?? 0;
    return inserted > MOST_INSERTED ? `quadratic, and it would sort over ${MOST_INSERTED} values` : undefined;
  },
  async prepare(name, { size, rank }, { operations = 2 ** 19 }): Promise<Trial> {
    const select = await selectorOf(name);
    return {
      round(seed): Round {
        const random = seededRandom(seed);
        const inputs = Array.from({ length: Math.ceil(operations / size) }, () =>
          Array.from({ length: size }, random),
        );
        return {
          operations: inputs.length * size,
          run: () => inputs.reduce((sum, values) => sum + select(values, rank), 0),
        };
      },
    };
  },
};
