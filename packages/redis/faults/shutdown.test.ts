// What `close` waits for, and what it reports.
import { range } from '@pq/testing';
import { describe, expect, it } from 'vitest';
import { RedisQueue } from '../src/index.js';
import { ALL_CLIENTS, connectTo, open, until } from '../test/servers.js';
import { run, start } from './programs.js';
import { proxyTo } from './proxy.js';

describe.each(Object.keys(ALL_CLIENTS))('close, on %s', (library) => {
  it('waits for a pushMany that nobody awaited', async () => {
    const { url, admin } = await start();
    const { client, end } = await ALL_CLIENTS[library](url);
    const queue = new RedisQueue(client, 'q');
    void queue.pushMany(range(5000).map((i) => [i, i]));
    await queue.close();
    await end();
    expect(await open(admin).size()).toBe(5000);
  });
});

it('close rejects when a pop gets no answer', async () => {
  const { port, admin } = await start();
  const proxy = await proxyTo(port);
  const queue = new RedisQueue(await connectTo(proxy.url), 'q');
  await open(admin).push('a', 1);
  let isHeld = false;
  proxy.onReply = () => new Promise(() => (isHeld = true));
  const waiting = queue.pop({ wait: Infinity });
  await until(() => isHeld);
  await expect(queue.close()).rejects.toThrow('an entry may be lost');
  expect(await waiting).toBe(undefined);
});

it.each(['redis4', 'redis5', 'redis'])(
  'a process exits if %s is closed at any step of a wait',
  async (name) => {
    const { url } = await start();
    const program = `
    import { RedisQueue } from '@pq/redis';
    import { createClient } from '${name}';
    const client = createClient({ url: process.env.REDIS_URL });
    await client.on('error', console.error).connect();
    for (let turns = 0; turns < 40; turns++) {
      const queue = new RedisQueue(client, 'q');
      const waiting = queue.pop({ wait: Infinity });
      for (let turn = 0; turn < turns; turn++) await (turn % 4 ? new Promise(setImmediate) : client.ping());
      await queue.close();
      await waiting;
    }
    await client.quit();`;
    expect(await run(program, url).exit).toEqual([0, null]);
  },
);
