import { expect, it, onTestFinished } from 'vitest';
import { connectToNewServer, serverVersion } from '../src/contenders/redis-server.js';
import { bullQueue, ourQueue } from '../src/contenders/shared-queues.js';

it.skipIf(serverVersion() === undefined)('both queues on Redis do the same work', async () => {
  const { client, stop } = await connectToNewServer();
  onTestFinished(stop);

  for (const open of [ourQueue, bullQueue]) {
    const queue = await open(client, 'tasks');
    await queue.push({ number: 2 }, 2);
    await queue.pushMany([3, 1].map((number) => [{ number }, number]));
    expect(await queue.size()).toBe(3);
    const handled = [];
    const work = await queue.hire(3, 1, ({ number }) => handled.push(number));
    await work();
    expect([handled, await queue.size()]).toEqual([[1, 2, 3], 0]);
  }
});
