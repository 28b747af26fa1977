import { installedVersion } from '../contenders/installed.js';
import { connectToNewServer, serverVersion } from '../contenders/redis-server.js';
import { bullQueue, ourQueue, type SharedQueue, type Task } from '../contenders/shared-queues.js';
import { UNMEASURED_ROUNDS } from '../runner/judge.js';
import { seededRandom } from '../workloads/random.js';
import type { Round, Trial } from '../workloads/trial.js';
import type { Experiment } from './experiment.js';

const ENTRIES_PER_ROUND = 5000;
const BATCH = 1000;
const CONCURRENCY = 100;
/** BullMQ takes whole numbers from 1 to about 2^21. */
const PRIORITIES = 2 ** 20;

type Entries = [Task, number][];

function drawEntries(seed: number, length: number): Entries {
  const random = seededRandom(seed);
  return Array.from({ length }, (_, number) => [
    { number, url: `https://example.com/pages/${seed}/${number}` },
    1 + Math.floor(PRIORITIES * random()),
  ]);
}

async function pushInBatches(queue: SharedQueue, entries: Entries): Promise<number> {
  for (let at = 0; at < entries.length; at += BATCH) await queue.pushMany(entries.slice(at, at + BATCH));
  return queue.size();
}

/** Each readies a new queue, outside the timing, and gives the timed part. */
const WORKLOADS: Record<string, (queue: SharedQueue, entries: Entries) => Promise<Round['run']>> = {
  'push, one at a time': async (queue, entries) => async () => {
    for (const [task, priority] of entries) await queue.push(task, priority);
    return queue.size();
  },
  [`push, ${BATCH} at a time`]: async (queue, entries) => () => pushInBatches(queue, entries),
  async [`take and ack, ${CONCURRENCY} at once`](queue, entries) {
    await pushInBatches(queue, entries);
    let sum = 0;
    const work = await queue.hire(entries.length, CONCURRENCY, ({ number }) => (sum += number));
    return () => work().then(() => sum);
  },
};

export const redis: Experiment<{ workload: string }> = {
  summary: 'a RedisQueue beside BullMQ, each on a redis-server that it starts on loopback',
  unit: { name: 'µs for an entry', nanoseconds: 1000 },
  takes: ['operations'],
  defaults: ['redis-queue'],
  takesSpecs: false,
  peers: { bullmq: ['bullmq', 'ioredis'] },
  cases: () => Object.keys(WORKLOADS).map((workload) => ({ workload })),
  async checkInput(): Promise<void> {
    if (serverVersion() === undefined)
      throw new RangeError('redis-server is not installed (on Debian: apt install redis-server)');
    if (installedVersion('ioredis') === undefined)
      throw new RangeError('ioredis is not installed; add it with: npm install ioredis');
  },
  async prepare(name, { workload }, { operations = ENTRIES_PER_ROUND, rounds = 5 }): Promise<Trial> {
    const { client } = await connectToNewServer();
    const runs: Round['run'][] = [];
    for (let seed = 1; seed <= UNMEASURED_ROUNDS + rounds; seed++) {
      const queue = await (name === 'bullmq' ? bullQueue : ourQueue)(client, `round-${seed}`);
      runs[seed] = await WORKLOADS[workload](queue, drawEntries(seed, operations));
    }
    return { round: (seed) => ({ operations, run: runs[seed] }) };
  },
  conclude: () => ({ notes: [`Redis ${serverVersion()}, saving nothing.`] }),
};
