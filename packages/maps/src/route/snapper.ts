import { NO_ARC } from '@pq/graph/internal';
import type { Network } from '../network/network.js';
import { metersBetween, type Position } from '../position.js';
import { Parts, type Role, START } from './parts.js';
import { arcAlong } from './plain-router.js';
import { SegmentIndex } from './segment-index.js';
import { Spot } from './spot.js';

const MAX_SNAP_METERS = 5000;
/** How much farther than a tunnel a road at the surface may be, and still be the one that was meant. */
const SURFACE_METERS = 250;

/** What one question allows. */
export interface Limits {
  maxSnap: number;
  /** The roads that it avoids. */
  closed?: ReadonlySet<number> | undefined;
}

/** Puts positions on roads. */
export class Snapper {
  /** A coarse network, such as one of shipping lanes, takes coarse positions. */
  readonly defaultMaxSnap: number;
  private readonly index: SegmentIndex;
  private madeParts: Parts | undefined;

  constructor(private readonly network: Network) {
    this.index = new SegmentIndex(network.geometry, network.rows);
    this.defaultMaxSnap = Math.max(MAX_SNAP_METERS, this.index.meanMeters);
  }

  /** Made when first needed, which for routes is when one fails. */
  get parts(): Parts {
    return (this.madeParts ??= new Parts(this.network));
  }

  /** The closest spot on any road that is not closed. */
  closest(
    position: Position,
    { maxSnap, closed }: Limits,
    accepts?: (road: number) => boolean,
  ): Spot | undefined {
    const test = closed ? (road: number): boolean => !closed.has(road) && (accepts?.(road) ?? true) : accepts;
    const foot = this.index.nearest(position, maxSnap, test);
    return foot && new Spot(this.network, foot, closed);
  }

  /** The same, unless that is in a tunnel and a road at the surface is near. */
  nearest(position: Position, limits: Limits, accepts?: (road: number) => boolean): Spot | undefined {
    const { ways } = this.network;
    const spot = this.closest(position, limits, accepts);
    if (spot === undefined || !ways?.isTunnel(spot.road)) return spot;
    const isAbove = (road: number): boolean => !ways.isTunnel(road) && (accepts?.(road) ?? true);
    return this.closest(position, beyond(position, spot, SURFACE_METERS, limits), isAbove) ?? spot;
  }

  /** The `nearest` spot, unless that is on a scrap or in a trap and a better road is close by. */
  usable(position: Position, nearest: Spot, role: Role, limits: Limits): Spot {
    const { parts } = this;
    const { geometry, turns } = this.network;
    const seeds = role === START ? nearest.exits() : nearest.entries();
    if (seeds.some(([state]) => parts.stateServes(state, role))) return nearest;
    const accepts = (road: number): boolean => {
      const ends = [geometry.starts[road], geometry.endAfter(geometry.starts[road])].map(
        (at) => geometry.points[at],
      );
      const arcs = ends.map((node) => arcAlong(turns.rows, node, road));
      return (
        ends.every((node) => parts.serves(node, role)) &&
        arcs.some((arc) => arc !== NO_ARC && parts.stateServes(turns.rows.heads[arc], role))
      );
    };
    return (
      this.nearest(position, beyond(position, nearest, parts.detourMeters(nearest.tail), limits), accepts) ??
      nearest
    );
  }
}

/** The limits of a search for a road that is so much farther than a spot. */
function beyond(position: Position, spot: Spot, meters: number, { maxSnap, closed }: Limits): Limits {
  return { maxSnap: Math.min(metersBetween(position, spot.position) + meters, maxSnap), closed };
}
