import { BACKWARD, CLOSED, directionsOf, FORWARD, type Profile, type Tags } from './profiles.js';
import { durationOf, speedOf } from './speeds.js';

/** What a way is to one traveller. Without a profile it has no speeds. */
export interface Passage {
  directions: number;
  /** In km/h. */
  forwardSpeed?: number;
  backwardSpeed?: number;
  /** The seconds for the whole way, which overrule the speeds. */
  duration?: number;
  isTunnel?: boolean;
  tags: Tags;
}

/** A passage through a building is at the surface. */
const TUNNELS: readonly unknown[] = ['yes', 'true', '1', 'avalanche_protector'];

/** `undefined` if the way is closed. `directions` are for a line that the profile has no class to judge by. */
export function wayOf(
  profile: Profile | undefined,
  tags: Tags,
  directions: number = profile ? directionsOf(profile, tags) : CLOSED,
): Passage | undefined {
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
