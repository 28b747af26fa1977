// GeoJSON as GIS programs and exporters write it. The box is a line of 2 steps beside a detour of 6.
import { range } from '@pq/testing';
import { describe, expect, it } from 'vitest';
import { parseMap, RoadMap } from '../src/index.js';
import { at, collection, geometryOf, line, mapOf, STEP, steps } from './sketch.js';

const [west, east] = [at(0, 0), at(2, 0)];
const box = (tags, detour, options, ...others) =>
  mapOf([line('0,0 1,0 2,0', tags), line('0,0 0,2 2,2 2,0', detour), ...others], options);
const bothWays = (map) => [steps(map, west, east), steps(map, east, west)];
const ROAD = { highway: 'primary' };

describe('directions', () => {
  it.each([
    ['Direction', 1, 0, [2, 6]],
    ['trafdir', 'FT', 'TW', [2, 6]],
    ['DIR_TRAVEL', 'TF', 'B', [6, 2]],
    ['Dir', -1, 0, [6, 2]],
    ['flow_direction', 'F', 'B', [2, 6]],
  ])('reports %s, and obeys it when it is named', (key, value, other, expected) => {
    const read = (options) => box({ [key]: value }, { [key]: other }, options);
    expect([bothWays(read()), read().graph.warnings]).toEqual([
      [2, 2],
      [expect.stringContaining(`--oneway ${key}`)],
    ]);
    expect([bothWays(read({ oneway: key })), read({ oneway: key }).graph.warnings]).toEqual([expected, []]);
  });

  it.each([
    [{ two_way: false }, { two_way: true }, [2, 6]],
    [{ ONEWAY_FLAG: 'Y' }, {}, [2, 6]],
    [{ oneway: 'T' }, { oneway: 'B' }, [6, 2]],
    [{ pre_dir: 'N', direction: 'E', units: 'FT' }, { Direction: 0 }, [2, 2]],
    [{ ...ROAD, direction: 'forward', 'lanes:both_ways': '1' }, ROAD, [2, 2]],
  ])('knows %j beside %j', (tags, detour, expected) => {
    const map = box(tags, detour);
    expect([bothWays(map), map.graph.warnings]).toEqual([expected, []]);
  });

  it('reports a guess, and refuses a property that no line has', () => {
    const map = box({ flag: 'T' }, { flag: 'F' }, { oneway: 'flag' });
    expect([bothWays(map), map.graph.warnings]).toEqual([
      [2, 6],
      [expect.stringContaining('read as true and false')],
    ]);
    expect(() => box({ Direction: 1 }, {}, { oneway: 'Dirction' })).toThrow(
      '"Dirction", which no line has; they have "Direction"',
    );
  });

  it('can take every line as drawn', () => {
    expect(bothWays(mapOf([line('0,0 2,0'), line('2,0 2,2 0,2 0,0')], { oneway: true }))).toEqual([2, 6]);
  });
});

const segment = (kind, ...access_restrictions) => ({ subtype: 'road', class: kind, access_restrictions });
const denied = (when, between) => ({ access_type: 'denied', when, between });
const taller = (value) => ({
  vehicle: [{ dimension: 'height', comparison: 'greater_than', value, unit: 'm' }],
});

it.each([
  ['car', { highway: "['residential', 'tertiary']", oneway: 'False' }, [2, 2]],
  ['car', { highway: '(2:residential,tertiary)', oneway: 'True' }, [2, 6]],
  ['car', { highway: ['steps', 'footway'] }, [6, 6]],
  ['car', { highway: ['residential', 'steps'] }, [6, 6]],
  ['foot', { highway: '["residential", "steps"]' }, [2, 2]],
  ['car', { highway: 'service', access: ['yes', 'private'] }, [6, 6]],
  ['car', { fclass: 'steps' }, [6, 6]],
  ['car', { fclass: 'track_grade5' }, [6, 6]],
  ['car', { fclass: 'tram' }, [6, 6]],
  ['car', { fclass: 'unknown', oneway: 'T', maxspeed: 0 }, [6, 2]],
  ['car', { class: 'steps' }, [6, 6]],
  ['car', { subtype: 'rail', class: 'unknown' }, [6, 6]],
  ['car', segment('primary', denied({ heading: 'backward', mode: null })), [2, 6]],
  ['foot', segment('primary', denied({ heading: 'backward' })), [2, 2]],
  [
    'car',
    { ...segment('motorway'), access_restrictions: JSON.stringify([denied({ heading: 'forward' })]) },
    [6, 2],
  ],
  [
    'bike',
    segment('primary', denied({ heading: 'backward' }), {
      access_type: 'allowed',
      when: { mode: ['bicycle'] },
    }),
    [2, 2],
  ],
  [
    'car',
    segment(
      'service',
      { access_type: 'allowed', when: { recognized: ['as_private'] } },
      denied({ mode: ['hgv'] }),
    ),
    [2, 2],
  ],
  [
    'car',
    segment('service', denied(), { access_type: 'allowed', when: { recognized: ['as_private'] } }),
    [6, 6],
  ],
  [
    'car',
    segment('service', denied(), { access_type: 'allowed', when: { using: ['at_destination'] } }),
    [2, 2],
  ],
  ['car', segment('primary', denied(taller(3))), [2, 2]],
  ['car', segment('primary', denied(taller(1.5))), [6, 6]],
  ['car', { ...segment('primary'), road_flags: [{ values: ['is_under_construction'] }] }, [6, 6]],
])('by %s, %j', (profile, tags, expected) => {
  const map = box(tags, ROAD, { profile });
  expect([bothWays(map), map.graph.warnings]).toEqual([expected, []]);
});

