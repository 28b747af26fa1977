// Dijkstra's algorithm as a user writes it on a queue whose priorities change: a new queue for each search, with no hints.
import type { AddressableQueue, Handle } from '@pq/core';
import type { Rows } from '@pq/graph/internal';
import type { KeyedHeap } from '@pq/heaps';
import type { Searcher } from '../contenders/route-peers.js';

/** Fills in every distance and parent. On entry, only the source's distance is finite. */
type Settle = (
  rows: Pick<Rows, 'offsets' | 'heads' | 'weights'>,
  source: number,
  distances: Float64Array,
  parents: Int32Array,
) => void;

export function searchByHandle(rows: Rows, create: () => AddressableQueue<number>): Searcher {
  return searcher(rows, ({ offsets, heads, weights }, source, distances, parents) => {
    const queue = create();
    const handles = new Array<Handle>(distances.length);
    queue.push(source, 0);
    while (queue.size > 0) {
      const node = queue.pop() as number;
      const distance = distances[node];
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        const head = heads[arc];
        const offered = distance + weights[arc];
        if (offered < distances[head]) {
          if (distances[head] === Infinity) handles[head] = queue.push(head, offered);
          else queue.update(handles[head], offered);
          distances[head] = offered;
          parents[head] = node;
        }
      }
    }
  });
}

export function searchByKey(rows: Rows, create: () => KeyedHeap<number>): Searcher {
  return searcher(rows, ({ offsets, heads, weights }, source, distances, parents) => {
    const queue = create();
    queue.set(source, 0);
    while (queue.size > 0) {
      const node = queue.pop() as number;
      const distance = distances[node];
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        const head = heads[arc];
        const offered = distance + weights[arc];
        if (offered < distances[head]) {
          queue.set(head, offered);
          distances[head] = offered;
          parents[head] = node;
        }
      }
    }
  });
}

function searcher({ offsets, heads, weights }: Rows, settle: Settle): Searcher {
  // Ordinary arrays of its own, as that user would have.
  const rows = { offsets: offsets.slice(), heads: heads.slice(), weights: weights.slice() };
  return (source) => {
    const distances = new Float64Array(offsets.length - 1).fill(Infinity);
    distances[source] = 0;
    settle(rows, source, distances, new Int32Array(distances.length));
    return (index) => distances[index];
  };
}
