import { badOption, checkBoolean, checkFunction, checkOptions, type OptionNames } from '@pq/core/internal';
import { limitsOf } from '@pq/graph/internal';
import { PROFILE_NAMES, type ProfileName, type Tags } from './profiles.js';

/**
 * The cost of a road from one junction to the next. `forward` is the way that it is drawn. `Infinity` closes it.
 * Part of a road costs its share by length. `way` has its id, and its time by the profile; with no profile, that is missing.
 * It is called once for each road, or for each direction if it takes `way` and their times differ.
 */
export type Weight = (
  meters: number,
  tags: Tags,
  way: { id: number | undefined; seconds: number },
) => number | { forward: number; backward: number };

export interface MapOptions {
  /** Who travels. Default: `'car'` on OpenStreetMap; on GeoJSON, unless `fastest`, none, so that every line is a road. */
  profile?: ProfileName | undefined;
  /** Makes the cost the travel time in seconds, by the profile's speeds. Default: `false`, for the length in metres. */
  fastest?: boolean | undefined;
  /** `false` ignores OpenStreetMap's turn restrictions. Default: `true`. */
  restrictions?: boolean | undefined;
  /** For GeoJSON: the property that holds a line's direction, or `true` if every line leads only as it is drawn. */
  oneway?: string | true | undefined;
  /** For GeoJSON: a line's end joins any line within so many metres. */
  join?: number | undefined;
  /** Overrules the length and `fastest`. It cannot open what the profile or `oneway` has closed. */
  weight?: Weight | undefined;
  /** A map with more junctions is refused. Default: 50 million. */
  maxNodes?: number | undefined;
  /** A map with more arcs, or more points in its roads, is refused. Default: 200 million. */
  maxArcs?: number | undefined;
}

export type Settings = MapOptions & ReturnType<typeof limitsOf>;

const BOTH_WAYS = "remove the `oneway` properties, or use profile 'foot'";
const WHEN_ASKED = { wayOut: 'give it to route, matrix, table or within' };
const NAMES: OptionNames = {
  profile: true,
  fastest: true,
  restrictions: true,
  oneway: true,
  join: true,
  weight: true,
  maxNodes: true,
  maxArcs: true,
  maxSnap: WHEN_ASKED,
  avoid: WHEN_ASKED,
  weightFn: { wayOut: 'write "weight", which is called with (meters, tags)' },
  tolerance: { wayOut: 'write "join", which is in metres' },
  undirected: { wayOut: BOTH_WAYS },
  directed: { wayOut: BOTH_WAYS, harmless: true },
};

export function settingsOf(options: MapOptions): Settings {
  const { profile, fastest, restrictions, oneway, join, weight } = checkOptions(options, NAMES);
  if (profile !== undefined && !PROFILE_NAMES.includes(profile))
    throw badOption('profile', profile, '"car", "bike" or "foot"');
  if (weight !== undefined) checkFunction('weight', weight);
  if (fastest !== undefined) checkBoolean('fastest', fastest);
  if (restrictions !== undefined) checkBoolean('restrictions', restrictions);
  if (oneway !== undefined && oneway !== true && (typeof oneway !== 'string' || oneway === ''))
    throw badOption('oneway', oneway, 'the name of a property, or true');
  if (join !== undefined && !(Number.isFinite(join) && join >= 0))
    throw badOption('join', join, 'a number of metres, 0 or more');
  return {
    profile: profile ?? (fastest ? 'car' : undefined),
    fastest,
    restrictions,
    oneway,
    join,
    weight,
    ...limitsOf(options),
  };
}