it("keeps to the part of a segment that one of Overture's rules is for", () => {
  const map = box(segment('primary', denied(null, [0.75, 1])), ROAD, { profile: 'car' });
  expect([steps(map, west, at(1.5, 0)), steps(map, west, east)]).toEqual([1.5, 6]);
  expect(bothWays(box(segment('primary', denied({ heading: 'backward' })), {}))).toEqual([2, 6]);
});

it('closes a merged line by the id of any of its ways', () => {
  const map = box({ ...ROAD, osmid: '[7, 8]' }, ROAD);
  expect(map.route(west, east, { avoid: [8] }).properties.meters).toBeCloseTo(6 * STEP);
});

it('says so when a profile finds no class', () => {
  expect(box({ RoadType: 'Steps' }, {}, { profile: 'car' }).graph.warnings).toEqual([
    expect.stringMatching(/no road class that pq knows.*"RoadType".*\(2 in all\)/),
  ]);
});

it("reads osmium's export as the map that it came from", () => {
  const house = line('5,5 5,6 6,6 5,5', { building: 'yes' });
  const bollard = {
    type: 'Feature',
    properties: { barrier: 'bollard' },
    geometry: { type: 'Point', coordinates: at(1, 0) },
  };
  expect(bothWays(box({ name: 'Ski run' }, ROAD, { profile: 'car' }, house))).toEqual([6, 6]);
  expect(bothWays(box(ROAD, ROAD, { profile: 'car' }, bollard))).toEqual([6, 6]);
  expect(bothWays(box(ROAD, ROAD, { profile: 'foot' }, bollard))).toEqual([2, 2]);
});

describe('lines that nearly meet', () => {
  it.each([
    ['end to end', ['0,0 8,0', '8.0005,0 10,0'], at(10, 0), 10],
    ['in a T', ['0,0 8,0', '4,0 4,3'], at(4, 3), 7],
    ['short of a T', ['0,0 8,0', '4,0.001 4,3'], at(4, 3), 7],
    ['in a corner that two share', ['0,0 8,0', '4,0.001 4,3', '4,0.001 7,3'], at(4, 3), 7],
  ])('%s', (name, lines, end, expected) => {
    const read = (join) =>
      mapOf(
        lines.map((places) => line(places)),
        { join },
      );
    expect(read().graph.warnings).toEqual(lines.length > 2 ? [] : [expect.stringContaining('--join')]);
    expect([steps(read(0.5), west, end), read(0.5).graph.warnings, read(0).graph.warnings]).toEqual([
      expected,
      [],
      [],
    ]);
    expect(read(0).route(west, end, { maxSnap: 0.01 })).toBeUndefined();
  });

  it('keep their directions, and a ring meets itself', () => {
    const map = mapOf([line('0,0 2,0 2,2 0,2 0,0.001', { oneway: true })], { join: 1 });
    expect([steps(map, at(0, 1), at(1, 0)), steps(map, at(1, 0), at(0, 1))]).toEqual([2, 6]);
  });

  it('make few joins, however wide the reach', () => {
    const map = mapOf(
      range(2000, (i) => line(`${i},0 ${i},0.5`)),
      { join: 1e6 },
    );
    expect(map.graph.edgeCount).toBeLessThan(20 * 2000);
  });
});

describe('a very large feature', () => {
  const positions = range(500_000, (i) => [i / 1e5, (i % 7) / 1e5]);

  it.each([
    { type: 'LineString', coordinates: positions },
    { coordinates: [positions.slice(0, 9), positions.slice(8)], type: 'MultiLineString' },
  ])('is read as a small one is', (geometry) => {
    const feature = { type: 'Feature', properties: { name: '"coordinates": [é\\' }, geometry };
    const text = JSON.stringify(collection(feature), null, 1);
    expect(Buffer.compare(geometryOf(parseMap(text)), geometryOf(RoadMap.fromGeoJSON(feature)))).toBe(0);
  });
});
