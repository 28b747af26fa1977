/**
 * Overture's transportation segments, as OpenStreetMap's tags. A segment has lists of rules, each of which may be scoped
 * to a part of it, a heading, or some travellers. Of the rules that match, the last decides.
 */
import { between, metersBetween, type Position } from '../../position.js';
import { CAR_SIZE, type Profile, type Tags } from '../../profiles.js';

const RULE_LISTS = ['access_restrictions', 'speed_limits', 'road_flags', 'road_surface', 'subclass_rules'];
const MODES = { car: ['vehicle', 'motor_vehicle', 'car'], bike: ['vehicle', 'bicycle'], foot: ['foot'] };
const VISITS: readonly unknown[] = ['at_destination', 'as_customer'];
/** In metres or tonnes. */
const UNITS: Tags = {
  m: 1,
  cm: 0.01,
  km: 1000,
  in: 0.0254,
  ft: 0.3048,
  yd: 0.9144,
  t: 1,
  kg: 0.001,
  lb: 0.000454,
  st: 0.907,
  lt: 1.016,
};
/** A rule's end that is this close to a vertex is at it: Overture measures on the ellipsoid. */
const AT_VERTEX = { meters: 0.5, share: 0.003 };

export function isSegment(properties: Tags): boolean {
  return (
    (['road', 'rail', 'water'].includes(properties.subtype) &&
      ('class' in properties || 'connectors' in properties)) ||
    (properties.access_restrictions ?? undefined) !== undefined
  );
}

/** Converters write a list as itself, or as JSON in a string. */
export function rulesIn(value: unknown): Tags[] {
  try {
    const list: unknown = typeof value === 'string' ? JSON.parse(value) : value;
    return Array.isArray(list) ? list.filter((rule) => typeof rule === 'object' && rule !== null) : [];
  } catch {
    return [];
  }
}

/** The tags of the place at this share of a segment's length. `onTimed` hears of an access rule that holds only at times. */
export function segmentTags(segment: Tags, share: number, profile: Profile, onTimed: () => void): Tags {
  const { subtype } = segment;
  if (subtype === 'rail') return { railway: 'rail' };
  const here = (list: string): Tags[] =>
    rulesIn(segment[list]).filter(
      ({ between }) => !Array.isArray(between) || (between[0] <= share && share <= between[1]),
    );
  const flags = here('road_flags').flatMap(({ values }) => values ?? []);
  const subclass = here('subclass_rules').at(-1)?.value ?? segment.subclass;
  const isLink =
    (subclass === 'link' || flags.includes('is_link')) &&
    /^(motorway|trunk|primary|secondary|tertiary)$/.test(segment.class);
  const isClosed = flags.includes('is_under_construction') || flags.includes('is_abandoned');
  const kind = isClosed
    ? 'construction'
    : segment.class === 'unknown'
      ? 'road'
      : isLink
        ? `${segment.class}_link`
        : segment.class;
  const tags: Record<string, unknown> =
    subtype === 'water' ? { route: 'ferry' } : { highway: kind ?? 'road' };
  // The rules give the directions, also on a motorway.
  Object.assign(tags, { oneway: 'no', service: subclass, surface: here('road_surface').at(-1)?.value });
  if (flags.includes('is_tunnel')) tags.tunnel = 'yes';

  for (const heading of ['forward', 'backward']) {
    const matches = ({ when }: Tags): boolean =>
      (when?.heading ?? heading) === heading && binds(when ?? {}, profile);
    const limit = here('speed_limits').findLast(
      (rule) => rule.max_speed && !rule.when?.during && matches(rule),
    )?.max_speed;
    if (limit) tags[`maxspeed:${heading}`] = `${limit.value}${limit.unit === 'mph' ? ' mph' : ''}`;
    // A heading with no mode is a one-way street, which does not bind a walker.
    const rules = here('access_restrictions').filter(
      (rule) => matches(rule) && !(profile.name === 'foot' && rule.when?.heading && !rule.when.mode),
    );
    if (rules.some(({ when }) => when?.during)) onTimed();
    const rule = rules.findLast(({ when }) => !when?.during);
    if (rule === undefined) continue;
    const isDenied = rule.access_type === 'denied';
    tags[`${rule.when?.mode || isDenied ? profile.modes[0] : 'access'}:${heading}`] = isDenied
      ? 'no'
      : rule.when?.using
        ? 'destination'
        : 'yes';
  }
  return tags;
}

/** Whether a rule's scope takes in an ordinary traveller. */
function binds({ mode, using, recognized, vehicle }: Tags, { name }: Profile): boolean {
  const names = (list: unknown, wanted: readonly unknown[]): boolean =>
    !Array.isArray(list) || list.some((each) => wanted.includes(each));
  const fits = !Array.isArray(vehicle) || (name === 'car' && vehicle.every(fitsCar));
  return names(mode, MODES[name]) && names(using, VISITS) && names(recognized, []) && fits;
}

function fitsCar(condition: Tags | null): boolean {
  const { dimension, comparison, value, unit } = condition ?? {};
  const size = dimension === 'axle_count' ? 2 : CAR_SIZE.find(([key]) => key === `max${dimension}`)?.[1];
  const excess = (size as number) - value * (UNITS[unit] ?? 1);
  return excess === 0
    ? /equal/.test(comparison)
    : RegExp(excess > 0 ? '^greater' : '^less').test(comparison) && size !== undefined;
}

/** The shares of its length at which a segment's rules change. */
export function breaksOf(segment: Tags): number[] {
  const shares = RULE_LISTS.flatMap((list) => rulesIn(segment[list]).flatMap(({ between }) => between ?? []));
  return [...new Set(shares.filter((share) => typeof share === 'number' && share > 0 && share < 1))].sort(
    (a, b) => a - b,
  );
}

/** The line between each two breaks, with the share of its middle. */
export function piecesOf(line: Position[], breaks: number[]): [piece: Position[], share: number][] {
  const along = [0];
  for (let at = 1; at < line.length; at++) along.push(along[at - 1] + metersBetween(line[at - 1], line[at]));
  const total = along[line.length - 1];
  const slack = Math.max(AT_VERTEX.meters, AT_VERTEX.share * total);
  const shares = [0, ...breaks, 1];
  const pieces: [Position[], number][] = [];
  for (let piece = 1, at = 0, start = line[0]; piece < shares.length; piece++) {
    const end = shares[piece] * total;
    const positions = [start];
    while (
      at + 1 < line.length &&
      along[at + 1] <= end + (along[at] < end - slack || shares[piece] === 1 ? slack : 0)
    )
      positions.push(line[++at]);
    if (along[at] < end - slack)
      positions.push(between(line[at], line[at + 1], (end - along[at]) / (along[at + 1] - along[at])));
    start = positions[positions.length - 1];
    if (positions.length > 1) pieces.push([positions, (shares[piece - 1] + shares[piece]) / 2]);
  }
  return pieces;
}
