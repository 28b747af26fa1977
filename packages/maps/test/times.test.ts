// Travel times, closed roads and tunnels.
import { dataFolder, dataPath } from '@pq/testing';
import { expect, it } from 'vitest';
import { readMap } from '../src/node/index.js';
import { at, line, mapOf, STEP } from './sketch.js';

const [west, east] = [at(0, 0), at(2, 0)];
const box = (tags, options) =>
  mapOf(
    [line('0,0 2,0', { osm_id: 1, ...tags }), line('0,0 0,2 2,2 2,0', { osm_id: 2, highway: 'primary' })],
    options,
  );
const seconds = (steps, kmh) => expect.closeTo((3.6 * steps * STEP) / kmh);

it('gives every route its time, and with fastest keeps off a track', () => {
  const track = { highway: 'track' };
  expect(box(track, { profile: 'car' }).route(west, east).properties).toMatchObject({
    cost: expect.closeTo(2 * STEP),
    seconds: seconds(2, 5),
  });
  expect(box(track, { fastest: true }).route(west, east).properties).toMatchObject({
    cost: seconds(6, 65),
    meters: expect.closeTo(6 * STEP),
  });
  expect(box(track).route(west, east).properties).not.toHaveProperty('seconds');
  expect(box(track).table([west], [east])).toEqual({
    meters: [Float64Array.of(box(track).matrix([west], [east])[0][0])],
  });
});

it("takes a ferry's duration, and each direction's limit", () => {
  expect(
    box({ route: 'ferry', duration: '00:20' }, { profile: 'car' }).route(west, at(1, 0)).properties.seconds,
  ).toBeCloseTo(600);
  const { seconds: table } = box({ highway: 'primary', 'maxspeed:backward': '50' }, { fastest: true }).table([
    west,
    east,
  ]);
  expect([table[0][1], table[1][0]]).toEqual([seconds(2, 65), seconds(2, 40)]);
});

it("gives a weight the way's id and time, and keeps the length and the time beside its cost", () => {
  const weight = (_, __, { id, seconds }) => (id === 1 ? 9 : 1) * seconds;
  const map = box({ highway: 'primary', 'maxspeed:backward': '130' }, { fastest: true, weight });
  for (const each of [map, map.prepare()]) {
    const table = each.table([west], [east]);
    expect([table.meters[0][0], table.seconds[0][0]]).toEqual([expect.closeTo(6 * STEP), seconds(6, 65)]);
  }
  expect(map.route(at(1, 0), at(0.5, 0)).properties.cost).toEqual(seconds(4.5, 104));
});

it('avoids a way by its id, or by a position on it, and starts on another', () => {
  const map = box({ highway: 'primary' }, { profile: 'car' });
  for (const each of [map, map.prepare()]) {
    for (const avoid of [[1], [at(1, -0.1)]])
      expect(each.route(west, east, { avoid }).properties.meters).toBeCloseTo(6 * STEP);
    expect(each.route(at(0.5, 0), east, { avoid: [1] }).properties.snapped[0]).toBeCloseTo(0.5 * STEP);
    expect(each.route(west, east).properties.meters).toBeCloseTo(2 * STEP);
  }
});

it('closes a street that is drawn once for each direction', () => {
  const map = mapOf([line('0,0 2,0'), line('2,0 0,0'), line('-1,0 0,0'), line('2,0 3,0')], { oneway: true });
  expect(map.whyNoRoute(at(-1, 0), at(3, 0), { avoid: [at(1, 0)], maxSnap: 1 }).message).toContain(
    'roads to avoid',
  );
});

it.each([
  [{ avoid: [7] }, 'the map has no way 7'],
  [{ avoid: [1.52, 42.51] }, 'avoid[0] is 1.52'],
  [{ avoid: 1 }, 'avoid is 1'],
  [{ avoid: [[9, 9]] }, 'far from any road'],
  [{ fastest: true }, 'give it when the map is read'],
  [{ cutoff: 5 }, 'use within'],
])('refuses %j', (options, message) => expect(() => box({}).route(west, east, options)).toThrow(message));

it('snaps to the surface above a tunnel, if a road is near', () => {
  const map = mapOf([line('0,0 9,0', { tunnel: 'yes' }), line('0,0 0,1 3,1')]);
  expect(map.route(at(2, 0.1), west).geometry.coordinates[0]).toEqual(at(2, 1));
  expect(map.route(at(8, 0.1), west).properties.snapped[0]).toBeCloseTo(0.1 * STEP);
});

it.skipIf(dataFolder === undefined)('keeps the fastest routes of Andorra off its tracks', async () => {
  const file = dataPath('maps/andorra.osm.pbf');
  const [fast, paved] = await Promise.all(
    [undefined, (_, { highway }, { seconds }) => (highway === 'track' ? Infinity : seconds)].map((weight) =>
      readMap(file, { fastest: true, weight }),
    ),
  );
  const places = Array.from({ length: 60 }, (_, i) => paved.nearest(fast.positionOf(31 * i)).position);
  const [times, pavedTimes] = [fast, paved].map((map) => map.matrix(places).flatMap((row) => [...row]));
  const shortCuts = times.filter((time, i) => time < pavedTimes[i] - 1 && pavedTimes[i] < Infinity);
  expect(shortCuts.length / times.length).toBeLessThan(0.02);
});
