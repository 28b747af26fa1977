/** Where the programs that write GeoJSON put OpenStreetMap's tags, and how they spell them. */
import { classOf, type Tags } from '../../profiles.js';

/** One entry of PostgreSQL's hstore: `"oneway"=>"yes"`. */
const HSTORE_ENTRY = /(?:^|,)\s*"((?:[^"\\]|\\.){1,255})"=>"((?:[^"\\]|\\.){0,1024})"/g;
/** The keys of OpenStreetMap's lines that are not roads. */
const OTHER_KINDS = [
  'waterway',
  'railway',
  'aerialway',
  'power',
  'barrier',
  'boundary',
  'natural',
  'man_made',
];
/** A city's own file may have these on its streets, so they count only beside lines that have a `highway`. */
const OTHER_WAYS = [
  'building',
  'landuse',
  'leisure',
  'amenity',
  'aeroway',
  'piste:type',
  'admin_level',
  'place',
];
const FLAG = /^(yes|no|true|false|[yntf]|\d*)$/i;
const ROAD_CLASS = RegExp(
  '^((motorway|trunk|primary|secondary|tertiary)(_link)?|unclassified|residential|living_street|service|road|busway|' +
    'track(_grade[1-5])?|pedestrian|footway|path|steps|cycleway|bridleway)$',
);
/** The classes of Geofabrik's other layers of lines. */
const OTHER_CLASS =
  /^(rail|light_rail|subway|tram|monorail|narrow_gauge|miniature|funicular|rack|\w+_lift|cable_car|gondola|goods|river|stream|canal|drain)$/;
/** The tags that bear on a route, and that OSMnx lists where it has merged ways. */
const LISTED = ['highway', 'oneway', 'access', 'service', 'maxspeed', 'tunnel', 'junction', 'width', 'area'];
const MOST_LISTED = 64;

function unpack(packed: unknown): Tags | undefined {
  if (typeof packed === 'object' && packed !== null) return Array.isArray(packed) ? undefined : packed;
  if (typeof packed !== 'string' || !packed.includes('=>')) return undefined;
  const entries = Array.from(packed.matchAll(HSTORE_ENTRY), (entry) =>
    entry.slice(1).map((text) => text.replace(/\\(.)/g, '$1')),
  );
  return Object.fromEntries(entries);
}

/** A feature's properties, with the tags that GDAL packs into `other_tags`, or osmtogeojson into `tags`. */
export function tagsOf(properties: Tags): Tags {
  const packed = unpack(properties.other_tags ?? properties.all_tags ?? properties.tags);
  return packed === undefined ? properties : { ...packed, ...properties };
}

/** The values of a list, also as Python, JSON or GDAL write one in a string. */
function listIn(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value.length > 0 ? value : [undefined];
  const inner = typeof value === 'string' ? /^(?:\[|\(\d+:)(.*)[\])]$/.exec(value)?.[1] : undefined;
  return inner?.split(',').map((each) => each.trim().replace(/^u?['"]|['"]$/g, ''));
}

/** The tags of each of the ways that OSMnx has merged into a line; for any other line, its own. */
export function mergedWays(tags: Tags): Tags[] {
  let lists: [key: string, values: unknown[]][] | undefined;
  for (const key of LISTED) {
    const values = listIn(tags[key]);
    if (values !== undefined) (lists ??= []).push([key, values]);
  }
  if (lists === undefined) return [tags];
  const length = Math.min(Math.max(...lists.map(([, values]) => values.length)), MOST_LISTED);
  return Array.from({ length }, (_, at) => ({
    ...tags,
    ...Object.fromEntries(lists.map(([key, values]) => [key, values[at] ?? values[0]])),
  }));
}

/** The tags with `highway` filled in from Geofabrik's `fclass`, or from a `class` that has one of its values. */
export function withHighway(tags: Tags): Tags {
  if (typeof tags.highway === 'string') return tags;
  const given: unknown = tags.fclass ?? tags.class ?? tags.HIGHWAY ?? tags.FCLASS;
  if (typeof given !== 'string') return tags;
  const isGeofabrik = (tags.fclass ?? tags.FCLASS) === given;
  if (!ROAD_CLASS.test(given) && !(isGeofabrik && (given === 'unknown' || OTHER_CLASS.test(given))))
    return tags;
  const [, highway, tracktype] = /^(track)_(.*)/.exec(given) ?? [given, given === 'unknown' ? 'road' : given];
  return {
    ...tags,
    highway,
    tracktype: tracktype ?? tags.tracktype,
    tunnel: tags.tunnel === 'T' ? 'yes' : tags.tunnel,
  };
}

/** The key that says what kind of OpenStreetMap way a line is, if it is one. */
export function kindOf(tags: Tags): string | undefined {
  if (typeof tags.highway === 'string') return 'highway';
  if (tags.route !== undefined && classOf(tags) === tags.route && tags.route !== null) return 'route';
  return OTHER_KINDS.find((key) => typeof tags[key] === 'string' && !FLAG.test(tags[key]));
}

/** Whether a line with no `kindOf` has a key of OpenStreetMap's buildings, fields and the like. */
export function isOtherWay(tags: Tags): boolean {
  return OTHER_WAYS.some((key) => typeof tags[key] === 'string');
}

/** A property whose value is one of OpenStreetMap's classes of road, under another name. */
export function classLikeKey(tags: Tags): string | undefined {
  return Object.keys(tags).find(
    (key) =>
      /class|type|kind|cat/i.test(key) &&
      typeof tags[key] === 'string' &&
      ROAD_CLASS.test(tags[key].toLowerCase()),
  );
}

/** The ids of the ways that a feature was made of, or else its own, where those are whole numbers. */
export function idsOf(featureId: unknown, tags: Tags): number[] {
  const given: unknown = tags.osmid ?? tags.osm_id ?? tags['@id'] ?? featureId ?? tags.id;
  if (typeof given === 'number') return Number.isSafeInteger(given) ? [given] : [];
  if (given === undefined) return [];
  return (listIn(given) ?? [given]).flatMap((each) => {
    const digits =
      typeof each === 'object' ? undefined : /^(?:way\/|w)?(-?\d{1,15})$/.exec(String(each))?.[1];
    return digits === undefined ? [] : Number(digits);
  });
}
