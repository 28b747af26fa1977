// The little that a queue needs of a client, and how ioredis and node-redis each provide it.
import { badType } from '@pq/core/internal';

/** A client of ioredis (`Redis`, `Cluster`) or of node-redis (`createClient`, `createCluster`). */
export type RedisClient = { duplicate: unknown } & ({ evalsha: unknown } | { evalSha: unknown });

export interface Subscription {
  /** False once its client has given up. */
  isAlive(): boolean;
  end(): void;
}

export interface Client {
  /** False once its owner has closed it, or it has stopped reconnecting. */
  isOpen(): boolean;
  /** Runs a script, given by its source or by its hash. */
  run(by: 'source' | 'hash', script: string, keys: string[], args: string[]): Promise<unknown>;
  delete(key: string): Promise<unknown>;
  /** On a connection of its own, calls `ring` for each message, and whenever it may have missed one. */
  subscribe(channel: string, ring: () => void): Subscription;
}

interface Common<Self> {
  duplicate(): Self;
  connect(): Promise<unknown>;
  del(key: string): Promise<unknown>;
  on(event: string, listener: () => void): unknown;
  disconnect(): unknown;
}

type IoEval = (script: string, keyCount: number, keys: string[], args: string[]) => Promise<unknown>;
interface IoRedis extends Common<IoRedis> {
  status: string;
  eval: IoEval;
  evalsha: IoEval;
  subscribe(channel: string): Promise<unknown>;
}

type NodeEval = (script: string, options: { keys: string[]; arguments: string[] }) => Promise<unknown>;
interface NodeRedis extends Common<NodeRedis> {
  isOpen: boolean;
  eval: NodeEval;
  evalSha: NodeEval;
  subscribe(channel: string, listener: () => void): Promise<unknown>;
  /** Since version 5. */
  destroy?(): void;
  /** These two as a cluster has them. */
  masters?: unknown;
  sendCommand(key: string, isReadOnly: boolean, args: string[]): Promise<unknown>;
}

/** For a fault of the subscription. Waiting calls look again on a timer, through the user's client, which reports. */
const ignore = (): void => {};

function fromIoRedis(client: IoRedis): Client {
  return {
    isOpen: () => client.status !== 'end',
    run: (by, script, keys, args) =>
      client[by === 'hash' ? 'evalsha' : 'eval'](script, keys.length, keys, args),
    delete: async (key) => client.del(key),
    subscribe(channel, ring): Subscription {
      const twin = client.duplicate();
      twin.on('error', ignore);
      twin.on('message', ring);
      twin.on('ready', () => twin.subscribe(channel).then(ring, ignore));
      if (twin.status === 'wait') twin.connect().catch(ignore);
      return { isAlive: () => twin.status !== 'end', end: () => void twin.disconnect() };
    },
  };
}

function fromNodeRedis(client: NodeRedis): Client {
  // A cluster of version 4 does not find a script's keys, and sends it to any node.
  const needsKey = client.destroy === undefined && client.masters !== undefined;
  return {
    isOpen: () => client.isOpen,
    run: async (by, script, keys, args) =>
      needsKey
        ? client.sendCommand(keys[0], false, [
            by === 'hash' ? 'EVALSHA' : 'EVAL',
            script,
            `${keys.length}`,
            ...keys,
            ...args,
          ])
        : client[by === 'hash' ? 'evalSha' : 'eval'](script, { keys, arguments: args }),
    delete: async (key) => client.del(key),
    subscribe: (channel, ring) => subscribeOn(client.duplicate(), channel, ring),
  };
}

/** A node-redis client that is closed while a socket opens keeps that socket for good. So the end waits for its outcome. */
function subscribeOn(twin: NodeRedis, channel: string, ring: () => void): Subscription {
  let [isOpening, isEnded] = [true, false];
  async function destroy(): Promise<unknown> {
    return isEnded && !isOpening && twin.isOpen && (twin.destroy ? twin.destroy() : twin.disconnect());
  }
  function setOpening(value: boolean): void {
    isOpening = value;
    destroy().catch(ignore);
  }
  twin.on('ready', ring);
  twin.on('error', ignore);
  if (twin.masters === undefined) {
    twin.on('reconnecting', () => setOpening(true));
    // Not within the event, in the middle of the client's own step.
    for (const event of ['connect', 'error']) twin.on(event, () => queueMicrotask(() => setOpening(false)));
  }
  twin
    .connect()
    .then(() => isEnded || twin.subscribe(channel, ring))
    .then(ring, () => (isEnded = true))
    .finally(() => setOpening(false))
    .catch(ignore);
  return { isAlive: () => twin.isOpen && !isEnded, end: () => ((isEnded = true), setOpening(isOpening)) };
}

export function adapt(client: RedisClient): Client {
  const has = (method: string): boolean => typeof Object(client)[method] === 'function';
  if (has('duplicate') && has('evalSha')) return fromNodeRedis(client as unknown as NodeRedis);
  if (has('duplicate') && has('evalsha')) return fromIoRedis(client as unknown as IoRedis);
  const expected = has('then') ? 'awaited first' : 'a client of ioredis or node-redis, plain or cluster';
  throw badType('client', client, expected);
}
