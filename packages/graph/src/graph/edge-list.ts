import { grown, show } from '@pq/core/internal';
import { checkLimit } from './limits.js';

/** In place of a weight: the edge does not lead in this direction. */
export const NO_WAY = -1;

/** Throws unless a shortest path can use this weight. `written` is the weight as the input has it. */
export function checkWeight(weight: number, written: unknown = weight): void {
  if (typeof weight !== 'number') throw new TypeError(`weight ${show(written)} is not a number`);
  if (Number.isNaN(weight)) throw new RangeError(`weight ${show(written)} is not a number`);
  if (weight < 0)
    throw new RangeError(`weight ${show(written)} is negative; shortest paths need weights of 0 or more`);
}

/** Edges by their position in the input. The arrays may be longer than `count`. */
export interface EdgeArrays {
  readonly count: number;
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  /** From tail to head, or `NO_WAY`. */
  readonly weights: Float64Array;
  /** From head to tail, or `NO_WAY`. Absent if no edge leads back. */
  readonly backWeights?: Float64Array | undefined;
}

const NO_NODES = new Int32Array(0);
const NO_WEIGHTS = new Float64Array(0);

/** Edges in the order of the input, while a graph is being built. */
export class EdgeList implements EdgeArrays {
  count: number = 0;
  tails: Int32Array = NO_NODES;
  heads: Int32Array = NO_NODES;
  weights: Float64Array = NO_WEIGHTS;
  /** Made for the first edge that has a direction of its own. */
  private ownBackWeights: Float64Array | undefined;
  /** How many edges of a one-way list lead both ways. */
  private twoWay: number = 0;
  private readonly arcsPerEdge: number;

  /** Unless `oneWay`, every edge leads both ways at one weight. */
  constructor(
    private readonly oneWay: boolean,
    private readonly maxArcs: number,
  ) {
    this.arcsPerEdge = oneWay ? 1 : 2;
  }

  get backWeights(): Float64Array | undefined {
    return this.oneWay ? this.ownBackWeights : this.weights;
  }

  /** Whether some edge is not the same in both directions. O(m) if edges have directions of their own. */
  get directed(): boolean {
    const back = this.ownBackWeights;
    if (back === undefined) return this.oneWay;
    return this.weights.subarray(0, this.count).some((weight, edge) => weight !== back[edge]);
  }

  /** Takes a header's word for the number of edges, but only so far: a short file must not reserve gigabytes. */
  expect(count: number): void {
    checkLimit('arcs', count * this.arcsPerEdge, this.maxArcs);
    this.resize(Math.min(count, 2 ** 22));
  }

  /** Adds an edge whose weight has been checked. */
  add(tail: number, head: number, weight: number): void {
    const { count } = this;
    if (count === this.tails.length) this.grow();
    this.tails[count] = tail;
    this.heads[count] = head;
    this.weights[count] = weight;
    this.count = count + 1;
  }

  /** Adds an edge with a checked weight, or `NO_WAY`, for each direction. A two-way list takes the lesser weight. */
  addWays(tail: number, head: number, forward: number, back: number): void {
    const both = forward !== NO_WAY && back !== NO_WAY;
    if (!this.oneWay) return this.add(tail, head, (both ? Math.min : Math.max)(forward, back));
    this.add(tail, head, forward);
    if (both) this.twoWay++;
    checkLimit('arcs', this.count + this.twoWay, this.maxArcs);
    (this.ownBackWeights ??= new Float64Array(this.tails.length).fill(NO_WAY))[this.count - 1] = back;
  }

  private grow(): void {
    checkLimit('arcs', (this.count + 1) * this.arcsPerEdge, this.maxArcs);
    this.resize(Math.min(2 * this.count + 16, Math.floor(this.maxArcs / this.arcsPerEdge)));
  }

  private resize(length: number): void {
    this.tails = grown(this.tails, length);
    this.heads = grown(this.heads, length);
    this.weights = grown(this.weights, length);
    this.ownBackWeights &&= grown(this.ownBackWeights, length).fill(NO_WAY, this.count);
  }
}
