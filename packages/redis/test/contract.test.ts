import { testAsyncQueue } from '@pq/contract';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { MemoryQueue, RedisQueue } from '../src/index.js';
import { ALL_CLIENTS, describeOnServer } from './servers.js';

const traits = { delays: true };

testAsyncQueue({ name: 'MemoryQueue', create: () => new MemoryQueue(), traits }, { describe, it });

describeOnServer('RedisQueue', (server) => {
  let queues = 0;
  describe.each(Object.keys(ALL_CLIENTS))('on %s', (library) => {
    let connection;
    beforeAll(async () => void (connection = await ALL_CLIENTS[library](server.url)));
    afterAll(() => connection.end());
    const create = () => new RedisQueue(connection.client, `queue ${queues++}`);
    testAsyncQueue({ name: 'RedisQueue', create, traits }, { describe, it });
  });

  it('leaves no key behind', async () => expect(await server.admin.keys('*')).toEqual([]));
});
