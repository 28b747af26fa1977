import assert from 'node:assert/strict';
import { seededRandom } from '@pq/testing';
import PQueue from 'p-queue';
import { expect, it } from 'vitest';
import { HeapQueue } from '../src/p-queue.js';

/** Plays one seeded script on a queue, and returns all that could be seen of it. */
async function play(options, seed, priorities) {
  const random = seededRandom(seed);
  const pick = (values) => values[Math.floor(random() * values.length)];
  const queue = new PQueue({ concurrency: 2, ...options });
  const log = [];
  const controllers = [];
  for (let step = 0; step < 1500; step++) {
    const roll = random();
    const priority = pick(priorities);
    const sharedId = `shared ${Math.floor(5 * random())}`;
    if (roll < 0.35) {
      void queue.add(async () => log.push(step), { priority, id: roll < 0.1 ? sharedId : undefined });
    } else if (roll < 0.55) {
      const controller = new AbortController();
      controllers.push(controller);
      queue
        .add(async () => log.push(step), {
          priority,
          signal: controller.signal,
          id: roll < 0.45 ? sharedId : undefined,
        })
        .catch(() => log.push(-step));
    } else if (roll < 0.65) {
      pick(controllers.slice(-30))?.abort();
    } else if (roll < 0.8) {
      try {
        queue.setPriority(roll < 0.72 ? sharedId : String(Math.floor((step * random()) / 2)), priority ?? 0);
      } catch (error) {
        log.push(`${error}`);
      }
    } else if (roll < 0.802) {
      queue.clear();
    } else {
      await null;
    }
    log.push([queue.size, queue.sizeBy({ priority })]);
  }
  await queue.onIdle();
  return log;
}

it.each([[[undefined]], [[-1, 0, -0, 1, undefined]], [Array.from({ length: 300 }, (_, i) => i / 7 - 20)]])(
  "runs in lockstep with p-queue's own queue",
  async (priorities) => {
    for (const seed of [1, 2, 3]) {
      const expected = await play({}, seed, priorities);
      assert.deepEqual(await play({ queueClass: HeapQueue }, seed, priorities), expected);
    }
  },
);

it('takes infinite priorities, and refuses one that is no number', () => {
  const queue = new HeapQueue();
  for (const [run, priority] of [
    ['d', -Infinity],
    ['a', Infinity],
    ['c', 0],
    ['b', Infinity],
  ])
    queue.enqueue(run, { priority, id: run });
  expect(() => queue.enqueue('e', { priority: NaN })).toThrow('priority NaN has no order');
  expect(() => queue.setPriority('a', '1')).toThrow('priority "1" is not a number');
  expect([1, 2, 3, 4, 5].map(() => queue.dequeue())).toEqual(['a', 'b', 'c', 'd', undefined]);
});
