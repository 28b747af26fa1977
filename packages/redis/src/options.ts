import {
  badOption,
  badType,
  checkFunction,
  checkNonNegative,
  checkOptions,
  type OptionNames,
} from '@pq/core/internal';
import { JSON_CODEC } from './json.js';
import { checkName } from './names.js';
import type { AsyncQueueOptions, Codec, PushOptions, ReleaseOptions, WaitOptions } from './types.js';

/** A year. A lease must end, or a crashed worker would keep its entry. */
const MAX_LEASE = 365 * 86_400_000;

const BY_PRIORITY = { wayOut: 'push each item with its priority' };
const QUEUE: OptionNames = {
  order: true,
  codec: true,
  compare: BY_PRIORITY,
  comparator: BY_PRIORITY,
  key: BY_PRIORITY,
  lease: { wayOut: 'give it to take' },
  prefix: { wayOut: "put it in the queue's name" },
};
const IN_WORKER = { wayOut: "the worker decides, by the lease's attempt and release({ delay })" };
const AS_DELAY = { wayOut: 'write "delay", in milliseconds from now' };
/** What other queues take with a job. */
const JOB: OptionNames = {
  delay: true,
  ...Object.fromEntries(
    ['at', 'runAt', 'delayUntil', 'startAfter', 'after', 'delayMs'].map((name) => [name, AS_DELAY]),
  ),
  ...Object.fromEntries(['attempts', 'retries', 'maxAttempts', 'backoff'].map((name) => [name, IN_WORKER])),
  ttl: { wayOut: 'an entry stays until it is taken or removed' },
  repeat: { wayOut: 'push it again with a delay' },
  lifo: { wayOut: 'ties leave in the order pushed' },
  lease: { wayOut: 'give it to take' },
};
const KEEPS_FIRST = { wayOut: 'an id that is there keeps its entry; use update, or remove it first' };
const PUSH: OptionNames = {
  ...JOB,
  id: true,
  jobId: { wayOut: 'write "id"' },
  priority: { wayOut: 'it is the second argument' },
  ...Object.fromEntries(['replace', 'overwrite', 'upsert', 'update'].map((name) => [name, KEEPS_FIRST])),
};
const PUSH_MANY: OptionNames = { ...PUSH, id: { wayOut: 'give each entry its own' } };
const RELEASE: OptionNames = {
  ...JOB,
  priority: true,
  item: { wayOut: 'acknowledge it, and push the new item' },
};
export const UPDATE: OptionNames = {
  delay: { wayOut: 'remove it, and push it with the delay', harmless: 0 },
};
const WAIT: OptionNames = {
  wait: true,
  signal: true,
  delay: { wayOut: 'give it to push or release', harmless: 0 },
  timeout: { wayOut: 'write "wait"', harmless: 0 },
};
export const POP: OptionNames = { ...WAIT, lease: { wayOut: 'use take' } };
export const TAKE: OptionNames = { ...WAIT, lease: true };

export function codecOf<T>(options: AsyncQueueOptions<T>): Codec<T> {
  const { codec = JSON_CODEC as Codec<T> } = checkOptions(options, QUEUE);
  checkFunction('codec.encode', codec?.encode);
  checkFunction('codec.decode', codec.decode);
  return codec;
}

function checkDelay(delay: number = 0): number {
  if (typeof delay === 'number' && delay >= 0 && delay <= MAX_LEASE) return Math.ceil(delay);
  throw badOption('delay', delay, 'a number of milliseconds, from 0 to a year');
}

/** `delay` is the default. */
export function checkPush(options: PushOptions, delay: number): { id: string | undefined; delay: number } {
  const { id } = checkOptions(options, PUSH);
  return {
    id: id === undefined ? undefined : checkName('id', id),
    delay: checkDelay(options.delay ?? delay),
  };
}

/** A method that is used as a callback gets arguments that are not meant for it, such as an error or an index. */
export function optionsIn<O extends object>(given: O | undefined, names: OptionNames): Partial<O> {
  return Object.prototype.toString.call(given) === '[object Object]' ? checkOptions(given as O, names) : {};
}

export function checkPushMany(options: Pick<PushOptions, 'delay'> | undefined): number {
  return checkDelay(optionsIn(options, PUSH_MANY).delay);
}

export function checkRelease(options: ReleaseOptions | undefined): ReleaseOptions & { delay: number } {
  const { delay, priority } = optionsIn(options, RELEASE);
  return { delay: checkDelay(delay), priority };
}

export function checkWaiting(options: WaitOptions, names: OptionNames): WaitOptions & { wait: number } {
  const { wait = 0, signal } = checkOptions(options, names);
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function')
    throw badType('signal', signal, 'an AbortSignal');
  return { wait: checkNonNegative('wait', wait), signal };
}

export function checkCount(count: number): number {
  if (count === Infinity || (Number.isInteger(count) && count >= 0)) return count;
  throw badOption('count', count, 'a whole number of 0 or more, or Infinity');
}

/** Returns a lease's length in whole milliseconds. */
export function checkLease(milliseconds: number): number {
  if (typeof milliseconds === 'number' && milliseconds > 0 && milliseconds <= MAX_LEASE)
    return Math.ceil(milliseconds);
  throw badOption('the lease', milliseconds, 'a number of milliseconds, above 0 and at most a year');
}
