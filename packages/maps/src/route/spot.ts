import { NO_ARC, type Seed } from '@pq/graph/internal';
import type { Measure, Network } from '../network/network.js';
import { between, type Position } from '../position.js';
import { arcAlong } from './plain-router.js';
import type { Foot } from './segment-index.js';

/** Two spots this close are one, so that rounding sends nobody round the block. */
const SAME_METERS = 1e-6;

/** A stretch of one road, between two of its points or spots. */
export interface Leg extends Record<Measure | 'cost', number> {
  /** The points that it passes, from `first` by `step` up to but without `stop`. */
  first: number;
  stop: number;
  step: 1 | -1;
}

/** One direction of a road. */
interface Lane {
  /** In the map's `rows`, or `NO_ARC` if it is closed. */
  arc: number;
  /** Of the whole road, or Infinity. */
  cost: number;
  /** The seconds for a metre. */
  pace: number;
}

/** A place on a road, and what it costs to go from there to the road's ends. */
export class Spot {
  readonly position: Position;
  readonly road: number;
  readonly tail: number;
  readonly head: number;
  readonly forward: Lane;
  readonly backward: Lane;
  /** By length, from 0 at the tail to 1 at the head. */
  readonly share: number;
  private readonly meters: number;
  private readonly point: number;
  private readonly first: number;
  private readonly last: number;

  constructor(
    private readonly network: Network,
    { point, share }: Foot,
    closed?: ReadonlySet<number>,
  ) {
    const { geometry } = network;
    this.position = between(geometry.positionAt(point), geometry.positionAt(point + 1), share);
    this.point = point;
    this.road = geometry.roadAt(point);
    this.first = geometry.starts[this.road];
    this.last = geometry.endAfter(point);
    this.tail = geometry.points[this.first];
    this.head = geometry.points[this.last];
    this.meters = geometry.metersTo(this.last);
    const along = geometry.metersBefore(point) + share * geometry.segmentMeters(point);
    this.share = this.meters > 0 ? along / this.meters : 0;
    this.forward = this.cheapest(this.tail, this.head, closed);
    this.backward = this.cheapest(this.head, this.tail, closed);
  }

  /** The states at which a route from here joins the graph. At a junction itself, no road has been used yet. */
  exits(measure: Measure = 'meters'): Seed[] {
    const { heads } = this.network.turns.rows;
    return [this.tail, this.head].flatMap((node): Seed[] => {
      const leg = this.legTo(node);
      const state = this.isAt(node) ? node : heads[(node === this.head ? this.forward : this.backward).arc];
      return leg.cost < Infinity ? [[state, leg.cost, leg[measure]]] : [];
    });
  }

  /** The states at which a route to here leaves the graph: those from which it may turn into this road. */
  entries(measure: Measure = 'meters'): Seed[] {
    const { turns, rows } = this.network;
    return [this.tail, this.head].flatMap((node): Seed[] => {
      const leg = this.legFrom(node);
      const road = rows.edges[(node === this.tail ? this.forward : this.backward).arc];
      return (leg.cost < Infinity ? turns.statesOf(node) : [])
        .filter((state) => this.isAt(node) || arcAlong(turns.rows, state, road) !== NO_ARC)
        .map((state) => [state, leg.cost, leg[measure]]);
    });
  }

  /** The way from here to one end of the road. */
  legTo(node: number): Leg {
    return node === this.head
      ? this.leg(1, 1 - this.share, this.point + 1, this.last + 1)
      : this.leg(-1, this.share, this.point, this.first - 1);
  }

  /** The way from one end of the road to here. */
  legFrom(node: number): Leg {
    return node === this.tail
      ? this.leg(1, this.share, this.first, this.point + 1)
      : this.leg(-1, 1 - this.share, this.last, this.point);
  }

  /** The way to another spot that passes no junction, if it is on this road. It may cost Infinity. */
  legAlong(to: Spot): Leg | undefined {
    const isTurned = to.tail === this.head && to.head === this.tail;
    if (!(isTurned || (to.tail === this.tail && to.head === this.head)) || !this.liesOn(to.road))
      return undefined;
    const ahead = (isTurned ? 1 - to.share : to.share) - this.share;
    const point = to.road === this.road ? to.point : this.point;
    if (to.share === this.share ? !isTurned : this.meters > 0 && Math.abs(ahead) * this.meters < SAME_METERS)
      return this.leg(1, 0, point, point);
    return ahead > 0
      ? this.leg(1, ahead, this.point + 1, point + 1)
      : this.leg(-1, -ahead, this.point, point);
  }

  /** Every road that it lies on. */
  roads(): number[] {
    const arcs = [...this.arcsBetween(this.tail, this.head), ...this.arcsBetween(this.head, this.tail)];
    return arcs.map((arc) => this.network.rows.edges[arc]);
  }

  private isAt(node: number): boolean {
    return this.share === (node === this.tail ? 0 : 1);
  }

  /** To stay put is free, even against a one-way street. */
  private leg(step: 1 | -1, share: number, first: number, stop: number): Leg {
    const { cost, pace } = step === 1 ? this.forward : this.backward;
    const meters = this.meters * share;
    return { cost: share === 0 ? 0 : cost * share, meters, seconds: meters * pace, first, stop, step };
  }

  /**
   * Whether the spot is also on this road between the same two nodes. Many files draw a street once for each
   * direction; every vertex is then a junction, so roads that lie on each other are always straight.
   */
  private liesOn(road: number): boolean {
    const { geometry } = this.network;
    return road === this.road || (geometry.isStraight(road) && geometry.isStraight(this.road));
  }

  private arcsBetween(from: number, to: number): number[] {
    const { offsets, heads, edges } = this.network.rows;
    const arcs: number[] = [];
    for (let arc = offsets[from]; arc < offsets[from + 1]; arc++)
      if (heads[arc] === to && this.liesOn(edges[arc])) arcs.push(arc);
    return arcs;
  }

  private cheapest(from: number, to: number, closed: ReadonlySet<number> | undefined): Lane {
    const { weights, edges } = this.network.rows;
    let lane = { arc: NO_ARC, cost: Infinity, pace: 0 };
    for (const arc of this.arcsBetween(from, to))
      if (weights[arc] < lane.cost && !closed?.has(edges[arc]))
        lane = { arc, cost: weights[arc], pace: this.network.paceFrom(from, edges[arc]) };
    return lane;
  }
}
