/**
 * Who may use which way, in which direction, by OpenStreetMap's tags.
 *
 * The most specific access tag with a known value decides. With none, the way's class does. What is physically
 * impassable stays so, whatever the signs allow.
 */
import { quantityOf } from './tag-values.js';

export type ProfileName = 'car' | 'bike' | 'foot';

/** A way's tags, which are strings, or a GeoJSON feature's properties, which may be anything. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as GeoJSON's own types have it, so that `meters / tags.speed` compiles
export type Tags = Readonly<Record<string, any>>;

/** The directions in which a line may be travelled, as bits. */
export const CLOSED = 0;
export const FORWARD = 1;
export const BACKWARD = 2;
export const BOTH = 3;
export type Direction = typeof FORWARD | typeof BACKWARD;

interface Rules {
  name: ProfileName;
  /** What access tags call the traveller, the most specific first. */
  modes: readonly string[];
  /** The classes that are open unless an access tag closes them. Any other needs a tag that names the traveller. */
  open: ReadonlySet<string>;
  /** Whether a way of an open class needs such a tag all the same. */
  needsLeave(tags: Tags): boolean;
  /** Whether a way has a lane for the traveller, which is as good as such a tag. */
  hasLane?(tags: Tags): boolean;
  /** Whether no tag can open a way. */
  isImpassable?(tags: Tags): boolean;
  /** Whether a node's `barrier` stops the traveller, unless an access tag says otherwise. */
  isStoppedBy(tags: Tags): boolean;
}

export interface Profile extends Rules {
  /** The access keys, the most specific first. */
  access: readonly string[];
  /** The same on a way, with the keys for each direction. */
  towards: Readonly<Record<Direction, readonly string[]>>;
  /** The keys that make a way one-way, the most specific first. */
  oneway: readonly string[];
}

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const STREETS = `trunk trunk_link primary primary_link secondary secondary_link tertiary tertiary_link
  unclassified residential living_street service road track ferry shuttle_train`;
const NOT_ROADS = words(`construction proposed planned abandoned disused razed dismantled no
  raceway via_ferrata services rest_area`);

const ALLOWED = words(`yes true designated official permissive public allowed dismount
  destination customers residents`);
const FORBIDDEN = words(`no false none private restricted military emergency permit service
  agricultural forestry delivery use_sidepath`);
/** As a value, each of these keeps a road for itself: `access=psv`. */
const NOT_CARS = words('psv bus taxi hgv goods motorcycle moped bicycle foot horse');

const WALLS = 'fence wall hedge retaining_wall city_wall';
const STOPS_WALKERS = words(WALLS);
const STOPS_BIKES = words(`${WALLS} stile turnstile full-height_turnstile kissing_gate`);
/** Any other barrier stops a car, an unknown one too. */
const LETS_CARS_BY =
  words(`no entrance gate lift_gate swing_gate sliding_gate sliding_beam hampshire_gate bump_gate
  cattle_grid toll_booth border_control checkpoint sally_port arch height_restrictor chicane`);
const LOW_KERBS = words('lowered flush rolled no');

/** A car's size in metres and tonnes. A limit that is no higher stops it. */
export const CAR_SIZE: [key: string, size: number][] = Object.entries({
  maxheight: 1.9,
  'maxheight:physical': 1.9,
  maxwidth: 1.9,
  'maxwidth:physical': 1.9,
  maxlength: 4.8,
  maxweight: 1.9,
});
const CAR_WIDTH = 1.9;

const CYCLEWAYS = ['cycleway', 'cycleway:left', 'cycleway:right', 'cycleway:both'];
const CYCLE_LANES = /^(opposite|(opposite_)?(lane|track|share_busway)|shared(_lane)?)$/;
const SIDEWALKS = words('yes both left right');

const isUpTo = (limit: unknown, size: number): boolean => (quantityOf(limit) ?? Infinity) <= size;
const stopsCarBySize = (tags: Tags): boolean => CAR_SIZE.some(([key, size]) => isUpTo(tags[key], size));

