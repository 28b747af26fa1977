// Positions on a map, as people type them.
import type { Position, RoadMap, Route } from '@pq/maps';
import { readable } from '../output.js';

/** A route that starts or ends farther than this from where it was asked to may not be the one that was meant. */
export const NEAR_METRES = 500;
export const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Reads `LON,LAT`, or with `latLon` the other way round. `flag` is what the error calls it. */
export function parsePosition(map: RoadMap, flag: string, text: string, latLon: boolean = false): Position {
  const inOrder = (pair: number[]): Position => (latLon ? [pair[1], pair[0]] : [pair[0], pair[1]]);
  const numbers = text
    .replaceAll('−', '-')
    .replace(/^\s*[[(]|[)\]]\s*$/g, '')
    .trim()
    .split(/\s*,\s*|\s+/)
    .map((word) => (DECIMAL.test(word) ? Number(word) : NaN));
  if (numbers.length === 2 && numbers.every(Number.isFinite)) return inOrder(numbers);
  const example = map.graph.nodeCount > 0 ? `, such as ${inOrder(map.positionOf(0)).join()}` : '';
  const form = latLon ? 'latitude,longitude' : 'longitude,latitude';
  throw new RangeError(`${flag} is ${JSON.stringify(text)}; on a map it must be ${form}${example}`);
}

/** Reads each `--avoid`: `way/4711`, or a position. */
export function parseAvoided(map: RoadMap, texts: string[] = [], latLon?: boolean): (number | Position)[] {
  return texts.flatMap((text): (number | Position)[] => {
    const ways = text.split(',').map((word) => /^\s*(?:way\/|w)(-?\d+)\s*$/i.exec(word)?.[1]);
    if (!ways.includes(undefined)) return ways.map(Number);
    if (!/[\s,]/.test(text.trim()))
      throw new RangeError(
        `--avoid is ${JSON.stringify(text)}; on a map it must be a way, such as way/4711, or a position`,
      );
    return [parsePosition(map, '--avoid', text, latLon)];
  });
}

export function farFromRoad(position: Position, metres: number): string {
  return `${position.join()} is ${readable(Math.round(metres))} m from the road that stands for it`;
}

/** What to warn of, if a route's ends are not where they were asked to be. */
export function doubtsOfSnap(map: RoadMap, ends: Position[], route: Route, isAvoiding: boolean): string[] {
  return ends.flatMap((position, at) => {
    const metres = route.properties.snapped[at];
    // OpenStreetMap's roads that end near each other are not meant to meet.
    const isMoved = map.credit === undefined && !isAvoiding && metres > map.nearest(position).meters + 1;
    if (isMoved)
      return `${farFromRoad(position, metres)}, since no route joins the nearest to the other end; if lines there nearly meet, use --join`;
    return metres > NEAR_METRES ? farFromRoad(position, metres) : [];
  });
}
