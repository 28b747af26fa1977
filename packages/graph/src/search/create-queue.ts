import type { PriorityQueue } from '@pq/core';
import { DaryHeap } from '@pq/heaps/internal';
import type { Query } from './query.js';
import type { Workspace } from './workspace.js';

/** Makes a queue for a search, or says why this kind cannot hold the graph's distances. */
export function createQueue({ queue, weight }: Query, workspace: Workspace): PriorityQueue<number> {
  if (queue === undefined) return new DaryHeap();
  const { frontier, fraction, max } = workspace.profile;
  // The graph's weights say nothing of a query's own.
  if (weight !== undefined) return queue.create({ capacity: frontier });
  if (queue.traits?.integer && fraction !== undefined)
    throw new RangeError(`${queue.name} takes whole numbers only, and the graph has a weight of ${fraction}`);
  return queue.create({ capacity: frontier, maxSpan: max });
}
