import { checkOptions } from '@pq/core/internal';
import type { Graph, NodeId } from '@pq/graph';
import { partsOf } from '@pq/graph/internal';
import { BUILD_OPTIONS, type Hierarchy, hierarchyOf, type HierarchyOptions } from '../hierarchy.js';
import { buildOnThread } from './build-on-thread.js';

export interface BuildHierarchyOptions extends HierarchyOptions {
  /** Stops the build at once, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/**
 * As `Hierarchy.build`, but on a worker thread, so that the program carries on meanwhile.
 * A bundle has no worker's file, so there it works on the calling thread.
 */
export async function buildHierarchy<N extends NodeId>(
  graph: Graph<N>,
  options: BuildHierarchyOptions = {},
): Promise<Hierarchy<N>> {
  const { rows } = partsOf(graph);
  const { signal, onProgress } = checkOptions(options, { ...BUILD_OPTIONS, signal: true });
  return hierarchyOf({ graph, links: await buildOnThread(rows, signal, onProgress) });
}
