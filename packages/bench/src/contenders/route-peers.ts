import type { Rows } from '@pq/graph/internal';
import type { ClearableQueue } from '../workloads/short-life-trial.js';
import { Unsuitable } from '../workloads/trial.js';
import { QUEUE_PEERS } from './peers.js';

/** Searches from the node at an index, as far as `target` or else the whole graph, and returns distances by index. */
export type Searcher = (source: number, target?: number) => (index: number) => number;

function checkNoZones({ firstThrough }: Rows): void {
  if (firstThrough > 0) throw new Unsuitable('it would pass through the zones of this graph');
}

/** The loop that a careful user would write on a peer's heap: typed arrays throughout, and lazy deletion. */
async function loopOn(peer: string, rows: Rows): Promise<Searcher> {
  checkNoZones(rows);
  // Ordinary arrays of its own, as that user would have.
  const [offsets, heads, weights] = [rows.offsets.slice(), rows.heads.slice(), rows.weights.slice()];
  const queue = (await QUEUE_PEERS[peer]()).create(
    { capacity: heads.length + 1, maxSpan: Infinity },
    'integers',
  );

  function settle(distances: Float64Array, parents: Int32Array, target: number): void {
    for (let queued = 1; queued > 0; queued--) {
      const distance = queue.peekPriority() as number;
      const node = queue.pop() as number;
      if (node === target) return;
      if (distance > distances[node]) continue;
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        const head = heads[arc];
        const offered = distance + weights[arc];
        if (offered < distances[head]) {
          distances[head] = offered;
          parents[head] = node;
          queue.push(head, offered);
          queued++;
        }
      }
    }
  }

  return (source, target = -1) => {
    const distances = new Float64Array(offsets.length - 1).fill(Infinity);
    distances[source] = 0;
    (queue as ClearableQueue).clear();
    queue.push(source, 0);
    settle(distances, new Int32Array(distances.length), target);
    return (index) => distances[index];
  };
}

/** ngraph.path always looks for a target. For a whole tree, it gets one that no edge reaches. */
async function ngraphPath(rows: Rows): Promise<Searcher> {
  checkNoZones(rows);
  const { offsets, heads, weights } = rows;
  const { default: createGraph } = await import('ngraph.graph');
  const { aStar } = await import('ngraph.path');
  const graph = createGraph<unknown, number>();
  const unreachable = offsets.length - 1;
  for (let node = 0; node <= unreachable; node++) graph.addNode(node);
  for (let node = 0; node < unreachable; node++) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      // Of parallel arcs it needs only the shortest.
      graph.addLink(
        node,
        heads[arc],
        Math.min(weights[arc], graph.getLink(node, heads[arc])?.data ?? Infinity),
      );
    }
  }

  // It returns no distances. But it asks for a node's estimate just when it has accepted the last link that it weighed.
  const distances = new Float64Array(unreachable);
  let offered = 0;
  const finder = aStar(graph, {
    oriented: true,
    distance(_to, from, link) {
      offered = distances[from.id as number] + link.data;
      return link.data;
    },
    heuristic(node) {
      distances[node.id as number] = offered;
      return 0;
    },
  });
  return (source, target = unreachable) => {
    distances.fill(Infinity);
    offered = 0;
    finder.find(source, target);
    return (index) => distances[index];
  };
}

export const ROUTE_PEERS: Record<string, (rows: Rows) => Promise<Searcher>> = {
  flatqueue: (rows) => loopOn('flatqueue', rows),
  heapify: (rows) => loopOn('heapify', rows),
  'ngraph.path': ngraphPath,
};
