import { badType } from '@pq/core/internal';

/** Degrees east and north, as in GeoJSON. */
export type Position = [longitude: number, latitude: number];

const EARTH_RADIUS = 6_371_008.8;
export const RADIANS_PER_DEGREE: number = Math.PI / 180;
export const METERS_PER_DEGREE: number = EARTH_RADIUS * RADIANS_PER_DEGREE;
/** OpenStreetMap's precision, about a centimetre. Any position in these units fits 32 bits. */
export const UNITS_PER_DEGREE = 1e7;

/** The great-circle distance in metres, by the haversine formula. */
export function haversine(lon1: number, lat1: number, lon2: number, lat2: number): number {
  const north = Math.sin(((lat2 - lat1) * RADIANS_PER_DEGREE) / 2);
  const east = Math.sin(((lon2 - lon1) * RADIANS_PER_DEGREE) / 2);
  const narrowing = Math.cos(lat1 * RADIANS_PER_DEGREE) * Math.cos(lat2 * RADIANS_PER_DEGREE);
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(north * north + narrowing * east * east)));
}

export function metersBetween(a: readonly number[], b: readonly number[]): number {
  return haversine(a[0], a[1], b[0], b[1]);
}

/** Brings a longitude, or a difference of two, to within ±180. */
export function wrap(degrees: number): number {
  return degrees > 180 ? degrees - 360 : degrees < -180 ? degrees + 360 : degrees;
}

/** The position a `share` of the way from one to another, the short way round. Both ends come out exactly. */
export function between(a: Position, b: Position, share: number): Position {
  return share === 1 ? b : [wrap(a[0] + share * wrap(b[0] - a[0])), a[1] + share * (b[1] - a[1])];
}

export function isDegrees(longitude: number, latitude: number): boolean {
  return Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;
}

/** Whether a value starts with two numbers. GeoJSON lets a height follow them. */
export function isPair(value: unknown): value is Position {
  return Array.isArray(value) && typeof value[0] === 'number' && typeof value[1] === 'number';
}

export function checkPair(name: string, value: unknown): Position {
  if (isPair(value)) return value;
  throw badType(name, value, 'a position: an array of two numbers, [longitude, latitude]');
}

export function checkPosition(name: string, value: unknown): Position {
  const position = checkPair(name, value);
  if (isDegrees(position[0], position[1])) return position;
  throw new RangeError(notDegrees(position[0], position[1]));
}

export function checkPositions(name: string, values: unknown): Position[] {
  if (!Array.isArray(values)) throw badType(name, values, 'an array of positions');
  return Array.from(values, (value, i) => checkPosition(`${name}[${i}]`, value));
}

/** Says what is wrong with two numbers that are not a longitude and a latitude. */
export function notDegrees(x: number, y: number): string {
  return isDegrees(y, x)
    ? `${x},${y} has a latitude past 90; longitude and latitude look swapped, and longitude comes first`
    : `${x},${y} is not in degrees; give longitude (±180) and latitude (±90) in WGS 84, not projected coordinates`;
}
