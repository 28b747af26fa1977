/** How fast each traveller goes, by OpenStreetMap's tags. The speeds are means in km/h, with junctions and lights. */
import {
  accessOf,
  classOf,
  type Direction,
  FORWARD,
  isFerry,
  type Profile,
  type ProfileName,
  type Tags,
} from './profiles.js';
import { limitOf, secondsOf } from './tag-values.js';

/** Each row is a speed, and the values that have it. */
type Table = ReadonlyMap<unknown, number>;
const table = (rows: Record<number, string>): Table =>
  new Map(Object.entries(rows).flatMap(([kmh, values]) => values.split(' ').map((value) => [value, +kmh])));

interface Speeds {
  /** By class. */
  classes: Table;
  /** On any other class, and on a line that has none. */
  otherwise: number;
  /** The most that each of these keys' values allows. */
  caps: Readonly<Record<string, Table>>;
  /** The same for the value of the access tag that lets the traveller in. */
  access?: Table;
}

const SPEEDS: Readonly<Record<ProfileName, Speeds>> = {
  car: {
    classes: table({
      90: 'motorway',
      85: 'trunk',
      65: 'primary',
      55: 'secondary',
      45: 'motorway_link',
      40: 'tertiary trunk_link',
      30: 'unclassified primary_link secondary_link',
      25: 'residential tertiary_link',
      15: 'service',
      10: 'living_street',
    }),
    otherwise: 25,
    caps: {
      highway: table({ 5: 'track path bridleway footway cycleway', 8: 'pedestrian' }),
      service: table({ 8: 'driveway parking_aisle drive-through alley' }),
      surface: table({
        40: 'compacted fine_gravel paving_stones',
        30: 'unpaved gravel sett cobblestone pebblestone wood',
        15: 'ground dirt earth grass sand mud',
      }),
      smoothness: table({ 40: 'bad', 20: 'very_bad', 10: 'horrible', 5: 'very_horrible' }),
    },
    access: table({ 8: 'destination customers residents' }),
  },
  bike: {
    classes: table({ 18: 'cycleway', 12: 'track path living_street', 8: 'footway pedestrian', 2: 'steps' }),
    otherwise: 16,
    caps: {
      surface: table({
        12: 'unpaved gravel sett',
        8: 'cobblestone pebblestone ground dirt earth grass',
        4: 'sand mud',
      }),
      smoothness: table({ 12: 'bad', 8: 'very_bad', 4: 'horrible very_horrible' }),
    },
    access: table({ 4: 'dismount' }),
  },
  foot: { classes: table({ 3: 'steps' }), otherwise: 5, caps: {} },
};

/** For anyone on board, where the way has no `duration`. */
const CROSSINGS = table({ 10: 'ferry', 40: 'shuttle_train' });

/** The share of a limit that a car keeps up. It is less on side roads, which keeps through traffic off them. */
const SHARE = { main: 0.8, side: 0.6 };
const SIDE_ROADS: readonly unknown[] = ['residential', 'living_street', 'service'];

/** The keys of a limit, the most specific first. The last three may name the rule that sets it. */
const limitKeys = (suffix: string): string[] => [
  ...['maxspeed:motorcar', 'maxspeed'].flatMap((key) => [key + suffix, key]),
  ...['maxspeed:type', 'zone:maxspeed', 'source:maxspeed'],
];
const LIMIT_KEYS = { forward: limitKeys(':forward'), backward: limitKeys(':backward') };

/** The speed limit in km/h, or an advisory speed if that is lower. */
function postedOn(tags: Tags, direction: keyof typeof LIMIT_KEYS): number | undefined {
  let limit: number | undefined;
  for (const key of LIMIT_KEYS[direction]) limit ??= limitOf(tags[key]);
  const advised = limitOf(tags['maxspeed:advisory']);
  return advised !== undefined && advised < (limit ?? Infinity) ? advised : limit;
}

/** In km/h, finite and above 0 for any tags. */
export function speedOf(profile: Profile, tags: Tags, direction: Direction): number {
  const { classes, otherwise, caps, access } = SPEEDS[profile.name];
  const kind = classOf(tags);
  if (isFerry(tags)) return CROSSINGS.get(kind) as number;
  let kmh = classes.get(kind) ?? otherwise;
  const limit = postedOn(tags, direction === FORWARD ? 'forward' : 'backward');
  if (limit !== undefined && profile.name === 'car')
    kmh = limit * (SIDE_ROADS.includes(kind) ? SHARE.side : SHARE.main);
  else if (limit !== undefined && profile.name === 'bike') kmh = Math.min(kmh, limit);
  for (const key in caps) kmh = Math.min(kmh, caps[key].get(tags[key]) ?? kmh);
  return Math.min(kmh, access?.get(accessOf(profile, tags, direction)?.value) ?? kmh);
}

/** The seconds that a ferry or a shuttle train takes for its whole way, if it says. */
export function durationOf(tags: Tags): number | undefined {
  return isFerry(tags) ? secondsOf(tags.duration) : undefined;
}
