// What RedisQueue does on a server, and when the way there fails.
import { range } from '@pq/testing';
import { RESP_TYPES } from 'redis';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { proxyTo } from './proxy.js';
import { CLIENTS, connectTo, describeOnServer, ignore, open, until } from '../test/servers.js';

const LONG = { lease: 3_600_000 };
const KEYS = ['entries', 'waiting', 'leased'].map((key) => `pq:{q}:${key}`);
const itemsOf = (entries) => entries.map(({ item }) => item);

describeOnServer('RedisQueue', (server) => {
  beforeEach(() => server.admin.flushall());
  const listeners = async () => (await server.admin.pubsub('NUMSUB', 'pq:{q}'))[1];
  const scriptRuns = async () =>
    Number(/evalsha:calls=(\d+)/.exec(await server.admin.info('commandstats'))?.[1] ?? 0);
  const dump = () => Promise.all(KEYS.map((key) => server.admin.dumpBuffer(key)));

  /** Stops the queue's own timers, so that only the server can wake a call. */
  function stopTimers() {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
  }

  describe.each(Object.keys(CLIENTS))('on %s', (library) => {
    /** A queue behind a proxy, and the same queue reached directly. */
    async function twoWays() {
      const proxy = await proxyTo(server.port);
      const queue = open(await connectTo(proxy.url, library));
      /** Runs `call`, loses its reply, and runs `meanwhile` before the client can send it again. */
      async function cut(call, meanwhile = ignore) {
        let cuts = 0;
        proxy.onReply = () => (cuts++ === 0 ? Promise.resolve(meanwhile()).then(() => 'cut') : undefined);
        const answer = await call();
        expect(cuts).toBe(2);
        return answer;
      }
      return { proxy, queue, cut, other: open(server.admin) };
    }

    it('runs each call once, and gives its answer, when the reply is lost', async () => {
      const { queue, other, cut } = await twoWays();
      let popped;
      const id = await cut(
        () => queue.push('a', 1),
        async () => (popped = await other.pop()),
      );
      expect([popped.id, await other.size()]).toEqual([id, 0]);

      await other.pushMany([...'bcdef'].map((item) => [item, 1, { id: item }]));
      expect((await cut(() => queue.pop())).item).toBe('b');
      const lease = await cut(() => queue.take(LONG));
      expect(lease).toMatchObject({ item: 'c', attempt: 1 });
      expect(await cut(lease.ack)).toBe(true);
      expect(await cut(() => queue.remove('d'))).toBe(true);
      await cut(
        () => queue.update('e', 5),
        () => other.update('e', 0),
      );
      expect(itemsOf(await other.popMany(1))).toEqual(['e']);
      await cut(
        () => queue.clear(),
        () => other.push('g', 1),
      );
      expect(itemsOf(await other.popMany(9))).toEqual(['g']);
    });

    it('goes on, in order, after the script cache is flushed', async () => {
      const queue = open(await connectTo(server.url, library));
      await queue.push(0, 1);
      await server.admin.script('FLUSH');
      await Promise.all([1, 2].map((item) => queue.push(item, 1)));
      expect(itemsOf(await queue.popMany(9))).toEqual([0, 1, 2]);
    });

    it.each(['pop', 'take'])('ends a %s on a silent server, and puts back what comes late', async (call) => {
      const { proxy, queue, other } = await twoWays();
      await other.push('a', 1, { id: 'a' });
      const controller = new AbortController();
      let answer;
      proxy.onReply = () => new Promise((resolve) => (answer = resolve));
      const waiting = queue[call]({
        ...(call === 'take' && LONG),
        wait: Infinity,
        signal: controller.signal,
      });
      await until(() => answer);
      controller.abort('enough');
      const closing = queue.close();
      await expect(waiting).rejects.toBe('enough');
      proxy.onReply = ignore;
      answer();
      await closing;
      expect(await other.pop()).toEqual({ id: 'a', item: 'a', priority: 1 });
    });

    it('is woken by the server, asks nothing meanwhile, and closes only its own connection', async () => {
      const client = await connectTo(server.url, library);
      const [queue, other] = [open(client), open(server.admin)];
      await other.size();
      stopTimers();
      const before = await scriptRuns();
      const waits = range(20).map(() => queue.pop({ wait: Infinity }));
      await until(listeners);
      expect(await client.ping()).toBe('PONG');
      expect((await scriptRuns()) - before).toBeLessThanOrEqual(4);
      await other.pushMany(range(20).map((i) => [i, i]));
      expect(new Set(itemsOf(await Promise.all(waits))).size).toBe(20);
      await queue.close();
      await until(async () => (await listeners()) === 0);
      expect(await client.ping()).toBe('PONG');
    });

    it('listens again after its connection is cut', async () => {
      const waiting = open(await connectTo(server.url, library)).pop({ wait: Infinity });
      await until(listeners);
      await server.admin.client('KILL', 'TYPE', 'pubsub');
      await until(listeners);
      await open(server.admin).push('a', 1);
      expect((await waiting).item).toBe('a');
    });
  });

  it.each([
    [
      'ioredis',
      { keyPrefix: 'app:', stringNumbers: true, enableAutoPipelining: true, lazyConnect: true, db: 2 },
    ],
    ['ioredis', { protocol: 2 }],
    ['node-redis', { RESP: 2, database: 2 }],
    ['node-redis', { commandOptions: { timeout: 0, typeMapping: { [RESP_TYPES.BLOB_STRING]: Buffer } } }],
  ])('works on %s with %j', async (library, options) => {
    const client = await connectTo(server.url, library, options);
    const queue = open(client);
    await until(async () => (await listeners()) === 0);
    const waiting = queue.take({ ...LONG, wait: Infinity });
    await until(listeners);
    await queue.push('é', 0.1);
    expect(await waiting).toMatchObject({ item: 'é', priority: 0.1, attempt: 1 });
    expect(await (await waiting).ack()).toBe(true);
    expect(await client.keys('*')).toEqual([]);
  });

  it("times a lease by the server's clock", async () => {
    const queue = open(server.admin);
    const serverTime = async () => 1000 * (await server.admin.time())[0];
    await queue.push('a', 1, { id: 'a' });
    const start = await serverTime();
    vi.spyOn(Date, 'now').mockReturnValue(0);
    await queue.take(LONG);
    const taken = (await server.admin.zrange('pq:{q}:leased', 0, 0, 'WITHSCORES'))[1] - LONG.lease;
    expect(taken).toBeGreaterThanOrEqual(start);
    expect(taken).toBeLessThan((await serverTime()) + 1000);
  });

  it('does a bounded amount of work in each script', async () => {
    const queue = open(server.admin);
    const steps = async (call) => {
      const before = await scriptRuns();
      await call();
      return (await scriptRuns()) - before;
    };
    await queue.size();
    expect(await steps(() => queue.pushMany(range(3000).map((i) => [i, i])))).toBe(3);
    const leases = [];
    expect(await steps(async () => leases.push(...(await queue.takeMany(2500, LONG))))).toBe(3);
    expect(await steps(() => Promise.all(leases.slice(2001).map(({ ack }) => ack())))).toBe(1);
    await server.admin.zunionstore('pq:{q}:leased', 1, 'pq:{q}:leased', 'WEIGHTS', 0);
    expect(await steps(async () => expect(await queue.size()).toBe(2501))).toBe(1);
    expect(await steps(async () => expect((await queue.peek()).item).toBe(0))).toBe(2);

    await queue.clear();
    const large = 'x'.repeat(600_000);
    expect(await steps(() => queue.pushMany(range(4).map(() => [large, 1])))).toBe(2);
    expect(await steps(() => Promise.all(range(4).map(() => queue.pop())))).toBe(2);
  });

  it('keeps no key once it is empty, whichever call empties it', async () => {
    const queue = open(server.admin);
    const ways = [
      () => queue.pop(),
      () => queue.clear(),
      (id) => queue.remove(id),
      async () => (await queue.take(LONG)).ack(),
    ];
    for (const empty of ways) {
      await empty(await queue.push('a', 1));
      expect(await server.admin.keys('*')).toEqual([]);
    }
  });

  it('lets the receipt of a client that is gone expire', async () => {
    const proxy = await proxyTo(server.port);
    let hasRun = false;
    proxy.onReply = () => ((hasRun = true), new Promise(ignore));
    const client = await connectTo(proxy.url);
    const pushing = open(client).push('a', 1);
    await until(() => hasRun);
    client.disconnect();
    await expect(pushing).rejects.toThrow('closed');
    const [receipt] = await server.admin.keys('*:receipt:*');
    expect(await server.admin.ttl(receipt)).toBeGreaterThan(0);
  });

  it('keeps every name to its own keys', async () => {
    const names = ['q', 'Q', 'q}:waiting', 'q}', '{q}', '%7Bq%7D', '}', '*', 'q\r\nq', "']]", 'é', 'q:'];
    const queues = names.map((name) => open(server.admin, name));
    for (const [i, queue] of queues.entries()) await queue.push(names[i], 1, { id: 'a' });
    const keys = await server.admin.keys('*:waiting');
    expect(keys.filter((key) => /^pq:\{[^{}]+\}:waiting$/.test(key))).toHaveLength(names.length);
    for (const [i, queue] of queues.entries()) expect(itemsOf(await queue.popMany(9))).toEqual([names[i]]);
  });

  it.each(KEYS)('names %s if it has the wrong type, and writes nothing', async (key) => {
    const queue = open(server.admin);
    await queue.pushMany([
      ['a', 1],
      ['b', 2],
    ]);
    const lease = await queue.take(LONG);
    await server.admin.set(key, 'mine');
    const before = await dump();
    for (const call of [() => queue.push('c', 0), () => queue.pop(), () => queue.clear(), lease.ack])
      await expect(call()).rejects.toThrow(`queue "q": the key ${key} holds another type of value`);
    expect(await dump()).toEqual(before);
  });

  it.each(KEYS)('says so if %s is evicted, until it is cleared', async (key) => {
    const queue = open(server.admin);
    await queue.pushMany([
      ['a', 1],
      ['b', 2],
    ]);
    await queue.take(LONG);
    await server.admin.del(key);
    await expect(queue.pop()).rejects.toThrow('deleted or evicted');
    await queue.clear();
    expect(await server.admin.keys('*')).toEqual([]);
  });

  it('refuses another order than that of its entries', async () => {
    await open(server.admin).push('a', 1);
    const max = open(server.admin, 'q', { order: 'max' });
    await expect(max.pop()).rejects.toThrow('in the order "min", but was opened with "max"');
  });
});
