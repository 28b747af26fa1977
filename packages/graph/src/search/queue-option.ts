import type { QueueSpec } from '@pq/core';

export interface QueueOption {
  /** The queue to search with. Default: the tuned hot queue for Dijkstra's algorithm, and a 4-ary heap for the rest. */
  queue?: QueueSpec;
}
