import type { Path } from '@pq/graph';
import type { Rows } from '@pq/graph/internal';
import { damaged } from '../file/container.js';
import { DIRECT, type Links } from '../links.js';
import { sizeUp } from '../weights.js';
import { cutLoops } from './loops.js';

/**
 * Turns a path of links into the edges of the graph.
 *
 * A link in one direction becomes a step when a path first takes it: `~leg` for an arc of the graph, or the place in
 * `halves` of a shortcut. Working them all out beforehand would take longer than opening a saved hierarchy does.
 * This way the steps of one road also lie side by side in memory, where later paths read them fast.
 */
export class Unpacker {
  /** By rank: the index in the graph. */
  readonly indexes: Int32Array;
  /** At `2 * link` for the way up and one further for the way down: the step, or 0 if there is none yet. */
  private readonly steps: Int32Array;
  /** The two steps that each shortcut stands for. */
  private readonly halves: Int32Array;
  private halvesEnd: number = 2;
  /** By leg: the index that it leads to, its edge and its weight. */
  private readonly legHeads: Int32Array;
  private readonly legEdges: Int32Array;
  private readonly legWeights: Float64Array;
  private legCount: number = 0;
  /** The shortcuts whose halves are not yet known: for each its step, then the three ranks that it passes. */
  private readonly unsplit: number[] = [];
  /** The legs of the path at hand. */
  private readonly legs: number[] = [];
  /** Room for `cutLoops`, if the graph needs it. */
  private readonly lastArrivals: Int32Array | undefined;

  constructor(
    private readonly links: Links,
    private readonly rows: Rows,
  ) {
    const { ranks, heads } = links;
    const nodeCount = rows.offsets.length - 1;
    this.indexes = new Int32Array(ranks.length);
    for (let at = 0; at < ranks.length; at++) this.indexes[ranks[at]] = at < nodeCount ? at : at - nodeCount;
    // These cost memory only as they fill.
    this.steps = new Int32Array(2 * heads.length);
    this.halves = new Int32Array(4 * heads.length + 2);
    this.legHeads = new Int32Array(rows.heads.length);
    this.legEdges = new Int32Array(rows.heads.length);
    this.legWeights = new Float64Array(rows.heads.length);
    this.lastArrivals = sizeUp(rows).mayLoop ? new Int32Array(nodeCount) : undefined;
  }

  /** The path along these ranks, each of which has a link to the next. Its nodes are indexes. */
  pathAlong(ranks: number[], firstCost: number): Path<number> {
    const { legs, legHeads, legEdges, legWeights } = this;
    const source = this.indexes[ranks[0]];
    const stack: number[] = [];
    for (let at = ranks.length - 1; at > 0; at--) stack.push(this.stepBetween(ranks[at - 1], ranks[at]));
    this.splitAll();
    let count = this.expand(stack);
    if (this.lastArrivals) count = cutLoops(legs, count, source, legHeads, this.lastArrivals);

    const nodes = new Array<number>(count + 1);
    const edges = new Array<number>(count);
    nodes[0] = source;
    // Added up in the order of the path, as a plain search does, so that fractions round alike.
    let cost = firstCost;
    for (let at = 0; at < count; at++) {
      const leg = legs[at];
      nodes[at + 1] = legHeads[leg];
      edges[at] = legEdges[leg];
      cost += legWeights[leg];
    }
    return { nodes, edges, cost };
  }

  /** Empties a stack of steps into `legs`, and counts them. */
  private expand(stack: number[]): number {
    const { halves, legs } = this;
    let count = 0;
    for (let size = stack.length; size > 0;) {
      let step = stack[--size];
      for (; step > 0; step = halves[step]) stack[size++] = halves[step + 1];
      legs[count++] = ~step;
    }
    return count;
  }

  private splitAll(): void {
    const { unsplit, halves } = this;
    while (unsplit.length > 0) {
      const to = unsplit.pop() as number;
      const middle = unsplit.pop() as number;
      const from = unsplit.pop() as number;
      const step = unsplit.pop() as number;
      halves[step + 1] = this.stepBetween(middle, to);
      halves[step] = this.stepBetween(from, middle);
    }
  }

  private stepBetween(from: number, to: number): number {
    const { up, down } = this.links;
    const low = Math.max(from, to);
    const high = Math.min(from, to);
    const link = linkBetween(this.links, low, high);
    const place = 2 * link + +(from === high);
    if (this.steps[place] !== 0) return this.steps[place];

    const middle = (from === low ? up : down).middles[link];
    if (middle === DIRECT) return (this.steps[place] = ~this.addLeg(this.indexes[from], this.indexes[to]));
    if (middle <= low) throw damaged('a shortcut does not pass a lower node');
    this.unsplit.push(this.halvesEnd, from, middle, to);
    this.halvesEnd += 2;
    return (this.steps[place] = this.halvesEnd - 2);
  }

  /** Makes a leg of the lightest arc between two indexes. */
  private addLeg(tail: number, head: number): number {
    const { weights, edges } = this.rows;
    const best = lightestArc(this.rows, tail, head);
    this.legHeads[this.legCount] = head;
    this.legEdges[this.legCount] = edges[best];
    this.legWeights[this.legCount] = weights[best];
    return this.legCount++;
  }
}

/** The link to `head` in the row of `rank`. */
export function linkBetween({ offsets, heads }: Links, rank: number, head: number): number {
  for (let link = offsets[rank]; link < offsets[rank + 1]; link++) if (heads[link] === head) return link;
  throw damaged('a shortcut lacks one of its halves');
}

export function lightestArc({ offsets, heads, weights }: Rows, tail: number, head: number): number {
  let best = -1;
  for (let arc = offsets[tail]; arc < offsets[tail + 1]; arc++)
    if (heads[arc] === head && (best < 0 || weights[arc] < weights[best])) best = arc;
  if (best < 0) throw damaged('a link is neither a shortcut nor an arc of the graph');
  return best;
}
