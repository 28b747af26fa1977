import { fittedLayout, HotOrder } from '@pq/hot-queue/internal';
import type { Rows } from '../graph/rows.js';
import type { WeightProfile } from '../graph/weight-profile.js';
import type { Engine } from './engine.js';
import { Labels, NO_NODE } from './labels.js';

function layoutFor({ usualMax, fraction, frontier }: WeightProfile): ReturnType<typeof fittedLayout> {
  return fittedLayout(1, { span: usualMax, size: frontier, whole: fraction === undefined });
}

/**
 * The engine for small graphs, and for wherever WebAssembly cannot run. The hot queue numbers its slots from 1, so a
 * node's is its index plus one, and its priority there is its distance.
 * It does not share `QueueEngine`'s loop: there, every other queue that a
 * program uses would slow this one down.
 */
export class JsEngine implements Engine {
  readonly labels: Labels;
  radius: number = 0;
  private popped: number = 0;
  private target: number = NO_NODE;
  private cutoff: number = Infinity;
  private layout: ReturnType<typeof fittedLayout>;
  private readonly queue: HotOrder;

  /** It has room for `capacity` nodes. */
  constructor(
    private rows: Rows,
    profile: WeightProfile,
    capacity: number,
  ) {
    this.layout = layoutFor(profile);
    this.queue = new HotOrder(this.layout);
    this.queue.reserve(capacity + 1);
    this.labels = new Labels(this.queue.priorities.subarray(1));
    this.labels.nodeCount = rows.offsets.length - 1;
  }

  /** Turns to another graph that it has room for. */
  moveTo(rows: Rows, profile: WeightProfile): void {
    this.rows = rows;
    this.layout = layoutFor(profile);
    this.labels.nodeCount = rows.offsets.length - 1;
  }

  get queued(): number {
    return this.labels.reached - this.popped;
  }

  start(sources: number[], target: number, cutoff: number): void {
    this.target = target;
    this.cutoff = cutoff;
    this.radius = this.popped = 0;
    this.queue.restart(this.layout, 0);
    for (const source of sources) this.queue.insert(source + 1, this.labels.distances[source]);
  }

  advance(turns: number): boolean {
    const { labels, queue, target, cutoff } = this;
    const { offsets, heads, weights, firstThrough } = this.rows;
    const { distances, parents, touched } = labels;
    let distance = this.radius;
    this.popped += turns;
    for (; turns > 0; turns--) {
      const node = queue.pop() - 1;
      if (node === NO_NODE || node === target) return false;
      distance = distances[node];
      if (!labels.leadsOn(node, firstThrough)) continue;
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        const head = heads[arc];
        const known = distances[head];
        const offered = distance + weights[arc];
        if (offered < known && offered <= cutoff) {
          if (known === Infinity) touched[labels.reached++] = head;
          else queue.remove(head + 1);
          parents[head] = arc;
          queue.insert(head + 1, offered);
        }
      }
    }
    this.radius = distance;
    return true;
  }
}
