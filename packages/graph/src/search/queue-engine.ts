import type { AddressableQueue, Handle } from '@pq/core';
import { createQueue } from './create-queue.js';
import type { Engine } from './engine.js';
import { NO_NODE } from './labels.js';
import type { Query } from './query.js';
import type { Workspace } from './workspace.js';

/**
 * The engine for one query that brings its own queue or weights. An addressable queue holds each node once, and
 * lowers its priority. Any other gets the node again, and the older entry is skipped when it comes up.
 */
export class QueueEngine implements Engine {
  radius: number = 0;
  private target: number = NO_NODE;
  private cutoff: number = Infinity;
  private readonly queue: AddressableQueue<number>;
  private readonly handles: (Handle | undefined)[] | undefined;
  private readonly weight: Query['weight'];

  constructor(
    private readonly workspace: Workspace,
    query: Query,
  ) {
    this.queue = createQueue(query, workspace) as AddressableQueue<number>;
    this.handles = query.queue?.traits?.addressable ? workspace.handles() : undefined;
    this.weight = query.weight;
  }

  get queued(): number {
    return this.queue.size;
  }

  start(sources: number[], target: number, cutoff: number): void {
    this.target = target;
    this.cutoff = cutoff;
    for (const source of sources) this.queue.push(source, this.workspace.labels.distances[source]);
  }

  advance(turns: number): boolean {
    const { queue, handles, weight, target, cutoff } = this;
    const { rows, labels } = this.workspace;
    const { offsets, heads, weights, edges, firstThrough } = rows;
    const { distances } = labels;
    let distance = this.radius;
    for (; turns > 0; turns--) {
      if (queue.size === 0) return false;
      distance = queue.peekPriority() as number;
      const node = queue.pop() as number;
      if (distance > distances[node]) continue;
      if (node === target) return false;
      if (!labels.leadsOn(node, firstThrough)) continue;
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        const head = heads[arc];
        const offered = distance + (weight ? weight(edges[arc], weights[arc]) : weights[arc]);
        if (offered < distances[head] && offered <= cutoff) {
          if (handles === undefined) queue.push(head, offered);
          else if (distances[head] === Infinity) handles[head] = queue.push(head, offered);
          else queue.update(handles[head] as Handle, offered);
          labels.set(head, offered, arc);
        }
      }
    }
    this.radius = distance;
    return true;
  }
}
