import { badType, checkFunction, checkOptions, type OptionNames } from '@pq/core/internal';
import { dijkstra, type Graph, type NodeId, type Path, shortestPath } from '@pq/graph';
import { checkMatrixSize, partsOf, type Seed } from '@pq/graph/internal';
import { buildLinks } from './build/build-links.js';
import { type Contents, decode, encode } from './file/format.js';
import type { SavedLinks } from './links.js';
import { Router } from './query/router.js';
import { SplitGraph } from './split-graph.js';
import { sizeUp } from './weights.js';

export interface HierarchyOptions {
  /** Called now and then with how many nodes are done, and at the end with all of them. */
  onProgress?(done: number, total: number): void;
}

const FIXED = { wayOut: 'a hierarchy serves the graph as it is; shortestPath takes this for one query' };

/** What a search takes, and a hierarchy cannot obey. */
const SEARCH_OPTIONS: OptionNames = { avoid: FIXED, cutoff: { ...FIXED, harmless: Infinity }, weight: FIXED };

/** The options of both ways to build. */
export const BUILD_OPTIONS: OptionNames = {
  ...SEARCH_OPTIONS,
  onProgress: true,
  undirected: { wayOut: 'give `directed: false` when you make the graph' },
};

type Opened<N extends NodeId> = Omit<Contents<SavedLinks>, 'split'> & { graph: Graph<N>; split?: SplitGraph };

/** These two let the rest of the package inside a hierarchy, and keep users out. */
export let hierarchyOf: <N extends NodeId>(contents: Opened<N>) => Hierarchy<N>;
export let routerOf: (hierarchy: Hierarchy) => Router;

/**
 * A graph that is prepared for many queries: a contraction hierarchy (Geisberger, Sanders, Schultes and Delling, 2008).
 *
 * Its nodes are ranked, and shortcuts stand for paths through lower ones, so that a query need only climb from both
 * ends. Choose it for roads whose weights do not change.
 */
export class Hierarchy<N extends NodeId = NodeId> {
  /** The graph that it answers for. */
  readonly graph: Graph<N>;
  readonly #router: Router;
  readonly #split: SplitGraph;
  readonly #attachment: Uint8Array | undefined;
  #mayOverflow: boolean | undefined;

  static {
    hierarchyOf = <N extends NodeId>(contents: Opened<N>): Hierarchy<N> => new Hierarchy(contents);
    routerOf = (hierarchy): Router => hierarchy.#router;
  }

  private constructor(contents: Opened<N>) {
    if (contents?.links === undefined)
      throw new TypeError('a Hierarchy has no public constructor; use Hierarchy.build(graph)');
    this.graph = contents.graph;
    this.#split = contents.split ?? new SplitGraph(partsOf(this.graph).rows);
    this.#router = new Router(contents.links, this.#split.rows);
    this.#attachment = contents.attachment?.slice();
  }

  /** Prepares a graph, on the calling thread. It takes about as long as a hundred searches of the whole graph. */
  static build<N extends NodeId>(graph: Graph<N>, options: HierarchyOptions = {}): Hierarchy<N> {
    const { rows } = partsOf(graph);
    const { onProgress } = checkOptions(options, {
      ...BUILD_OPTIONS,
      signal: { wayOut: "buildHierarchy, from '@pq/hierarchy/node', can be stopped" },
    });
    if (onProgress !== undefined) checkFunction('onProgress', onProgress);
    return hierarchyOf({ graph, links: buildLinks(rows, onProgress) });
  }

  /**
   * Opens what `toBytes` gave, graph and all. Bytes that are cut short or damaged are refused with the cause.
   * From a prepared map it gives the paths between junctions that obey the turn restrictions, which `graph` does not know.
   */
  static fromBytes<N extends NodeId = NodeId>(bytes: Uint8Array | ArrayBuffer): Hierarchy<N> {
    return new Hierarchy(decode(bytes) as Opened<N>);
  }

