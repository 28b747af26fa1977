// An open graph, and the searches that the page compares on it.
import { dijkstra, type Graph, type NodeId, shortestPath, type ShortestPathOptions } from '@pq/graph';
import { findNode, graphFromParts, partsOf } from '@pq/graph/internal';
import { Hierarchy } from '@pq/hierarchy';
import { searchSpace } from '@pq/hierarchy/internal';
import { gridLayout, type Layout, nearest, type Point, straightLine } from './layout.js';
import { warmMedian } from './stopwatch.js';

export type Method = 'dijkstra' | 'bidirectional' | 'astar' | 'hierarchy';

export interface Search {
  method: Method;
  /** By node index: 1 if the search gave it a distance. */
  explored: Uint8Array;
  reached: number;
  milliseconds: number;
  /** `undefined` if there is no path. */
  cost: number | undefined;
  /** Node indexes. */
  path: number[];
}

/** What joins two ends. */
export interface Trip extends Pick<Search, 'cost' | 'path'> {
  searches: Search[];
  /** The path as it is drawn. */
  line: Point[];
  /** On a road map: its length and time, how many metres each end was moved, or why there is none. */
  meters?: number;
  seconds?: number;
  moves?: [from: number, to: number];
  obstacle?: string;
}

export class Network {
  hierarchy: Hierarchy | undefined;
  private readonly methods: [Method, Graph, ShortestPathOptions<NodeId>][];
  /** By node index: 1 if an arc leaves or enters it. */
  private readonly isLinked: Uint8Array;

  constructor(
    readonly name: string,
    readonly graph: Graph,
    readonly layout: Layout | undefined = gridLayout(graph),
  ) {
    if (graph.nodeCount === 0) throw new RangeError(`${name}: the graph has no nodes`);
    const parts = partsOf(graph);
    // A grid map is searched with A* by default. Without its grid, it is not.
    const plain = graphFromParts({ ...parts, grid: undefined });
    this.methods = [
      ['dijkstra', plain, {}],
      ['bidirectional', plain, { bidirectional: true }],
    ];
    const heuristic = layout?.isGrid === false ? straightLine(graph, layout) : undefined;
    if (heuristic || layout?.isGrid) this.methods.push(['astar', graph, { heuristic }]);

    const { offsets, heads } = parts.rows;
    this.isLinked = new Uint8Array(graph.nodeCount).map((_, node) => +(offsets[node] < offsets[node + 1]));
    for (const head of heads) this.isLinked[head] = 1;
  }

  nameAt(index: number): string {
    return String(this.graph.nodeAt(index));
  }

  /** The index of the node that a user means by this text. Throws if there is none. */
  find(text: string): number {
    return this.graph.indexOf(findNode(this.graph, text));
  }

  /** The end that a user means by a click on this point of the layout. */
  nameNear(x: number, y: number): string {
    return this.nameAt(this.nodeNear(x, y));
  }

  /** Where an end is drawn. */
  pointOf(text: string): Point {
    return this.pointAt(this.find(text));
  }

  /** Builds the hierarchy, which then takes part in each search. */
  prepare(onProgress?: (done: number, total: number) => void): void {
    this.hierarchy ??= Hierarchy.build(this.graph, { onProgress });
  }

  /** The index of the node nearest to a point of the layout, among those that have an arc. */
  nodeNear(x: number, y: number): number {
    return nearest(this.layout as Layout, x, y, (node) => this.isLinked[node] === 1);
  }

  /** Two nodes that a path joins, to start with. */
  suggestEnds(): [from: number, to: number] {
    const { graph, layout } = this;
    const from = layout
      ? this.nodeNear(0.34 * layout.width, 0.6 * layout.height)
      : Math.max(0, this.isLinked.indexOf(1));
    const { distances } = dijkstra(graph, graph.nodeAt(from));
    const isReached = (node: number): boolean => distances[node] < Infinity;
    const to = layout
      ? nearest(layout, 0.68 * layout.width, 0.42 * layout.height, isReached)
      : distances.reduce(
          (far, distance, node) => (isReached(node) && distance > distances[far] ? node : far),
          from,
        );
    return [from, to];
  }

  trip(from: string, to: string): Trip {
    const searches = this.search(this.find(from), this.find(to));
    const [{ cost, path }] = searches;
    return { searches, cost, path, line: path.map((node) => this.pointAt(node)) };
  }

  /** Runs each search once to note what it reaches, and then, unobserved, against the clock. */
  search(from: number, to: number): Search[] {
    const { graph, hierarchy } = this;
    const [start, goal] = [graph.nodeAt(from), graph.nodeAt(to)];
    const searches = this.methods.map(([method, searched, options]) =>
      this.measure(
        method,
        (onReached) => shortestPath(searched, start, goal, { ...options, onReached }),
        () => shortestPath(searched, start, goal, options),
      ),
    );
    if (hierarchy === undefined) return searches;
    const watch = (onReached: (node: NodeId) => void): void =>
      Object.values(searchSpace(hierarchy, start, goal))
        .flat()
        .forEach(onReached);
    return [...searches, this.measure('hierarchy', watch, () => hierarchy.path(start, goal))];
  }

  private measure(
    method: Method,
    watch: (onReached: (node: NodeId) => void) => unknown,
    run: () => { nodes: NodeId[]; cost: number } | undefined,
  ): Search {
    const { graph } = this;
    const explored = new Uint8Array(graph.nodeCount);
    watch((node) => void (explored[graph.indexOf(node)] = 1));
    const reached = explored.reduce((count, isIn) => count + isIn, 0);
    const found = run();
    const path = found?.nodes.map((node) => graph.indexOf(node)) ?? [];
    return { method, explored, reached, milliseconds: warmMedian(run), cost: found?.cost, path };
  }

  private pointAt(node: number): Point {
    return [this.layout?.x[node] ?? 0, this.layout?.y[node] ?? 0];
  }
}