const CAR: Rules = {
  name: 'car',
  modes: ['motorcar', 'motor_vehicle', 'vehicle'],
  open: words(`${STREETS} motorway motorway_link`),
  needsLeave: (tags) =>
    tags.service === 'emergency_access' ||
    (tags.highway === 'track' && (tags.tracktype === 'grade4' || tags.tracktype === 'grade5')) ||
    (isFerry(tags) && typeof (tags.foot ?? tags.bicycle) === 'string' && tags.hgv !== 'yes'),
  isImpassable: (tags) =>
    tags.highway === 'steps' ||
    tags.area === 'yes' ||
    tags.smoothness === 'impassable' ||
    isUpTo(tags.width, CAR_WIDTH) ||
    stopsCarBySize(tags),
  isStoppedBy: ({ barrier, bollard, kerb, highway }) =>
    barrier === 'kerb'
      ? !LOW_KERBS.has(kerb) && highway !== 'crossing'
      : !LETS_CARS_BY.has(barrier) && bollard !== 'rising',
};

const BIKE: Rules = {
  name: 'bike',
  modes: ['bicycle', 'vehicle'],
  open: words(`${STREETS} cycleway path`),
  needsLeave: (tags) => tags.motorroad === 'yes',
  hasLane: (tags) => CYCLEWAYS.some((key) => typeof tags[key] === 'string' && CYCLE_LANES.test(tags[key])),
  isImpassable: (tags) => tags.smoothness === 'impassable',
  isStoppedBy: ({ barrier }) => STOPS_BIKES.has(barrier),
};

const FOOT: Rules = {
  name: 'foot',
  modes: ['foot'],
  open: words(`${STREETS} footway pedestrian path steps platform pier corridor elevator cycleway bridleway`),
  needsLeave: (tags) => tags.motorroad === 'yes',
  hasLane: (tags) => SIDEWALKS.has(tags.sidewalk),
  isStoppedBy: ({ barrier }) => STOPS_WALKERS.has(barrier),
};

function profileOf(rules: Rules): Profile {
  const keys = [...rules.modes, 'access'];
  const towards = (suffix: string): string[] => keys.flatMap((key) => [key + suffix, key]);
  return {
    ...rules,
    access: keys,
    towards: { [FORWARD]: towards(':forward'), [BACKWARD]: towards(':backward') },
    oneway: [...rules.modes.map((mode) => `oneway:${mode}`), ...(rules === FOOT ? [] : ['oneway'])],
  };
}

export const PROFILES: Readonly<Record<ProfileName, Profile>> = {
  car: profileOf(CAR),
  bike: profileOf(BIKE),
  foot: profileOf(FOOT),
};

export const PROFILE_NAMES = Object.keys(PROFILES) as readonly ProfileName[];

/** A way with none of these keys is no road. */
export const WAY_KEYS: ReadonlySet<string> = words('highway route railway man_made');
/** A node with none of these keys stops nobody. */
export const NODE_KEYS: ReadonlySet<string> = new Set([
  'barrier',
  ...PROFILE_NAMES.flatMap((name) => PROFILES[name].access),
  ...CAR_SIZE.map(([key]) => key),
]);

/** What the values of `oneway` leave open. A reversible road changes by the hour, so no route may count on it. */
export const ONEWAY: ReadonlyMap<string, number> = new Map([
  ...['yes', 'true', '1'].map((value) => [value, FORWARD] as const),
  ...['-1', 'reverse'].map((value) => [value, BACKWARD] as const),
  ...['no', 'false', '0', 'alternating'].map((value) => [value, BOTH] as const),
  ['reversible', CLOSED],
]);

/** A way's `highway`, or else `ferry`, `shuttle_train`, `platform` or `pier`. */
export function classOf({ highway, route, railway, man_made }: Tags): string | undefined {
  if (typeof highway === 'string') return highway;
  if (route === 'ferry' || route === 'shuttle_train') return route as string;
  return railway === 'platform' ? 'platform' : man_made === 'pier' ? 'pier' : undefined;
}

