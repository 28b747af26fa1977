import { kthSmallest, type SelectOptions, smallest as keepSmallest } from '@pq/graph';
import { byPriority, type Entry } from '../contenders/peers.js';
import { seededRandom } from '../workloads/random.js';
import type { Round, Trial } from '../workloads/trial.js';
import type { Experiment } from './experiment.js';

const KEPT = 100;
/** Keeping the smallest takes a few milliseconds, so a round repeats it. */
const REPEATS = 10;
/** A round finds the medians of at least this many values. */
const LEAST_VALUES = 2 ** 18;
const FLOYD_RIVEST = 'npm-quickselect';

const common = { unit: { name: 'ms', nanoseconds: 1e6 }, takes: ['sizes' as const], takesSpecs: false };

const SHAPES: Record<string, (at: number, size: number, random: () => number) => number> = {
  random: (_, __, random) => random(),
  sorted: (at) => at + 0.5,
  reversed: (at) => 0.5 - at,
  periodic: (at) => (at % 1000) + 0.5,
  'organ-pipe': (at, size) => Math.min(at, size - at) + 0.5,
  'few-valued': (_, __, random) => Math.floor(8 * random()) + 0.5,
};

const FORMS = ['typed', 'numbers', 'objects'] as const;
type Form = (typeof FORMS)[number];
type Values = (number | Entry)[];

function valuesOf(form: Form, pattern: string, size: number, seed: number): Values {
  const random = seededRandom(seed);
  const numbers = Array.from({ length: size }, (_, at) => SHAPES[pattern](at, size, random));
  if (form === 'typed') return new Float64Array(numbers) as never;
  return form === 'numbers' ? numbers : numbers.map((priority, item) => ({ item, priority }));
}

const numberIn = (value: number | Entry): number => (typeof value === 'number' ? value : value.priority);

/** It reorders what it is given, and ours leave their input alone, so it gets a copy. */
async function floydRivest(): Promise<(values: Values, k: number, compare?: Order) => Values> {
  const { default: quickselect } = await import('quickselect');
  return (values, k, compare) => {
    const copy = values.slice();
    quickselect(copy, k - 1, 0, copy.length - 1, compare);
    return copy;
  };
}

type Order = (a: number | Entry, b: number | Entry) => number;
const byValue: Order = (a, b) => (a as number) - (b as number);
const orderFor = (form: Form): Order | undefined => (form === 'objects' ? (byPriority as Order) : undefined);

export const median: Experiment<{ size: number; values: Form; pattern: string }> = {
  ...common,
  summary: "the median of a million numbers or objects, beside npm's quickselect and Array.prototype.sort",
  defaults: ['quickselect', 'heap', 'stream'],
  peers: { [FLOYD_RIVEST]: ['quickselect'], 'array-sort': [] },
  cases: ({ sizes = [1e6] }) =>
    sizes.flatMap((size) => [
      ...FORMS.map((values) => ({ size, values, pattern: 'random' })),
      ...Object.keys(SHAPES)
        .slice(1)
        .map((pattern) => ({ size, values: 'typed' as const, pattern })),
    ]),
  async prepare(name, { size, values: form, pattern }): Promise<Trial> {
    const k = Math.ceil(size / 2);
    const compare = orderFor(form);
    const options = { compare, method: name } as SelectOptions<number | Entry>;
    const select = name === FLOYD_RIVEST ? await floydRivest() : undefined;
    const once = (values: Values): number | Entry => {
      if (name === 'array-sort')
        return values.slice().sort(compare ?? (form === 'typed' ? undefined : byValue))[k - 1];
      return select ? select(values, k, compare)[k - 1] : kthSmallest(values, k, options);
    };
    return {
      round(seed): Round {
        const length = Math.ceil(LEAST_VALUES / size);
        const inputs = Array.from({ length }, (_, at) => valuesOf(form, pattern, size, seed * length + at));
        return { operations: length, run: () => inputs.reduce((sum, each) => sum + numberIn(once(each)), 0) };
      },
    };
  },
};

type Keep = <T>(values: T[], k: number, compare?: (a: T, b: T) => number) => T[];

async function mnemonist(): Promise<Keep> {
  // Its type declarations leave this function out.
  const { nsmallest } = (await import('mnemonist')).Heap as unknown as {
    nsmallest<T>(...args: unknown[]): T[];
  };
  return (values, k, compare) => (compare ? nsmallest(compare, k, values) : nsmallest(k, values));
}

async function keeperOf(name: string): Promise<Keep> {
  if (name !== FLOYD_RIVEST) return name === 'mnemonist' ? mnemonist() : keepSmallest;
  const select = await floydRivest();
  const keep = (values: Values, k: number, compare?: Order): Values =>
    select(values, Math.min(k, values.length), compare)
      .slice(0, k)
      .sort(compare ?? byValue);
  return keep as Keep;
}

export const smallest: Experiment<{ size: number; values: Form }> = {
  ...common,
  summary: `the ${KEPT} smallest of a million numbers or objects, beside mnemonist and npm's quickselect`,
  defaults: ['smallest'],
  peers: { mnemonist: ['mnemonist'], [FLOYD_RIVEST]: ['quickselect'] },
  cases: ({ sizes = [1e6] }) => sizes.flatMap((size) => FORMS.map((values) => ({ size, values }))),
  async prepare(name, { size, values: form }): Promise<Trial> {
    const keep = await keeperOf(name);
    return {
      round(seed): Round {
        const values = valuesOf(form, 'random', size, seed);
        const once = (): number[] => Array.from(keep(values, KEPT, orderFor(form)), numberIn);
        const run = (): number =>
          Array.from({ length: REPEATS }, once)
            .flat()
            .reduce((sum, value, i) => sum + (i + 1) * value, 0);
        return { operations: REPEATS, run };
      },
    };
  },
};
