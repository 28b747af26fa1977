import type { Way } from './network/lines.js';
import { BACKWARD, CLOSED, directionsOf, FORWARD, type Profile, type Tags } from './profiles.js';
import { durationOf, speedOf } from './speeds.js';

/** A passage through a building is at the surface. */
const TUNNELS: readonly unknown[] = ['yes', 'true', '1', 'avalanche_protector'];

/** What a way is to one traveller, or `undefined` if it is closed. `directions` overrule those of its tags. */
export function wayOf(
  profile: Profile | undefined,
  tags: Tags,
  directions: number = profile ? directionsOf(profile, tags) : CLOSED,
): Way | undefined {
  if (directions === CLOSED) return undefined;
  return {
    directions,
    forwardSpeed: profile && speedOf(profile, tags, FORWARD),
    backwardSpeed: profile && speedOf(profile, tags, BACKWARD),
    duration: profile && durationOf(tags),
    isTunnel: TUNNELS.includes(tags.tunnel),
    tags,
  };
}
