import type { Path } from '@pq/graph';
import { NO_ARC, pathBetween, type Rows, searchFrom, type Seed, tailOf } from '@pq/graph/internal';
import type { Network } from '../network/network.js';
import { RADIANS_PER_DEGREE } from '../position.js';
import type { Matrix, OnProgress, Router } from './router.js';

/**
 * A bound for A*, from distances on one flat map.
 *
 * Invariant: weight(u, v) >= rate × line(u, v) for every arc. So it never overestimates, whatever the weights stand for.
 */
export class StraightLine {
  private readonly coordinates: Float64Array;
  /** The width of a degree of longitude. */
  private readonly narrowing: number;
  private readonly rate: number;

  constructor({ geometry: { nodeCount, coordinates }, rows }: Network) {
    this.coordinates = coordinates;
    this.narrowing = Math.cos(coordinates[2 * (nodeCount >> 1) + 1] * RADIANS_PER_DEGREE);
    let rate = Infinity;
    for (let node = 0, arc = 0; node < nodeCount; node++) {
      for (; arc < rows.offsets[node + 1]; arc++) {
        const own = rows.weights[arc] / this.line(node, rows.heads[arc]);
        if (own < rate) rate = own;
      }
    }
    this.rate = rate < Infinity ? rate : 0;
  }

  /** The least that a junction can cost to the end of a route, whose seeds lie at one junction or two. */
  toward(targets: Seed[]): (node: number) => number {
    const { rate } = this;
    const [a, afterA] = targets[0];
    const [b, afterB] = targets[targets.length - 1];
    return (node) => Math.min(rate * this.line(node, a) + afterA, rate * this.line(node, b) + afterB);
  }

  private line(from: number, to: number): number {
    const { coordinates } = this;
    const dx = this.narrowing * (coordinates[2 * from] - coordinates[2 * to]);
    const dy = coordinates[2 * from + 1] - coordinates[2 * to + 1];
    return Math.sqrt(dx * dx + dy * dy);
  }
}

/** The searches of `@pq/graph`, which need nothing prepared and can keep off `closed` roads. */
export class PlainRouter implements Router {
  private readonly options: Parameters<typeof searchFrom>[2];

  constructor(
    private readonly network: Network,
    private readonly bound: () => StraightLine,
    closed?: ReadonlySet<number>,
  ) {
    this.options = closed ? { weight: (road, weight): number => (closed.has(road) ? Infinity : weight) } : {};
  }

  /** There are fewer junctions than states, and the best path among them is most often allowed. So that is tried first. */
  path(sources: Seed[], targets: Seed[]): Path<number> | undefined {
    if (targets.length === 0) return undefined;
    const { rows, turns } = this.network;
    const atJunctions = (seeds: Seed[]): Seed[] => seeds.map(([state, cost]) => [turns.nodeOf(state), cost]);
    const estimate = this.bound().toward(atJunctions(targets));
    const free = pathBetween(rows, atJunctions(sources), atJunctions(targets), estimate, this.options);
    if (free === undefined || turns.rows === rows) return free;
    return (
      this.asStates(free, sources, targets) ??
      pathBetween(turns.rows, sources, targets, (state) => estimate(turns.nodeOf(state)), this.options)
    );
  }

  matrix(sources: Seed[][], targets: Seed[][], byArc?: Float64Array, onProgress?: OnProgress): Matrix {
    const { rows } = this.network.turns;
    const matrix: Matrix = { costs: [], amounts: [] };
    const sums = byArc && new PathSums(rows, byArc);
    for (const source of sources) {
      searchFrom(rows, source, this.options, (search) => {
        const { distances, parents } = search.labels;
        const ends = targets.map((target) => search.nearest(target));
        matrix.costs.push(Float64Array.from(ends, (end) => (end ? distances[end[0]] + end[1] : Infinity)));
        if (sums === undefined) return;
        sums.follow(source, parents);
        matrix.amounts.push(Float64Array.from(ends, (end) => (end ? sums.to(end[0]) + end[2] : Infinity)));
      });
      onProgress?.(matrix.costs.length, sources.length);
    }
    return matrix;
  }

  /** Each state that costs `limit` or less, with that cost. */
  within(sources: Seed[], limit: number): [state: number, cost: number][] {
    return searchFrom(this.network.turns.rows, sources, { ...this.options, cutoff: limit }, (search) => {
      search.finish();
      const { touched, reached, distances } = search.labels;
      return Array.from(touched.subarray(0, reached), (state) => [state, distances[state]]);
    });
  }

  /** The same path among the states, if every turn of it is allowed. */
  private asStates(
    { nodes, edges, cost }: Path<number>,
    sources: Seed[],
    targets: Seed[],
  ): Path<number> | undefined {
    const { turns } = this.network;
    let state = (sources.find(([each]) => turns.nodeOf(each) === nodes[0]) as Seed)[0];
    const states = [state];
    for (const road of edges) {
      const arc = arcAlong(turns.rows, state, road);
      if (arc === NO_ARC) return undefined;
      states.push((state = turns.rows.heads[arc]));
    }
    return targets.some(([each]) => each === state) ? { nodes: states, edges, cost } : undefined;
  }
}

/** The arc by which a node or a state enters a road, or `NO_ARC`. */
export function arcAlong({ offsets, edges }: Rows, from: number, road: number): number {
  for (let arc = offsets[from]; arc < offsets[from + 1]; arc++) if (edges[arc] === road) return arc;
  return NO_ARC;
}

/** Sums an amount along the paths of a search. Paths that share a start share the work. */
class PathSums {
  /** By state. A sum holds if its stamp is the round's. */
  private readonly sums: Float64Array;
  private readonly stamps: Int32Array;
  private round: number = 0;
  private seeds: Seed[] = [];
  private parents!: Int32Array;

  constructor(
    private readonly rows: Rows,
    private readonly byArc: Float64Array,
  ) {
    this.sums = new Float64Array(rows.offsets.length);
    this.stamps = new Int32Array(rows.offsets.length);
  }

  follow(seeds: Seed[], parents: Int32Array): void {
    this.seeds = seeds;
    this.parents = parents;
    this.round++;
  }

  to(state: number): number {
    const { sums, stamps, parents, round } = this;
    const unsummed: number[] = [];
    for (; stamps[state] !== round && parents[state] !== NO_ARC; state = tailOf(this.rows, parents[state]))
      unsummed.push(state);
    let sum =
      stamps[state] === round ? sums[state] : (this.seeds.find(([each]) => each === state) as Seed)[2];
    for (const each of unsummed.reverse()) {
      sums[each] = sum += this.byArc[parents[each]];
      stamps[each] = round;
    }
    return sum;
  }
}
