/** The parent of a source. */
export const NO_ARC = -1;
export const NO_NODE = -1;
/** The distance of a node that a search may not enter. No offer is below it. */
const BARRED = -1;

/** The marks that a search leaves on a graph, kept between searches so that a short one costs what it visits. */
export class Labels {
  reached: number = 0;
  /** How many nodes the graph has. The arrays may be longer. */
  nodeCount: number;
  private barred: readonly number[] | undefined;
  /**
   * Held, and never read. Old copies are collected in batches, and glibc gives a batch back to the system if nothing
   * newer stands above it in its heap. Every later copy would then pay for fresh pages, up to as much as its search.
   */
  private newestCopy: Int32Array | undefined;

  constructor(
    /** By node. */
    readonly distances: Float64Array,
    /** By node: the arc by which the best known path arrives. */
    readonly parents: Int32Array = new Int32Array(distances.length),
    /** The first `reached` of these are the nodes whose distance is finite. */
    readonly touched: Int32Array = new Int32Array(distances.length),
  ) {
    this.nodeCount = distances.length;
    distances.fill(Infinity);
  }

  /** Whether so many nodes were reached that a pass over all of them is the quicker way. */
  get isDense(): boolean {
    return this.reached * 64 > this.nodeCount;
  }

  set(node: number, distance: number, parent: number): void {
    if (this.distances[node] === Infinity) this.touched[this.reached++] = node;
    this.distances[node] = distance;
    this.parents[node] = parent;
  }

  /** Keeps a search out of these nodes, which do not count as reached. */
  bar(nodes: readonly number[]): void {
    this.barred = nodes;
    for (const node of nodes) this.distances[node] = BARRED;
  }

  liftBars(): void {
    if (this.barred) for (const node of this.barred) this.distances[node] = Infinity;
    this.barred = undefined;
  }

  /** The first of these nodes with the least distance, or `NO_NODE` if none was reached. */
  nearest(nodes: readonly number[]): number {
    let nearest = NO_NODE;
    let least = Infinity;
    for (const node of nodes) if (this.distances[node] < least) least = this.distances[(nearest = node)];
    return nearest;
  }

  /** Whether the path to a node may go on from it. */
  leadsOn(node: number, firstThrough: number): boolean {
    return node >= firstThrough || this.parents[node] === NO_ARC;
  }

  /** Every distance and parent, by index. */
  copy(): [distances: Float64Array, parents: Int32Array] {
    return [
      this.distances.slice(0, this.nodeCount),
      (this.newestCopy = this.parents.slice(0, this.nodeCount)),
    ];
  }

  reset(): void {
    this.liftBars();
    if (this.isDense) this.distances.fill(Infinity, 0, this.nodeCount);
    else for (let i = 0; i < this.reached; i++) this.distances[this.touched[i]] = Infinity;
    this.reached = 0;
  }
}
