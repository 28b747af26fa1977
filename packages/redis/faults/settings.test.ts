// RedisQueue on servers that are full, restricted or replicated.
import { range } from '@pq/testing';
import { describe, expect, it } from 'vitest';
import { CLIENTS, connectTo, open, until } from '../test/servers.js';
import { start } from './programs.js';

const LONG = { lease: 3_600_000 };

const usedMemory = async (admin) => Number(/used_memory:(\d+)/.exec(await admin.info('memory'))[1]);

describe.each(Object.keys(CLIENTS))('on %s', (library) => {
  it('a full server refuses pushes whole, and can still be drained', async () => {
    const { url, admin } = await start({ maxmemory: '8mb', 'maxmemory-policy': 'noeviction' });
    const queue = open(await connectTo(url, library));
    const error = await queue
      .pushMany(range(40_000).map((i) => [[i, 'x'.repeat(200)], 0]))
      .catch((each) => each);
    expect(error.message).toMatch(/failed after \d+000 of 40000 entries.*the server is full/);
    expect(await queue.size()).toBe(error.ids.length);

    await admin.config('SET', 'maxmemory', 1);
    await expect(queue.push('no room', 0)).rejects.toThrow('the server is full');
    const calls = [queue.take(LONG), queue.push('no room', 0), queue.pop()];
    const [{ value: lease }, { reason }, { value: popped }] = await Promise.allSettled(calls);
    expect(reason.message).toContain('nothing was pushed: the server is full');
    expect([lease.item[0], popped.item[0]]).toEqual([0, 1]);
    expect([await lease.extend(1e6), await lease.release()]).toEqual([true, true]);
    expect(await queue.update(error.ids[0], -1)).toBe(true);
    expect(await queue.remove(error.ids[0])).toBe(true);
    const leases = await queue.takeMany(Infinity, LONG);
    expect(leases.map(({ id }) => id)).toEqual(error.ids.slice(2));
    expect(await Promise.all(leases.map(({ ack }) => ack()))).not.toContain(false);
    expect(await admin.dbsize()).toBe(0);
  });

  it('a user who may not use channels still gets entries', async () => {
    const { url, admin } = await start();
    await admin.acl('SETUSER', 'default', 'resetchannels');
    const waiting = open(await connectTo(url, library)).pop({ wait: Infinity });
    await until(async () => (await admin.acl('LOG')).length > 0);
    await open(admin).push('a', 1);
    expect((await waiting).item).toBe('a');
  });

  it('a server that takes no writes says why, and changes nothing', async () => {
    const { url, admin } = await start();
    const queue = open(await connectTo(url, library));
    await queue.push('a', 1);
    await admin.config('SET', 'min-replicas-to-write', 1);
    await expect(queue.pop()).rejects.toThrow('NOREPLICAS');
    await admin.config('SET', 'min-replicas-to-write', 0);
    expect((await queue.pop()).item).toBe('a');
  });
});

it('a replica that takes over has the entries and the leases', async () => {
  const primary = await start({ 'repl-diskless-sync-delay': 0 });
  const replica = await start({ 'repl-diskless-load': 'swapdb' });
  await replica.admin.replicaof('127.0.0.1', primary.port);
  await until(async () => (await replica.admin.info('replication')).includes('master_link_status:up'));
  const before = open(primary.admin);
  await before.pushMany([...'abc'].map((item) => [item, 1]));
  await before.take(LONG);
  await before.take({ lease: 50 });
  await before.close();
  await primary.admin.wait(1, 0);
  await primary.stop();

  const after = open(replica.admin);
  await expect(after.pop()).rejects.toThrow('READONLY');
  await replica.admin.replicaof('NO', 'ONE');
  await until(async () => (await after.size()) === 2);
  expect(await after.takeMany(3)).toMatchObject([
    { item: 'b', attempt: 2 },
    { item: 'c', attempt: 1 },
  ]);
});

it('memory returns when 100,000 entries have left', async () => {
  const { admin } = await start({ 'latency-tracking': 'no', 'slowlog-log-slower-than': -1 });
  const queue = open(admin);
  await queue.size();
  const before = await usedMemory(admin);
  await queue.pushMany(range(100_000).map((i) => [i, i]));
  expect(await usedMemory(admin)).toBeGreaterThan(before + 10e6);
  expect(await queue.popMany(Infinity)).toHaveLength(100_000);
  expect(await admin.dbsize()).toBe(0);
  // The connection's own buffers shrink a little later.
  await until(async () => (await usedMemory(admin)) < before + 200e3);
});

it('delays that fall due together are moved a thousand at a time, and cost nothing before', async () => {
  const { admin } = await start();
  const queue = open(admin);
  const commands = async () => Number(/total_commands_processed:(\d+)/.exec(await admin.info('stats'))[1]);
  await queue.pushMany(
    range(200_000).map((i) => [i, -i]),
    { delay: 3_600_000 },
  );
  const before = await commands();
  await queue.push('now', 1);
  expect((await queue.pop()).item).toBe('now');
  expect((await commands()) - before).toBeLessThan(50);

  await admin.zunionstore('pq:{q}:leased', 1, 'pq:{q}:leased', 'WEIGHTS', 0);
  expect(await queue.size()).toBe(200_000);
  expect(await admin.zcard('pq:{q}:waiting')).toBe(1000);
  expect(await queue.take(LONG)).toMatchObject({ item: 199_999, attempt: 1 });
});

it('ends 40,000 waits, each by its own signal', async () => {
  const queue = open((await start()).admin);
  const controllers = range(40_000).map(() => new AbortController());
  const waits = controllers.map(({ signal }) =>
    queue.pop({ wait: Infinity, signal }).catch((reason) => reason),
  );
  await queue.size();
  controllers.forEach((controller, at) => controller.abort(at));
  expect(await Promise.all(waits)).toEqual(range(40_000));
});
