import { type Graph, partsOf } from '../graph/graph.js';
import type { NodeId } from '../graph/names.js';
import type { Labels } from './labels.js';
import { type Path, toPath, traceArcs } from './path.js';

/** The shortest paths from a search's sources to every node that it reached. */
export interface ShortestPathTree<N> {
  /** How many nodes were reached, the sources included. */
  readonly reached: number;
  /** Every node's distance, by `graph.indexOf(node)`; Infinity where it was not reached. Copy it to sort or change it. */
  readonly distances: Float64Array;
  /** Infinity if the node was not reached. */
  distanceTo(node: N): number;
  /** `undefined` if the node was not reached. */
  pathTo(node: N): Path<N> | undefined;
  /** Each node that was reached, with its distance, in the order of their indexes. */
  entries(): IterableIterator<[node: N, distance: number]>;
}

/** A copy of a search's labels. If it reached few nodes, only theirs are kept, so that it costs what it visited. */
export class Tree<N extends NodeId> implements ShortestPathTree<N> {
  readonly reached: number;
  readonly #graph: Graph<N>;
  /** By index: where its labels are. Absent if they are all kept, by index. */
  readonly #places: Map<number, number> | undefined;
  readonly #distances: Float64Array;
  readonly #parents: Int32Array;
  #allDistances: Float64Array | undefined;

  constructor(graph: Graph<N>, labels: Labels) {
    const { distances, parents, touched, reached } = labels;
    this.#graph = graph;
    this.reached = reached;
    if (labels.isDense) {
      [this.#distances, this.#parents] = labels.copy();
      this.#allDistances = this.#distances;
    } else {
      const indexes = touched.subarray(0, reached);
      this.#places = new Map(Array.from(indexes, (index, place) => [index, place]));
      this.#distances = Float64Array.from(indexes, (index) => distances[index]);
      this.#parents = indexes.map((index) => parents[index]);
    }
  }

  get distances(): Float64Array {
    if (this.#allDistances === undefined) {
      this.#allDistances = new Float64Array(this.#graph.nodeCount).fill(Infinity);
      for (const [index, place] of this.#places ?? []) this.#allDistances[index] = this.#distances[place];
    }
    return this.#allDistances;
  }

  distanceTo(node: N): number {
    const place = this.#placeOf(this.#graph.indexOf(node));
    return place < 0 ? Infinity : this.#distances[place];
  }

  pathTo(node: N): Path<N> | undefined {
    const cost = this.distanceTo(node);
    if (cost === Infinity) return undefined;
    const parts = partsOf(this.#graph);
    const target = this.#graph.indexOf(node);
    return toPath(
      parts,
      traceArcs(parts.rows, target, (index) => this.#parents[this.#placeOf(index)]),
      target,
      cost,
    );
  }

  *entries(): IterableIterator<[node: N, distance: number]> {
    const indexes = this.#places && Int32Array.from(this.#places.keys()).sort();
    for (let i = 0; i < this.#distances.length; i++) {
      const index = indexes ? indexes[i] : i;
      const distance = this.#distances[this.#placeOf(index)];
      if (distance < Infinity) yield [this.#graph.nodeAt(index), distance];
    }
  }

  #placeOf(index: number): number {
    return this.#places === undefined ? index : (this.#places.get(index) ?? -1);
  }
}
