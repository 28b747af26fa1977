import { expect, it } from 'vitest';
import { BACKWARD, FORWARD, PROFILE_NAMES, PROFILES } from '../src/profiles.js';
import { durationOf, speedOf } from '../src/speeds.js';

const kmh = (name, tags, direction = FORWARD) => +speedOf(PROFILES[name], tags, direction).toFixed(1);

it.each([
  ...['50', 50, '50 km/h', '50kph', 'FR:urban', '70;50', '80|50', 'signals;50'].map((value) => [value, 40]),
  ...['30 mph', '30mph', 'GB:nsl_restricted', 'UK:zone30'].map((value) => [value, 38.6]),
  ...['DE:zone30', 'DE:zone:30'].map((value) => [value, 24]),
  ...['none', 'DE:motorway', '500'].map((value) => [value, 112]),
  ['10 knots', 14.8],
  ['walk', 5.6],
  ['CH:rural', 64],
  ['XX:rural', 72],
  ...['signals', '', '0', 0, -1, '-30', '1e-9', '50 furlongs', 'constructor', null, {}].map((value) => [
    value,
    65,
  ]),
])('with maxspeed %j, a car does %d km/h on a primary road', (maxspeed, expected) => {
  expect(kmh('car', { highway: 'primary', maxspeed })).toBe(expected);
});

it('reads the limit for one direction, an advisory one, and a named rule', () => {
  const tags = { highway: 'primary', maxspeed: '50', 'maxspeed:backward': '30' };
  expect([kmh('car', tags, FORWARD), kmh('car', tags, BACKWARD)]).toEqual([40, 24]);
  expect(kmh('car', { ...tags, 'maxspeed:advisory': '40' })).toBe(32);
  expect(kmh('car', { highway: 'primary', 'zone:maxspeed': 'DE:30' })).toBe(24);
});

it.each([
  [{}, [25, 16, 5]],
  [{ highway: 'residential', maxspeed: '50' }, [30, 16, 5]],
  [{ highway: 'living_street', maxspeed: 'walk' }, [4.2, 7, 5]],
  [{ highway: 'track', maxspeed: '100' }, [5, 12, 5]],
  [{ highway: 'secondary', surface: 'gravel' }, [30, 12, 5]],
  [{ highway: 'tertiary', motor_vehicle: 'agricultural;destination' }, [8, 16, 5]],
  [{ highway: 'tertiary', access: 'destination', motorcar: 'yes', bicycle: 'dismount' }, [40, 4, 5]],
  [{ route: 'ferry', maxspeed: '50' }, [10, 10, 10]],
])('on %j, a car, a bike and a walker do %j km/h', (tags, expected) => {
  expect(PROFILE_NAMES.map((name) => kmh(name, tags))).toEqual(expected);
});

it.each([
  ...['90', 90, '1:30', '01:30:00', 'PT1H30M', 'PT90M'].map((value) => [value, 5400]),
  ['0:00:45', 45],
  ['P1DT2H', 93_600],
  ...['0', '00:00', 'P', 'daily', undefined].map((value) => [value, undefined]),
])('a ferry with the duration %j takes %j seconds', (duration, expected) => {
  expect([durationOf({ route: 'ferry', duration }), durationOf({ highway: 'path', duration })]).toEqual([
    expected,
    undefined,
  ]);
});
