import { drainsAs, endOf, leftWaiting, LONG, mustTake, refuses, same, until } from './expect.js';
import type { AsyncLease, AsyncRule, AsyncSubject } from './subject.js';

// A queue that opts in takes more options than `AsyncSubject` may ask of all.
const delayed = (delay: unknown, id?: string): { id?: string } => ({ delay, id }) as { id?: string };
const release = (lease: AsyncLease, options: object): Promise<boolean> =>
  (lease.release as (options: object) => Promise<boolean>)(options);

const waits = (queue: AsyncSubject, size: number): Promise<void> =>
  until('the end of a delay', async () => (await queue.size()) === size);

export const delayRules: AsyncRule[] = [
  {
    name: 'delay',
    promise: 'hides a delayed entry as it does a leased one',
    async check(queue): Promise<void> {
      await queue.push('far', 0, delayed(LONG, 'far'));
      await queue.pushMany([['far too', 0, delayed(LONG)] as never, ['now', 2]]);
      await queue.push('again', 0, { id: 'far' });
      same('update() of a delayed entry', await queue.update('far', 1), false);
      same('remove() of a delayed entry', await queue.remove('far'), false);
      await drainsAs(queue, ['now']);
      same('peek() at a delayed entry', await queue.peek(), undefined);
      for (const delay of [-1, NaN, Infinity])
        await refuses(`a delay of ${delay}`, queue.push('bad', 0, delayed(delay)), 'RangeError');
      await queue.clear();
      await queue.push('anew', 0, { id: 'far' });
      await drainsAs(queue, ['anew']);
    },
  },
  {
    name: 'due',
    promise: 'lets a delayed entry wait by its priority once it is due, as a first attempt',
    async check(queue): Promise<void> {
      await queue.push('b', 2, delayed(5));
      await queue.push('a', 1, delayed(15));
      await queue.push('c', 3);
      await waits(queue, 3);
      const lease = await mustTake(queue);
      same('the first entry and its attempt', [lease.item, lease.attempt], ['a', 1]);
      await drainsAs(queue, ['b', 'c']);
    },
  },
  {
    name: 'wait-for-delay',
    promise: 'wakes a waiting call when an entry falls due',
    async check(queue): Promise<void> {
      await queue.push('far', 0, delayed(LONG));
      const waiting = await leftWaiting('pop({ wait })', queue.pop({ wait: LONG }));
      await queue.push('soon', 1, delayed(10));
      same('the item that it gave', (await waiting())?.item, 'soon');
    },
  },
  {
    name: 'backoff',
    promise: 'releases an entry with a delay, which is no attempt, or with a new priority',
    async check(queue): Promise<void> {
      await queue.push('a', 1);
      const first = await mustTake(queue);
      same('release({ delay, priority })', await release(first, { delay: 5, priority: 7 }), true);
      same('ack() after it', await first.ack(), false);
      const second = await endOf('take({ wait })', queue.take({ lease: LONG, wait: LONG }));
      same('its priority and attempt', [second?.priority, second?.attempt], [7, 2]);
      await queue.push('b', 9);
      await release(second as AsyncLease, { priority: 9 });
      same('release({ delay })', await release(await mustTake(queue), { delay: LONG }), true);
      await drainsAs(queue, ['a']);
    },
  },
];
