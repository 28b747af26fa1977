// What both classes do beyond the contract.
import { deepStrictEqual } from 'node:assert';
import { getEventListeners } from 'node:events';
import { deserialize, serialize } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { range, seededRandom } from '@pq/testing';
import { beforeEach, describe, expect, it } from 'vitest';
import { MemoryQueue, RedisQueue } from '../src/index.js';
import { describeOnServer, open, until } from './servers.js';

const MiB = 2 ** 20;
const TEXT = { encode: String, decode: String };
const itemsOf = (entries) => entries.map(({ item }) => item);

function behaves(create) {
  it('serves the greatest first under max, with ties in order and exact priorities', async () => {
    const queue = create({ order: 'max' });
    await queue.pushMany([0, -0, -Infinity, 5e-324, Infinity, 0].map((priority, i) => [i, priority]));
    await queue.update(await queue.push(6, -1), 7);
    const entries = await queue.popMany(Infinity);
    expect(itemsOf(entries)).toEqual([4, 6, 3, 0, 1, 5, 2]);
    expect(entries.map(({ priority }) => priority)).toEqual([Infinity, 7, 5e-324, 0, -0, 0, -Infinity]);
  });

  it('orders doubles made of random bits', async () => {
    const random = seededRandom(1);
    const bits = Uint32Array.from(range(2000), () => random() * 2 ** 32);
    const priorities = [...new Float64Array(bits.buffer)].filter((each) => !Number.isNaN(each));
    const queue = create();
    await queue.pushMany(priorities.map((priority) => [0, priority]));
    const popped = (await queue.popMany(Infinity)).map(({ priority }) => priority);
    expect(popped).toEqual(priorities.sort((a, b) => a - b));
  });

  it('runs calls in the order made, awaited or not', async () => {
    const queue = create();
    const calls = [...range(1200).map((i) => queue.push(i, 0)), queue.size(), queue.popMany(3)];
    const [size, first] = (await Promise.all(calls)).slice(-2);
    expect([size, itemsOf(first)]).toEqual([1200, [0, 1, 2]]);
    expect(itemsOf(await queue.popMany(Infinity))).toEqual(range(1200).slice(3));
  });

  it('answers like calls that are made together as if one by one', async () => {
    const queue = create();
    await Promise.all([...'abca'].map((id, i) => queue.push(i, i, { id })));
    expect(itemsOf(await Promise.all([queue.peek(), queue.peek()]))).toEqual([0, 0]);
    const [[a, b], [c], none] = await Promise.all([2, 2, 2].map((n) => queue.takeMany(n, { lease: 3e6 })));
    expect([itemsOf([a, b, c]), none]).toEqual([[0, 1, 2], []]);
    const calls = [
      a.ack,
      a.ack,
      b.release,
      b.release,
      b.ack,
      c.ack,
      () => queue.remove('b'),
      () => queue.remove('b'),
    ];
    expect(await Promise.all(calls.map((call) => call()))).toEqual([
      true,
      false,
      true,
      false,
      false,
      true,
      true,
      false,
    ]);
  });

  it('takes ids in a batch, from any iterable, and keeps the first of each', async () => {
    const queue = create();
    const entries = ['a', 'b', 'a'].map((id, i) => [i, -i, { id }]);
    expect(await queue.pushMany(entries.values())).toEqual(['a', 'b', 'a']);
    expect(await queue.popMany(3)).toStrictEqual([
      { id: 'b', item: 1, priority: -1 },
      { id: 'a', item: 0, priority: -0 },
    ]);
  });

  it('stores a copy of the item', async () => {
    const queue = create();
    const item = { tries: 0 };
    const pushed = queue.push(item, 1);
    item.tries++;
    await pushed;
    (await queue.peek()).item.tries++;
    expect((await queue.pop()).item).toEqual({ tries: 0 });
  });

  it('carries bytes for a codec that makes them', async () => {
    const queue = create({ codec: { encode: serialize, decode: deserialize } });
    const item = new Map([[1n, [new Date(5), Uint8Array.from(range(9000))]]]);
    await queue.push(item, 1);
    deepStrictEqual((await queue.pop()).item, item);
  });

  it('moves items of 1 MiB, and refuses a byte more', async () => {
    const queue = create({ codec: TEXT });
    const items = ['é'.repeat(MiB / 2), 'x'.repeat(MiB), ''];
    await expect(queue.push(`${items[0]}x`, 1)).rejects.toThrow('1048577 bytes, and the limit is 1048576');
    await queue.pushMany(items.map((item) => [item, 1]));
    const popped = itemsOf(await queue.popMany(5));
    expect(popped.map((item, i) => item === items[i])).toEqual([true, true, true]);
  });

  it('loses no entry to one that cannot be decoded', async () => {
    const queue = create({ codec: { encode: String, decode: JSON.parse } });
    await queue.pushMany([
      ['{', 1, { id: 'bad' }],
      ['2', 2],
    ]);
    const [bad, good] = await queue.takeMany(2);
    expect(() => bad.item).toThrow(expect.objectContaining({ data: '{', cause: expect.any(SyntaxError) }));
    expect(() => bad.item).toThrow('entry "bad" cannot be decoded');
    expect([good.item, await bad.ack()]).toEqual([2, true]);
  });

  it("returns over a step's worth of ended leases to their places", async () => {
    const queue = create();
    await queue.pushMany(range(1100).map((i) => [i, 0]));
    const leases = await queue.takeMany(Infinity, { lease: 3_600_000 });
    await Promise.all(leases.reverse().map(({ extend }) => extend(20)));
    await until(async () => (await queue.size()) === 1100);
    expect(itemsOf(await queue.popMany(Infinity))).toEqual(range(1100));
  });

  it('serves many waiters with one listener on their signal, and removes it', async () => {
    const queue = create();
    const { signal } = new AbortController();
    const waits = range(30).map(() => queue.pop({ wait: Infinity, signal }));
    await queue.size();
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    await queue.pushMany(range(30).map((i) => [i, i]));
    expect(itemsOf(await Promise.all(waits)).sort((a, b) => a - b)).toEqual(range(30));
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  it('refuses calls after close, but not those of its leases', async () => {
    const queue = create();
    await queue.push('a', 1);
    const lease = await queue.take({ lease: 3_600_000 });
    await queue.close();
    await expect(queue.push('b', 1)).rejects.toThrow('the queue is closed');
    await expect(queue.take()).rejects.toThrow('the queue is closed');
    expect(await lease.ack()).toBe(true);
  });
}

describe('MemoryQueue', () => {
  behaves((options) => new MemoryQueue(options));

  it('keeps few records of entries that were updated or removed', async () => {
    const queue = new MemoryQueue();
    const ids = await queue.pushMany(range(10).map((i) => [i, i]));
    for (const i of range(500)) await queue.update(ids[9], 10 + i);
    expect(queue.store.waiting.size).toBeLessThanOrEqual(20);
    for (const id of ids) await queue.remove(id);
    expect(queue.store.waiting.size).toBe(0);
  });
});

describeOnServer('RedisQueue', (server) => {
  beforeEach(() => server.admin.flushall());
  behaves((options) => open(server.admin, 'q', options));
});

describe('bad input', () => {
  const circle = {};
  circle.self = circle;
  class Job {
    run() {}
  }

  it.each([
    [undefined, 'item is undefined'],
    [() => {}, 'item is [function]'],
    [{ a: [1, NaN] }, 'item["a"][1] is NaN'],
    [[Infinity], 'item[0] is Infinity'],
    [new Array(1), 'item[0] is undefined'],
    [{ due: new Date(0) }, 'item["due"] is an instance of Date'],
    [new Map(), 'an instance of Map'],
    [new Job(), 'an instance of Job'],
    [{ toJSON: () => 1 }, 'item["toJSON"] is [function]'],
    [{ n: 1n }, 'BigInt'],
    [circle, 'circular'],
  ])('refuses item %#, which JSON would change', async (item, message) => {
    const queue = new MemoryQueue();
    await expect(queue.push(item, 1)).rejects.toThrow(message);
    await expect(
      queue.pushMany([
        [1, 1],
        [item, 1],
      ]),
    ).rejects.toThrow(TypeError);
    expect(await queue.size()).toBe(0);
  });

  it('takes plain objects of any kind', async () => {
    const queue = new MemoryQueue();
    await queue.push([{ a: undefined }, Object.create(null), runInNewContext('({ b: [] })')], 1);
    expect((await queue.pop()).item).toEqual([{}, {}, { b: [] }]);
  });

  const client = { duplicate() {}, evalsha() {} };
  const withCodec = (encode) => new MemoryQueue({ codec: { encode, decode: String } });
  it.each([
    [(q) => q.push(1, 1, { id: 7 }), 'id is 7; it must be a string'],
    [(q) => q.push(1, 1, { id: '' }), '1 to 4096 characters'],
    [(q) => q.push(1, 1, { id: 'x'.repeat(4097) }), '1 to 4096 characters'],
    [(q) => q.remove('\ud800'), 'well-formed'],
    [(q) => q.push(1, 1, 'a'), 'options must be a plain object'],
    [(q) => q.push(1, 1, { ID: 'a' }), 'write "id"'],
    [(q) => q.push(1, 1, { id: 'a', replace: true }), 'no option "replace"'],
    [(q) => q.push(1, 1, { delay: '5' }), 'delay is "5"'],
    [(q) => q.pushMany([[1, 1]], { attempts: 3 }), 'no option "attempts"'],
    [(q) => q.take({ delay: 5 }), 'no option "delay"'],
    [(q) => q.update('a', 1, { delay: 5 }), 'no option "delay"'],
    [(q) => q.pushMany(5), 'an iterable'],
    [(q) => q.pushMany([{ item: 1, priority: 1 }]), 'entry 0 is [object]'],
    [(q) => q.pop({ lease: 5 }), 'use take'],
    [(q) => q.pop({ timeout: 5 }), 'write "wait"'],
    [(q) => q.pop({ wait: NaN }), 'wait is NaN'],
    [(q) => q.pop({ signal: new AbortController() }), 'an AbortSignal'],
    [(q) => q.popMany(), 'count is undefined'],
    [(q) => q.takeMany(1.5), 'count is 1.5'],
    [(q) => q.take({ lease: 0 }), 'lease is 0'],
    [(q) => q.take({ lease: Infinity }), 'at most a year'],
    [async (q) => (await q.push(1, 1), (await q.take()).extend('5')), 'lease is "5"'],
    [() => withCodec(() => 5).push(1, 1), 'a string or a Uint8Array'],
    [() => withCodec(() => '\ud800').push(1, 1), 'well-formed'],
    [() => withCodec(() => new Uint8Array(MiB + 1)).push(1, 1), '1048577 bytes'],
    [() => new MemoryQueue({ codec: JSON }), 'codec.encode is undefined'],
    [() => new MemoryQueue({ order: 'desc' }), '"min" or "max"'],
    [() => new MemoryQueue({ compare() {} }), 'no option "compare"'],
    [() => new RedisQueue('renders'), 'a client of ioredis or node-redis'],
    [() => new RedisQueue(Promise.resolve(client), 'q'), 'awaited first'],
    [() => new RedisQueue(client), 'name is undefined'],
  ])('names fault %#', (call, message) =>
    expect(async () => call(new MemoryQueue())).rejects.toThrow(message),
  );
});
