import type { Network } from '../network/network.js';
import { isDegrees, metersBetween, notDegrees, type Position } from '../position.js';
import { END, START } from './parts.js';
import type { Limits, Snapper } from './snapper.js';
import type { Spot } from './spot.js';

/** Why there is no route. */
export interface NoRoute {
  /**
   * - `'not-degrees'`: the numbers are no longitude and latitude. They may be projected.
   * - `'swapped'`: the position is off the map, and looks like latitude before longitude.
   * - `'far'`: no road is within `maxSnap`. The message gives the nearest.
   * - `'separate'`: no road joins the ends, or none but those to avoid.
   * - `'one-way'`: roads join them, but not in this direction, or not without a forbidden turn.
   */
  code: 'not-degrees' | 'swapped' | 'far' | 'separate' | 'one-way';
  /** One line for the user, which names the position at fault. */
  message: string;
}

export const ALL_CLOSED = 'the weight has closed every road';

const showPosition = ([x, y]: Position): string => `${x},${y}`;
const showRounded = (position: Position): string => position.map((each) => +each.toFixed(6)).join(',');

function showLength(meters: number): string {
  return meters < 1000 ? `${+meters.toFixed(1)} m` : `${+(meters / 1000).toFixed(1)} km`;
}

/** Why a position cannot be put on a road, if it cannot. */
export function whyOffRoad(snapper: Snapper, position: Position, limits: Limits): NoRoute | undefined {
  const [x, y] = position;
  const { maxSnap, closed } = limits;
  if (isDegrees(x, y) && snapper.closest(position, limits) !== undefined) return undefined;
  if (isDegrees(y, x) && snapper.closest([y, x], limits) !== undefined) {
    const message = `${x},${y} is off the map, but ${y},${x} is on it; latitude and longitude look swapped, and longitude comes first`;
    return { code: 'swapped', message };
  }
  if (!isDegrees(x, y))
    return { code: isDegrees(y, x) ? 'swapped' : 'not-degrees', message: notDegrees(x, y) };

  const nearest = snapper.closest(position, { maxSnap: Infinity, closed })?.position;
  if (nearest === undefined) return { code: 'far', message: closed ? 'every road is avoided' : ALL_CLOSED };
  const message =
    `${x},${y} is far from any road: the nearest is ${showLength(metersBetween(position, nearest))} away, at ` +
    `${showRounded(nearest)}; maxSnap (--max-snap) raises the limit of ${showLength(maxSnap)}`;
  return { code: 'far', message };
}

/** Why there is no route between two positions that are both on roads. */
export function whyApart(
  snapper: Snapper,
  { origin: { profile, isOpenStreetMap }, turns }: Network,
  from: Position,
  to: Position,
  limits: Limits,
): NoRoute {
  const start = snapper.usable(from, snapper.nearest(from, limits) as Spot, START, limits);
  const end = snapper.usable(to, snapper.nearest(to, limits) as Spot, END, limits);
  const [a, b] = [showPosition(from), showPosition(to)];
  if (snapper.parts.areJoined(start.tail, end.tail)) {
    if (limits.closed)
      return { code: 'separate', message: `no way from ${a} to ${b} keeps off the roads to avoid` };
    const turn = turns.origins.length > 0 ? ', or makes a forbidden turn' : '';
    return { code: 'one-way', message: `every way from ${a} to ${b} runs against a one-way street${turn}` };
  }
  const roads = profile === undefined ? 'no road' : `no road of the ${profile} profile`;
  const hint = isOpenStreetMap
    ? ''
    : '; lines join only where they share a position, and join (--join) closes gaps';
  return {
    code: 'separate',
    message: `${a} and ${b} lie in separate parts of the map, which ${roads} joins${hint}`,
  };
}
