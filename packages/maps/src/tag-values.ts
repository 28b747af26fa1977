/** The quantities in OpenStreetMap's tags. Each reader gives `undefined` for a value that states none. */

const MILE = 1.609344;
const FOOT = 0.3048;

/** What each unit comes to in km/h, metres or tonnes, which are what a bare number is in. */
const UNITS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    ...{ '': 1, 'km/h': 1, kmh: 1, kph: 1, kmph: 1, mph: MILE, knots: 1.852 },
    ...{ m: 1, cm: 0.01, ft: FOOT, feet: FOOT, "'": FOOT, in: FOOT / 12, '"': FOOT / 12 },
    ...{ t: 1, kg: 0.001, st: 0.907, lt: 1.016, lb: 0.000_453_6, lbs: 0.000_453_6 },
  }),
);
const QUANTITY = /^(\d+(?:[.,]\d{1,2}|\.\d+)?|\.\d+) ?([a-z/'"]*)(?: ?(\d+) ?(?:"|in|''))?$/;

/** `2.5`, `30 mph`, `3500 kg`, `6'2"`. GIS programs write 0 where there is no value. */
export function quantityOf(value: unknown): number | undefined {
  if (typeof value === 'number') return value > 0 ? value : undefined;
  const match = typeof value === 'string' ? QUANTITY.exec(value.trim().toLowerCase()) : null;
  if (match === null) return undefined;
  const [, number, unit, inches = 0] = match;
  return +number.replace(',', '.') * (UNITS.get(unit) ?? NaN) + (+inches * FOOT) / 12 || undefined;
}

/** What a road with no limit is driven at, and the most that any limit counts for. */
const NO_LIMIT = 140;

/** The limits that have a name, in km/h: first the usual ones, then the countries that differ. */
// prettier-ignore
const NAMED_LIMITS: ReadonlyMap<string, number> = new Map(Object.entries({
  walk: 7, living_street: 10, bicycle_road: 30, urban: 50, rural: 90, trunk: 110, motorway: 130, none: NO_LIMIT,
  nsl_restricted: 30 * MILE, nsl_single: 60 * MILE, nsl_dual: 70 * MILE,
  'by:urban': 60, 'ru:urban': 60, 'za:urban': 60, 'be-bru:urban': 30, 'gb:urban': 30 * MILE,
  'at:rural': 100, 'de:rural': 100, 'za:rural': 100, 'be-vlg:rural': 70, 'se:rural': 70, 'gb:rural': 60 * MILE,
  'ch:rural': 80, 'dk:rural': 80, 'fi:rural': 80, 'fr:rural': 80, 'nl:rural': 80, 'no:rural': 80,
  'at:trunk': 100, 'ch:trunk': 100, 'nl:trunk': 100, 'ro:trunk': 100,
  'be:motorway': 120, 'ch:motorway': 120, 'es:motorway': 120, 'pt:motorway': 120, 'ru:motorway': 110,
  'de:motorway': NO_LIMIT, 'gb:motorway': 70 * MILE,
}));
const COUNTRY = /^[a-z]{2}(-[a-z]+)?:/;

/** A speed limit in km/h: `50`, `30 mph`, `none`, `walk`, `DE:urban`, `DE:zone30`. Of a list, the lowest. */
export function limitOf(value: unknown): number | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  let lowest = Infinity;
  for (const each of `${value}`.toLowerCase().split(/[;|]/)) {
    const text = each.trim().replace(/^uk:/, 'gb:');
    const name = text.replace(COUNTRY, '');
    const number = name.replace(/^zone:?/, '') + (text.startsWith('gb:') && /\d$/.test(name) ? 'mph' : '');
    const limit = NAMED_LIMITS.get(text) ?? NAMED_LIMITS.get(name) ?? quantityOf(number);
    if (limit !== undefined && limit >= 1) lowest = Math.min(lowest, limit, NO_LIMIT);
  }
  return lowest === Infinity ? undefined : lowest;
}

const CLOCK = /^(?:(\d{1,4}):)?(\d{1,5}(?:\.\d+)?)(?::(\d\d?))?$/;
const ISO_8601 = /^P(?:(\d{1,3})D)?(?:T(?:(\d{1,4})H)?(?:(\d{1,5})M)?(?:(\d{1,7})S)?)?$/i;

/** A duration in seconds: `45` minutes, `1:30`, `1:30:00` or `PT1H30M`. */
export function secondsOf(value: unknown): number | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const text = `${value}`.trim();
  const clock = CLOCK.exec(text)?.slice(1);
  const [days = 0, hours = 0, minutes = 0, seconds = 0] = clock
    ? [0, ...clock]
    : (ISO_8601.exec(text)?.slice(1) ?? []);
  return ((+days * 24 + +hours) * 60 + +minutes) * 60 + +seconds || undefined;
}
