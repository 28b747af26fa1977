import { checkOptions } from '@pq/core/internal';
import { type Graph, partsOf } from '../graph/graph.js';
import { checkMatrixSize } from '../graph/limits.js';
import type { NodeId } from '../graph/names.js';
import { directionNames, indexesOf } from '../search/query.js';
import { type BatchOptions, runBatch } from './run-batch.js';

export type { BatchOptions };

/**
 * The distance from each source to each target, as `matrix[source][target]`; Infinity where there is no path.
 * A large job is spread over worker threads, which share one copy of the graph.
 */
export async function distanceMatrix<N extends NodeId>(
  graph: Graph<N>,
  sources: Iterable<N>,
  targets: Iterable<N>,
  options: BatchOptions = {},
): Promise<Float64Array[]> {
  const parts = partsOf(graph);
  const lacking = { wayOut: 'give it to `dijkstra`, once for each source' };
  checkOptions(options, {
    ...directionNames(graph.directed),
    cutoff: true,
    signal: true,
    onProgress: true,
    avoid: lacking,
    weight: lacking,
  });
  const from = indexesOf(graph, 'sources', sources);
  const to = indexesOf(graph, 'targets', targets);
  checkMatrixSize(from.length, to.length);
  const { workers, signal, onProgress, cutoff } = options;
  const batch = { workers, signal, onProgress, cutoff, targets: Int32Array.from(to) };
  const rows: Float64Array[] = [];
  for await (const row of runBatch(parts, from.length, (i) => ({ from: from[i] }), batch))
    rows.push(row as Float64Array);
  return rows;
}
