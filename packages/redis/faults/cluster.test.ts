import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { testAsyncQueue } from '@pq/contract';
import { freePort, range, startRedis } from '@pq/testing';
import { Cluster } from 'ioredis';
import { Cluster as Cluster5 } from 'ioredis5';
import { createCluster } from 'redis';
import { createCluster as createCluster4 } from 'redis4';
import { createCluster as createCluster5 } from 'redis5';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { RedisQueue } from '../src/index.js';
import { CLIENTS, endNodeRedis, ignore, open, until } from '../test/servers.js';

const HOST = '127.0.0.1';
const SLOTS = [
  [0, 5460],
  [5461, 10922],
  [10923, 16383],
];
const dir = mkdtempSync(join(tmpdir(), 'pq-cluster-'));
const nodes = [];
const onEach = (call) => Promise.all(nodes.map(({ admin }) => call(admin)));

beforeAll(async () => {
  for (const [i, slots] of SLOTS.entries()) {
    const bus = await freePort();
    const server = await startRedis({
      dir,
      'cluster-enabled': 'yes',
      'cluster-port': bus,
      'cluster-config-file': `${i}.conf`,
      'cluster-node-timeout': 600_000,
    });
    const { client: admin } = await CLIENTS.ioredis(server.url);
    nodes.push({ ...server, bus, admin, id: await admin.cluster('MYID') });
    await admin.cluster('SET-CONFIG-EPOCH', i + 1);
    await admin.cluster('ADDSLOTSRANGE', ...slots);
    for (const other of nodes.slice(0, i)) await admin.cluster('MEET', HOST, other.port, other.bus);
  }
  await until(async () =>
    (await onEach((admin) => admin.cluster('INFO'))).every((info) => info.includes('state:ok')),
  );
});

afterAll(async () => {
  await onEach((admin) => admin.disconnect());
  await Promise.all(nodes.map(({ stop }) => stop()));
  rmSync(dir, { recursive: true });
});

const ioredis =
  (Client) =>
  async ({ port }) => {
    const client = new Client([{ host: HOST, port }], { slotsRefreshTimeout: 600_000 }).on('error', ignore);
    return { client, end: () => client.disconnect() };
  };

const nodeRedis =
  (create, options) =>
  async ({ url }) => {
    const client = create({ rootNodes: [{ url }], ...options }).on('error', ignore);
    await client.connect();
    return { client, end: () => endNodeRedis(client) };
  };

const CLUSTERS = {
  ioredis: ioredis(Cluster),
  'ioredis 5': ioredis(Cluster5),
  'node-redis': nodeRedis(createCluster, { commandOptions: { timeout: 0 } }),
  'node-redis 4': nodeRedis(createCluster4),
  'node-redis 5': nodeRedis(createCluster5),
};

describe.each(Object.keys(CLUSTERS))('a cluster of three, on %s', (library) => {
  let connection;
  let queues = 0;
  beforeAll(async () => void (connection = await CLUSTERS[library](nodes[0])));
  afterAll(() => connection.end());
  const create = () => new RedisQueue(connection.client, `}${library} {${queues++}}`);

  testAsyncQueue({ name: 'RedisQueue', create, traits: { delays: true } }, { describe, it });

  it('spreads queues over the nodes, and leaves nothing on them', async () => {
    const shards = range(12).map((i) => open(connection.client, `shard ${i}`));
    await onEach((admin) => admin.script('FLUSH'));
    await Promise.all(shards.map((shard, i) => shard.push(i, 0)));
    expect(await onEach((admin) => admin.dbsize())).not.toContain(0);
    expect(await Promise.all(shards.map(async (shard) => (await shard.pop()).item))).toEqual(range(12));
    expect(await onEach((admin) => admin.dbsize())).toEqual([0, 0, 0]);
  });

  it('listens while it waits, and leaves no connection behind, however soon it is closed', async () => {
    const listeners = async () =>
      (await onEach((admin) => admin.pubsub('NUMSUB', 'pq:{q}'))).some(([, count]) => count > 0);
    const connections = async () =>
      (await onEach((admin) => admin.client('LIST'))).join('').split('\n').length;
    const before = await connections();
    for (const pause of [(queue) => queue.size(), () => until(listeners)]) {
      const queue = open(connection.client);
      const waiting = queue.pop({ wait: Infinity });
      await queue.size();
      await pause(queue);
      await queue.close();
      expect(await waiting).toBeUndefined();
    }
    await until(async () => !(await listeners()) && (await connections()) <= before);
  });

  it('follows its keys to another node, and a wait outlasts the move', async () => {
    const queue = open(connection.client, library);
    await queue.pushMany([
      ['a', 1],
      ['b', 2],
    ]);
    const lease = await queue.take({ lease: 3_600_000 });
    const slot = await nodes[0].admin.cluster('KEYSLOT', `{${library}}`);
    const home = SLOTS.findIndex(([, last]) => slot <= last);
    const [from, to] = [nodes[home], nodes[(home + 1) % 3]];
    await to.admin.cluster('SETSLOT', slot, 'IMPORTING', from.id);
    await from.admin.cluster('SETSLOT', slot, 'MIGRATING', to.id);
    const keys = await from.admin.cluster('GETKEYSINSLOT', slot, 100);
    const migrate = (some) => from.admin.call('MIGRATE', HOST, to.port, '', 0, 600_000, 'KEYS', ...some);
    await migrate(keys.slice(0, 1));
    const refusals = async () => /errorstat_(TRYAGAIN|ASK)/.test(await from.admin.info('errorstats'));
    await from.admin.config('RESETSTAT');
    const waiting = queue.pop({ wait: Infinity });
    await until(refusals);
    await migrate(keys.slice(1));
    for (const { admin } of new Set([to, from, ...nodes]))
      await admin.cluster('SETSLOT', slot, 'NODE', to.id);
    expect([await lease.ack(), (await waiting).item]).toEqual([true, 'b']);
  });
});
