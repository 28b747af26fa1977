import type { GraphParts } from '../graph/graph.js';
import type { Rows } from '../graph/rows.js';
import { poolOf } from '../search/workspace.js';
import type { Batch, Task, TaskResult } from './tasks.js';
import type { WorkerData } from './worker.js';
import { workerBeside } from './worker-file.js';

/** `undefined` in a bundle. */
export const WORKER: string | undefined = workerBeside(import.meta.url, 'threads')?.href;

/** What runs the searches of a batch. */
export interface Crew {
  run(parcel: Task[]): Promise<TaskResult[]>;
  /** Must be called, however the batch ends. */
  stop(): Promise<void>;
}

/** Rows that every thread can read without a copy of its own. Threads report no edges, so those stay behind. */
function shareable(rows: Rows): Rows {
  const { offsets, heads, weights, memory } = rows;
  function shared<A extends Int32Array | Float64Array>(array: A): A {
    if (memory !== undefined) return array;
    const copy = new (array.constructor as new (buffer: SharedArrayBuffer) => A)(
      new SharedArrayBuffer(array.byteLength),
    );
    copy.set(array);
    return copy;
  }
  return {
    ...rows,
    offsets: shared(offsets),
    heads: shared(heads),
    weights: shared(weights),
    edges: new Int32Array(0),
  };
}

/** Starts worker threads that share the graph. If one fails, or `signal` aborts, every parcel is rejected. */
export async function startThreads(
  { rows, directed, grid }: GraphParts<unknown>,
  batch: Batch,
  threads: number,
  signal: AbortSignal | undefined,
): Promise<Crew> {
  const { Piscina } = await import('piscina');
  const workspaces = poolOf(rows);
  const regions = Array.from({ length: threads }, () => workspaces.takeRegion()).filter(
    (region) => region !== undefined,
  );
  const taken = new Int32Array(new SharedArrayBuffer(4));
  const workerData: WorkerData = { parts: { rows: shareable(rows), directed, grid }, batch, regions, taken };
  // The caller's flags, such as --input-type, would break a worker.
  const pool = new Piscina({
    filename: WORKER,
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: 2,
    workerData,
    execArgv: [],
  });
  const waiting = new Set<(reason: unknown) => void>();
  let failure: { reason: unknown } | undefined;
  function fail(reason: unknown): void {
    failure ??= { reason };
    for (const reject of waiting) reject(reason);
  }
  const abort = (): void => fail(signal?.reason);
  // This listener stays: a stopped pool takes a late answer for an error, which unheard would end the process.
  pool.on('error', fail);
  signal?.addEventListener('abort', abort);

  return {
    run: (parcel) =>
      new Promise((resolve, reject) => {
        if (failure) return reject(failure.reason);
        waiting.add(reject);
        pool
          .run(parcel)
          .then(resolve, reject)
          .finally(() => waiting.delete(reject));
      }),
    async stop(): Promise<void> {
      signal?.removeEventListener('abort', abort);
      await pool.destroy();
      workspaces.spareRegions.push(...regions);
    },
  };
}