  /** The hierarchy and its graph, as the contents of a `.pqh` file. */
  toBytes(): Uint8Array {
    const { graph } = this;
    return encode({ graph, split: this.#split, links: this.#router.links, attachment: this.#attachment });
  }

  /** The cost of the shortest path; Infinity if there is none. */
  distance(from: N, to: N): number;
  distance(from: N, to: N, options?: unknown): number {
    refuseOptions(options);
    const distance = this.#router.distance(this.#start(from), this.#ends(to));
    return this.#isDoubtful(distance) ? (shortestPath(this.graph, from, to)?.cost ?? Infinity) : distance;
  }

  /**
   * The shortest path, over the graph's own edges; `undefined` if there is none.
   * `onReached` is called once for each node that the search gave a distance to.
   */
  path(from: N, to: N, options?: { onReached?: ((node: N) => void) | undefined }): Path<N> | undefined {
    refuseOptions(options);
    const onReached = options?.onReached;
    if (onReached !== undefined) {
      checkFunction('onReached', onReached);
      this.distance(from, to);
      for (const node of this.#reached()) onReached(node);
    }
    const path = this.#router.path(this.#start(from), this.#ends(to));
    if (this.#isDoubtful(path?.cost ?? Infinity)) return shortestPath(this.graph, from, to);
    if (path === undefined) return undefined;
    const { names } = partsOf(this.graph);
    const nodes: NodeId[] = path.nodes;
    for (let at = 0; at < nodes.length; at++) nodes[at] = names.at(this.#split.nodeOf(nodes[at] as number));
    return path as Path<N>;
  }

  /** Every node's distance, by `graph.indexOf(node)`; Infinity where there is no path. O(n + m). */
  distancesFrom(from: N): Float64Array;
  distancesFrom(from: N, options?: unknown): Float64Array {
    refuseOptions(options);
    const distances = this.#split.fold(this.#router.distancesFrom(this.#start(from)));
    return this.#isDoubtful(Infinity) ? dijkstra(this.graph, from).distances : distances;
  }

  /** The distance from each source to each target, as `matrix[source][target]`; Infinity where there is no path. */
  matrix(sources: Iterable<N>, targets: Iterable<N>): Float64Array[];
  matrix(sources: Iterable<N>, targets: Iterable<N>, options?: unknown): Float64Array[] {
    refuseOptions(options);
    const [from, to] = [listOf('sources', sources), listOf('targets', targets)];
    checkMatrixSize(from.length, to.length);
    const rows = this.#router.matrix(
      from.map((node) => this.#start(node)),
      to.map((node) => this.#ends(node)),
    );
    if (!this.#isDoubtful(Infinity)) return rows;
    return rows.map((row, source) =>
      row.map((distance, target) =>
        distance < Infinity ? distance : this.distance(from[source], to[target]),
      ),
    );
  }

  #start(node: N): Seed[] {
    return [[this.graph.indexOf(node), 0]];
  }

  #ends(node: N): Seed[] {
    return this.#split.statesOf(this.graph.indexOf(node)).map((state) => [state, 0]);
  }

  /** The nodes that either half of the last query gave a distance to. */
  #reached(): N[] {
    const { forward, backward, unpacker } = this.#router;
    const ranks = [forward, backward].flatMap(({ climb }) => [
      ...climb.reached.subarray(0, climb.reachedCount),
    ]);
    const indexes = new Set(ranks.map((rank) => this.#split.nodeOf(unpacker.indexes[rank])));
    return Array.from(indexes, (index) => this.graph.nodeAt(index));
  }

  /** Whether this may be a sum past the largest double, which looks like no path. A plain search tells them apart. */
  #isDoubtful(distance: number): boolean {
    return distance === Infinity && (this.#mayOverflow ??= sizeUp(partsOf(this.graph).rows).mayOverflow);
  }
}

/** Queries take no options, and a call that was moved from `shortestPath` must not lose its own in silence. */
function refuseOptions(options: unknown): void {
  if (typeof options === 'object' && options !== null) checkOptions(options, SEARCH_OPTIONS);
}

function listOf<N>(name: string, nodes: Iterable<N>): N[] {
  if (typeof nodes !== 'object' || !nodes?.[Symbol.iterator]) throw badType(name, nodes, 'a list of nodes');
  return Array.from(nodes);
}
