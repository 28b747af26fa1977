import { badType } from '@pq/core/internal';
import type { Network } from '../network/network.js';
import { checkPosition } from '../position.js';
import { tooOld } from '../prepared.js';
import { whyOffRoad } from './reasons.js';
import type { Snapper } from './snapper.js';

const EXPECTED = "a way's id, which is a whole number, or a position";

/** The roads that the option `avoid` names, or `undefined` if it names none. */
export function roadsToAvoid(
  avoid: unknown,
  { ways, origin }: Network,
  snapper: Snapper,
  maxSnap: number,
): Set<number> | undefined {
  if (avoid === undefined) return undefined;
  if (!Array.isArray(avoid)) throw badType('avoid', avoid, `an array, each of whose elements is ${EXPECTED}`);
  if (avoid.length === 0) return undefined;
  if (ways === undefined) throw tooOld('ids of ways, and so cannot close roads');

  function roadsOf(given: unknown, at: number): number[] {
    if (Array.isArray(given)) {
      const position = checkPosition(`avoid[${at}]`, given);
      const spot = snapper.closest(position, { maxSnap });
      if (spot !== undefined) return spot.roads();
      throw new RangeError(`avoid: ${whyOffRoad(snapper, position, { maxSnap })?.message}`);
    }
    if (!Number.isSafeInteger(given))
      throw badType(`avoid[${at}]`, given, `${EXPECTED} in an array of its own`);
    const roads = ways?.roadsOf(given as number) ?? [];
    if (roads.length > 0) return roads;
    const open = origin.profile ? ` that is open to the ${origin.profile} profile` : '';
    throw new RangeError(`avoid: the map has no way ${given as number}${open}`);
  }
  return new Set(Array.from(avoid, roadsOf).flat());
}
