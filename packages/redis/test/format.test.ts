import { readFileSync } from 'node:fs';
import { beforeEach, expect, it } from 'vitest';
import { describeOnServer, open, until } from './servers.js';

describeOnServer('the stored format', (server) => {
  const fixture = JSON.parse(readFileSync(new URL('fixtures/format-1.json', import.meta.url), 'utf8'));
  const codec = { encode: (item) => item, decode: (data) => data };
  beforeEach(() => server.admin.pipeline([['flushall'], ...fixture]).exec());

  it('opens version 1', async () => {
    const queue = open(server.admin, 'a {b}', { order: 'max', codec });
    await queue.push('new', 2.5, { id: 'new' });
    await queue.push('again', 9, { id: 'held' });
    const leases = await queue.takeMany(9);
    expect(leases.map(({ id, item, priority, attempt }) => [id, item, priority, attempt])).toEqual([
      ['bytes', Buffer.from([0, 255]), Infinity, 1],
      ['ended', '{"n":1}', 2.5, 3],
      ['a tie', 'é', 2.5, 1],
      ['new', 'new', 2.5, 1],
      ['zero', '', 0, 1],
    ]);
  });

  it('refuses another version, and leaves it alone', async () => {
    await server.admin.hset('pq:{a %7Bb%7D}:entries', '', '2 anything');
    const queue = open(server.admin, 'a {b}', { order: 'max' });
    for (const call of [() => queue.size(), () => queue.clear(), () => queue.push(1, 1)])
      await expect(call()).rejects.toThrow('stored in format 2, and this release reads only format 1');
    expect(await server.admin.dbsize()).toBe(3);
  });
});

describeOnServer('beside a worker of 0.1', (server) => {
  const script = readFileSync(new URL('fixtures/script-0.1.lua', import.meta.url), 'utf8');
  const keys = ['entries', 'waiting', 'leased', 'receipt:old'].map((key) => `pq:{q}:${key}`);
  let requests = 0;
  /** One call, as that release sent it. */
  async function old(name, ...args) {
    const reply = await server.admin.eval(
      script,
      4,
      ...keys,
      `${++requests} min ${name} 1 ${args.length}`,
      ...args,
    );
    return JSON.parse(reply).answers[0];
  }

  it('nothing is lost, and nothing is delivered early', async () => {
    const queue = open(server.admin);
    await queue.push('later', 1, { id: 'later', delay: 3_600_000 });
    await old('push', 'retry', '2', 't"retry"');
    await (await queue.take()).release({ delay: 3_600_000 });
    await old('push', 'later', '0', 't"a copy"');
    expect([await old('size'), await queue.size()]).toEqual([0, 0]);

    await queue.push('soon', 3, { id: 'soon', delay: 20 });
    await until(async () => (await old('size')) === 1);
    expect((await old('take', 9, 'holder', 3_600_000))[1]).toBe('soon');
    expect(await old('ack', 'soon', 'holder')).toBe(true);

    // An hour passes.
    await server.admin.zunionstore(keys[2], 1, keys[2], 'WEIGHTS', 0);
    expect(await old('size')).toBe(2);
    expect(await queue.takeMany(9)).toMatchObject([{ item: 'later' }, { item: 'retry', attempt: 2 }]);
  });
});
