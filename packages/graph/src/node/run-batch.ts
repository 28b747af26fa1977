import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { QueueSpec } from '@pq/core';
import { badType, checkFunction, checkInteger, checkNonNegative } from '@pq/core/internal';
import { byIndex, type GraphParts } from '../graph/graph.js';
import { type Batch, runTask, type Task, type TaskResult } from './tasks.js';
import { type Crew, startThreads, WORKER } from './threads.js';

/** A thread takes about as long to start as a search takes to scan this many arcs. */
const ARCS_PER_THREAD = 5e6;
/** Tasks go out in parcels of about this many arcs: a few hundredths of a second. */
const ARCS_PER_PARCEL = 1e6;
/** So that no thread waits for its next while another is slow with an earlier one. */
const PARCELS_PER_THREAD = 4;

export interface BatchOptions {
  /** The most threads to use; 1 is the calling thread alone. A small job uses fewer. Default: one for each core. */
  workers?: number;
  /** Stops the work, and rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called as searches finish. */
  onProgress?(done: number, total: number): void;
  /** Nodes farther than this count as unreachable. */
  cutoff?: number;
}

function onThisThread(parts: GraphParts<unknown>, batch: Batch, queue: QueueSpec | undefined): Crew {
  const graph = byIndex(parts);
  return {
    // The pause lets a signal, or anything else that the program has to do, get through.
    run: (parcel) => setImmediate(parcel.map((task) => runTask(graph, batch, task, queue))),
    stop: () => Promise.resolve(),
  };
}

/**
 * Runs `count` searches, and gives their results in order, no further ahead than they are read. A spec cannot go to
 * a thread, so `queue` means this one.
 */
export async function* runBatch(
  parts: GraphParts<unknown>,
  count: number,
  taskAt: (index: number) => Task,
  options: BatchOptions & Omit<Batch, 'cutoff'> & { queue?: QueueSpec },
): AsyncGenerator<TaskResult> {
  const {
    workers = availableParallelism(),
    signal,
    onProgress,
    cutoff = Infinity,
    avoid,
    targets,
    queue,
  } = options;
  if (onProgress !== undefined) checkFunction('onProgress', onProgress);
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function')
    throw badType('signal', signal, 'an AbortSignal');
  const batch = { cutoff: checkNonNegative('cutoff', cutoff), avoid, targets };
  const work = parts.rows.heads.length + parts.rows.offsets.length;
  const threads = Math.min(
    checkInteger('workers', workers, 1, 1024),
    count,
    Math.floor((count * work) / ARCS_PER_THREAD),
  );
  const parcelSize = Math.min(Math.ceil(ARCS_PER_PARCEL / work), 1024);
  signal?.throwIfAborted();
  const isShared = threads > 1 && queue === undefined && WORKER !== undefined;
  const crew = isShared
    ? await startThreads(parts, batch, threads, signal)
    : onThisThread(parts, batch, queue);
  const inFlight: Promise<TaskResult[]>[] = [];
  try {
    for (let started = 0, done = 0; done < count;) {
      for (
        ;
        started < count && inFlight.length < (isShared ? PARCELS_PER_THREAD * threads : 1);
        started += parcelSize
      ) {
        const parcel = crew.run(
          Array.from({ length: Math.min(parcelSize, count - started) }, (_, i) => taskAt(started + i)),
        );
        // Its failure is met in its turn, or not at all.
        parcel.catch(() => {});
        inFlight.push(parcel);
      }
      const results = (await inFlight.shift()) as TaskResult[];
      signal?.throwIfAborted();
      done += results.length;
      onProgress?.(done, count);
      yield* results;
    }
  } finally {
    await crew.stop();
  }
}
