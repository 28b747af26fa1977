import { setTimeout as sleep } from 'node:timers/promises';
import { hasRedis, startRedis } from '@pq/testing';
import { Redis } from 'ioredis';
import { Redis as Redis5 } from 'ioredis5';
import { createClient } from 'redis';
import { createClient as createClient4 } from 'redis4';
import { createClient as createClient5 } from 'redis5';
import { afterAll, beforeAll, describe, onTestFinished } from 'vitest';
import { RedisQueue } from '../src/index.js';

const hasServer = hasRedis();
if (!hasServer) {
  console.warn('redis-server is not installed, so the tests of RedisQueue on a server are skipped.');
}

export const ignore = () => {};

const ioredis =
  (Client) =>
  async (url, options = {}) => {
    const settings = { connectTimeout: 0, maxRetriesPerRequest: null, retryStrategy: () => 5, ...options };
    const client = new Client(url, settings).on('error', ignore);
    return { client, end: () => client.disconnect() };
  };

export const endNodeRedis = (client) =>
  client.isOpen && (client.destroy ? client.destroy() : client.disconnect());

const nodeRedis =
  (create, defaults = {}) =>
  async (url, options = {}) => {
    const client = create({
      url,
      socket: { connectTimeout: 0, reconnectStrategy: 5 },
      ...defaults,
      ...options,
    });
    await client.on('error', ignore).connect();
    return { client, end: () => endNodeRedis(client) };
  };

/** Each library's way to connect, with no time limit that a busy machine could reach. */
export const CLIENTS = {
  ioredis: ioredis(Redis),
  'node-redis': nodeRedis(createClient, { commandOptions: { timeout: 0 } }),
};

export const ALL_CLIENTS = {
  ...CLIENTS,
  'ioredis 5': ioredis(Redis5),
  'node-redis 4': nodeRedis(createClient4),
  'node-redis 5': nodeRedis(createClient5),
};

/** A client that lasts for the current test. */
export async function connectTo(url, library = 'ioredis', options = {}) {
  const { client, end } = await ALL_CLIENTS[library](url, options);
  onTestFinished(end);
  return client;
}

/** A queue that lasts for the current test. */
export function open(client, name = 'q', options = {}) {
  const queue = new RedisQueue(client, name, options);
  onTestFinished(() => queue.close());
  return queue;
}

/** A suite with a server of its own. `server.admin` is a client of it. */
export function describeOnServer(title, body) {
  describe.skipIf(!hasServer)(title, () => {
    const server = {};
    beforeAll(async () => {
      Object.assign(server, await startRedis());
      server.admin = (await CLIENTS.ioredis(server.url)).client;
    });
    afterAll(() => {
      server.admin.disconnect();
      return server.stop();
    });
    body(server);
  });
}

/** Waits for as long as the test may run. */
export async function until(isSo, pause = 5) {
  while (!(await isSo())) await sleep(pause);
}
