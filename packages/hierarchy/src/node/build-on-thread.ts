import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { badType, checkFunction } from '@pq/core/internal';
import { workerBeside } from '@pq/graph/node/internal';
import { buildLinks, type OnProgress } from '../build/build-links.js';
import type { Arcs } from '../build/overlay.js';
import type { Links } from '../links.js';
import type { Message } from './worker.js';

/** `buildLinks` on a worker thread, or in a bundle on this one. It checks a user's `signal` and `onProgress`. */
export async function buildOnThread(
  { offsets, heads, weights, firstThrough }: Arcs,
  signal: AbortSignal | undefined,
  onProgress: OnProgress | undefined,
): Promise<Links> {
  if (onProgress !== undefined) checkFunction('onProgress', onProgress);
  if (signal !== undefined && !(signal instanceof AbortSignal))
    throw badType('signal', signal, 'an AbortSignal');
  signal?.throwIfAborted();

  const arcs: Arcs = { offsets, heads, weights, firstThrough };
  const file = workerBeside(import.meta.url, 'build-on-thread');
  if (file === undefined)
    return buildLinks(arcs, (done, total) => {
      onProgress?.(done, total);
      signal?.throwIfAborted();
    });

  // The caller's flags, such as --input-type, would break a worker.
  const worker = new Worker(file, { workerData: arcs, execArgv: [] });
  try {
    for await (const [message] of on(worker, 'message', { signal, close: ['exit'] }) as AsyncIterable<
      [Message]
    >) {
      signal?.throwIfAborted();
      if ('links' in message) return message.links;
      onProgress?.(message.done, message.total);
    }
    throw new Error('the thread that was building the hierarchy ended without one');
  } catch (error) {
    throw signal?.aborted ? signal.reason : error;
  } finally {
    await worker.terminate();
  }
}
