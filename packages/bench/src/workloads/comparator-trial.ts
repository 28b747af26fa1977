import { draw } from './priorities.js';
import { seededRandom } from './random.js';
import type { Round, Trial } from './trial.js';

export interface Job {
  due: number;
  id: number;
  name: string;
}

export interface ComparedQueue<T> {
  push(item: T): unknown;
  pop(): T | undefined;
}

/** One order, in the two forms that libraries take. */
export interface Order<T> {
  compare(a: T, b: T): number;
  less(a: T, b: T): boolean;
}

export type MakeQueue = <T>(order: Order<T>) => ComparedQueue<T>;

interface JobOrder extends Order<Job> {
  /** Makes a job from a time between 0 and a few. */
  job(due: number, id: number): Job;
}

const BY_DUE: Order<Job> = { compare: (a, b) => a.due - b.due, less: (a, b) => a.due < b.due };
const plain = (due: number, id: number): Job => ({ due, id, name: '' });
const coarse = (due: number, id: number): Job => plain(Math.floor(8 * due) / 8, id);

export const ORDERS = {
  'one field': { ...BY_DUE, job: plain },
  'two fields': {
    compare: (a, b): number => a.due - b.due || a.id - b.id,
    less: (a, b): boolean => a.due < b.due || (a.due === b.due && a.id < b.id),
    job: coarse,
  },
  'many ties': { ...BY_DUE, job: coarse },
  localeCompare: {
    compare: (a, b): number => a.name.localeCompare(b.name),
    less: (a, b): boolean => a.name.localeCompare(b.name) < 0,
    job(time, id): Job {
      const ticks = Math.floor(1e7 * time);
      return { due: ticks / 1e7, id, name: `é${1e9 + ticks}` };
    },
  },
  'after others': { ...BY_DUE, job: plain },
} satisfies Record<string, JobOrder>;

/** Each fills a new queue with N jobs. Then it pops half, pops all, or pops and pushes 3N times. */
export const WORKLOADS = ['half', 'sort', 'hold'] as const;

export type ComparatorCase = {
  order: keyof typeof ORDERS;
  workload: (typeof WORKLOADS)[number];
  size: number;
};

/** As in a large program, where V8 can no longer inline any one comparator into the library. */
function runOthers(make: MakeQueue): void {
  const random = seededRandom(0);
  function sort<T>(order: Order<T>, item: (value: number) => T): void {
    const queue = make(order);
    for (let i = 0; i < 2000; i++) queue.push(item(random()));
    for (let i = 0; i < 2000; i++) queue.pop();
  }
  for (let round = 0; round < 20; round++) {
    sort({ compare: (a, b) => a.x - b.x, less: (a, b) => a.x < b.x }, (x: number) => ({ x }));
    sort({ compare: (a, b) => b[0] - a[0], less: (a, b) => b[0] < a[0] }, (x: number) => [x]);
    sort({ compare: (a, b) => a.at.t - b.at.t, less: (a, b) => a.at.t < b.at.t }, (t: number) => ({
      at: { t },
    }));
  }
}

/** The jobs are made as they are pushed. An operation is a push, with its share of the pops. */
export function comparatorTrial(make: MakeQueue, setting: ComparatorCase, minOperations: number): Trial {
  const { size, workload } = setting;
  const order: JobOrder = ORDERS[setting.order];
  const { job } = order;
  if (setting.order === 'after others') runOthers(make);
  const pushes = workload === 'hold' ? 4 * size : size;
  const pops = { half: (size + 1) >> 1, sort: size, hold: 0 }[workload];
  const operations = pushes * Math.ceil(minOperations / pushes);

  function life(times: Float64Array, from: number): number {
    const queue = make(order);
    let checksum = 0;
    for (let id = 0; id < size; id++) queue.push(job(times[from + id], id));
    for (let left = pops; left > 0; left--) checksum += left * (queue.pop() as Job).due;
    for (let id = size; id < pushes; id++) {
      const { due } = queue.pop() as Job;
      queue.push(job(due + times[from + id], id));
      checksum += due;
    }
    return checksum;
  }

  return {
    round(seed): Round {
      const times = draw(operations, seededRandom(seed));
      function run(): number {
        let checksum = 0;
        for (let from = 0; from < operations; from += pushes) checksum += life(times, from);
        return checksum;
      }
      return { operations, run };
    },
  };
}
