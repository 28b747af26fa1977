import { HeapQueue } from '@pq/heaps/p-queue';
import { seededRandom } from '../workloads/random.js';
import type { Round, Trial } from '../workloads/trial.js';
import type { Experiment } from './experiment.js';

/** How many different priorities the tasks have. */
const PRIORITIES = { one: 1, ten: 10, 'all different': 2 ** 40 };

export const pQueue: Experiment<{ priorities: keyof typeof PRIORITIES; size: number }> = {
  summary:
    'p-queue with HeapQueue as its queueClass, beside its own: add N tasks, and run them eight at a time',
  unit: { name: 'µs for a task', nanoseconds: 1000 },
  takes: ['sizes', 'operations'],
  defaults: ['heap-queue'],
  takesSpecs: false,
  peers: { 'p-queue': ['p-queue'] },
  cases: ({ sizes = [1000, 100_000] }) =>
    sizes.flatMap((size) =>
      Object.keys(PRIORITIES).map((priorities) => ({ priorities: priorities as 'one', size })),
    ),
  async prepare(name, { priorities, size }, { operations = 2 ** 15 }): Promise<Trial> {
    const { default: PQueue } = await import('p-queue');
    const options = name === 'p-queue' ? { concurrency: 8 } : { concurrency: 8, queueClass: HeapQueue };
    const lives = Math.ceil(operations / size);
    return {
      round(seed): Round {
        const random = seededRandom(seed);
        const drawn = Array.from({ length: size }, () => Math.floor(random() * PRIORITIES[priorities]));
        async function run(): Promise<number> {
          let checksum = 0;
          for (let life = 0; life < lives; life++) {
            const queue = new PQueue(options);
            drawn.forEach((priority, id) =>
              queue.add(() => (checksum = (31 * checksum + id) | 0), { priority }),
            );
            await queue.onIdle();
          }
          return checksum;
        }
        return { operations: lives * size, run };
      },
    };
  },
};