export function isFerry(tags: Tags): boolean {
  const kind = classOf(tags);
  return kind === 'ferry' || kind === 'shuttle_train';
}

interface Access {
  key: string;
  /** Of a list such as "agricultural;destination", the value that decided. */
  value: string;
  isAllowed: boolean;
}

/** The most specific access tag with a known value. In a list, any value that allows wins. */
export function accessOf(profile: Profile, tags: Tags, direction?: Direction): Access | undefined {
  for (const key of direction ? profile.towards[direction] : profile.access) {
    const text: unknown = tags[key];
    if (typeof text !== 'string') continue;
    const values = text.split(';').map((each) => each.trim());
    const allows = values.find((each) => ALLOWED.has(each) || profile.modes.includes(each));
    const value =
      allows ?? values.find((each) => FORBIDDEN.has(each) || (profile.name === 'car' && NOT_CARS.has(each)));
    if (value !== undefined) return { key, value, isAllowed: allows !== undefined };
  }
  return undefined;
}

/** The directions that a way's one-way tags leave open, whatever kind of way it is. */
export function onewayOf({ name, oneway }: Profile, tags: Tags): number {
  const key = oneway.find((each) => ONEWAY.has(tags[each]));
  const isImplied =
    tags.junction === 'roundabout' || tags.junction === 'circular' || tags.highway === 'motorway';
  const directions =
    key === undefined ? (isImplied && name !== 'foot' ? FORWARD : BOTH) : (ONEWAY.get(tags[key]) as number);
  return name === 'bike' && key !== oneway[0] && directions !== BOTH
    ? directions | contraflowOf(tags)
    : directions;
}

/** The directions that a one-way street gives cyclists by their own signs and lanes. */
function contraflowOf(tags: Tags): number {
  let directions = CLOSED;
  if (ALLOWED.has(tags['bicycle:forward'])) directions |= FORWARD;
  if (ALLOWED.has(tags['bicycle:backward'])) directions |= BACKWARD;
  for (const key of CYCLEWAYS) {
    const lane: unknown = tags[key];
    if (typeof lane === 'string' && lane.startsWith('opposite')) return BOTH;
    if (lane !== 'no' && lane !== 'separate') directions |= ONEWAY.get(tags[`${key}:oneway`]) ?? CLOSED;
  }
  return directions;
}

/** The directions in which a way may be travelled. */
export function directionsOf(profile: Profile, tags: Tags): number {
  const kind = classOf(tags);
  if (kind === undefined || NOT_ROADS.has(kind)) return CLOSED;
  if (tags.impassable === 'yes' || tags.status === 'impassable' || profile.isImpassable?.(tags))
    return CLOSED;
  const isOpen = (profile.open.has(kind) && !profile.needsLeave(tags)) || (profile.hasLane?.(tags) ?? false);
  let directions = onewayOf(profile, tags);
  for (const direction of [FORWARD, BACKWARD] as const) {
    const access = accessOf(profile, tags, direction);
    const isForAll = access === undefined || (access.isAllowed && access.key.startsWith('access'));
    if (!(isForAll ? isOpen : access.isAllowed)) directions &= ~direction;
  }
  return directions;
}

/** Whether a node with these tags stops the traveller. */
export function isBarrier(profile: Profile, tags: Tags): boolean {
  if (profile.name === 'car' && stopsCarBySize(tags)) return true;
  const hasBarrier = typeof tags.barrier === 'string';
  // The access tags of a crossing are for those who cross, not for the road.
  if (!hasBarrier && (tags.highway === 'crossing' || typeof tags.crossing === 'string')) return false;
  const access = accessOf(profile, tags);
  if (access !== undefined) return !access.isAllowed;
  return hasBarrier && (tags.locked === 'yes' || profile.isStoppedBy(tags));
}
