import { constants } from 'node:os';
import { printable } from '@pq/core/internal';
import { buildHierarchy } from '@pq/hierarchy/node';
import { complain, printJson, readable } from '../output.js';
import { withProgress } from '../progress.js';
import { openNetwork } from './network.js';
import type { NetworkOptions } from './options.js';
import { OutFile } from './out-file.js';

const STOPS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

interface PrepareOptions extends NetworkOptions {
  out: string;
  json?: boolean;
}

export async function prepare(file: string, options: PrepareOptions): Promise<void> {
  const out = new OutFile(options.out, 'the prepared file', [file]);
  const { graph, map, description } = await openNetwork(file, options);

  const stopper = new AbortController();
  const { signal } = stopper;
  const stop = (name: NodeJS.Signals): void => stopper.abort(name);
  // Once, so that a second Ctrl-C ends the process at once.
  for (const name of STOPS) process.once(name, stop);
  try {
    const prepared = await withProgress('preparing', async (onProgress) =>
      map
        ? (await import('@pq/maps/node')).prepareMap(map, { signal, onProgress })
        : buildHierarchy(graph, { signal, onProgress }),
    );
    const bytes = prepared.toBytes();
    await out.replace(bytes, signal);
    if (options.json)
      printJson({ out: out.path, nodes: graph.nodeCount, edges: graph.edgeCount, bytes: bytes.length });
    else console.log(`${description}\nPrepared as ${printable(out.path)}: ${readable(bytes.length)} bytes`);
  } catch (error) {
    if (!signal.aborted) throw error;
    complain(`interrupted; ${out.path} was not written`);
    process.exitCode = 128 + constants.signals[signal.reason as NodeJS.Signals];
  } finally {
    for (const name of STOPS) process.off(name, stop);
  }
}
