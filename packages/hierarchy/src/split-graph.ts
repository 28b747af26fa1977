import type { Rows } from '@pq/graph/internal';

/**
 * A graph in which some nodes have copies, so that where a path may go on can depend on how it came. A map's turn
 * restrictions need that. A state is a node or a copy: a path starts at the node itself, and may end at any of its states.
 *
 * Invariant: the nodes keep their indexes and their arcs' numbers, and the copies follow in the order of their nodes.
 */
export class SplitGraph {
  readonly nodeCount: number;

  constructor(
    /** Between states. An arc has the edge of the arc that it copies. */
    readonly rows: Rows,
    /** By copy: its node. */
    readonly origins: Int32Array = new Int32Array(0),
  ) {
    this.nodeCount = rows.offsets.length - 1 - origins.length;
  }

  nodeOf(state: number): number {
    return state < this.nodeCount ? state : this.origins[state - this.nodeCount];
  }

  /** The node itself, and then its copies. O(log n + their number). */
  statesOf(node: number): number[] {
    const { origins, nodeCount } = this;
    let copy = 0;
    for (let end = origins.length; copy < end;) {
      const middle = (copy + end) >>> 1;
      if (origins[middle] < node) copy = middle + 1;
      else end = middle;
    }
    const states = [node];
    for (; copy < origins.length && origins[copy] === node; copy++) states.push(nodeCount + copy);
    return states;
  }

  /** Turns distances by state into distances by node, in place. */
  fold(distances: Float64Array): Float64Array {
    const { origins, nodeCount } = this;
    if (origins.length === 0) return distances;
    origins.forEach(
      (node, copy) => (distances[node] = Math.min(distances[node], distances[nodeCount + copy])),
    );
    return distances.slice(0, nodeCount);
  }
}
