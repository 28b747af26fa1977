export type { AsyncQueue } from './async-queue.js';
export { MemoryQueue } from './memory-queue.js';
export { RedisQueue } from './redis-queue.js';
export type { RedisClient } from './server/client.js';
export type {
  AsyncQueueOptions,
  Codec,
  Entry,
  Lease,
  PushOptions,
  ReleaseOptions,
  TakeOptions,
  WaitOptions,
} from './types.js';
