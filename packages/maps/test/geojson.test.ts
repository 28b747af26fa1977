import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { parseMap, RoadMap } from '../src/index.js';
import { isMap } from '../src/internal.js';
import { readMap } from '../src/node/index.js';
import { at, collection, geometryOf, line, mapOf, steps } from './sketch.js';

const FEATURES = [
  line('0,0 1,0 2,0', { name: 'a "]}\\', features: [{}] }),
  line('1,0 1,3', { name: 'Straße' }),
];
const texts = FEATURES.map((feature) => JSON.stringify(feature));
const geometries = FEATURES.map(({ geometry }) => geometry);
const json = (value) => JSON.stringify(value);

it.each([
  ['a collection', json(collection(...FEATURES))],
  [
    'an indented one, with a byte-order mark',
    `\ufeff${JSON.stringify(collection(...FEATURES), null, '\t')}`.replaceAll('\n', '\r\n'),
  ],
  [
    'one with its type last, and foreign members',
    json({ bbox: [0, 0, 1, 1], features: FEATURES, x: [{}], type: 'FeatureCollection' }),
  ],
  ['a gzipped one', gzipSync(json(collection(...FEATURES)))],
  ['one feature a line', `${texts.join('\n')}\n\n`],
  ['a text sequence', texts.map((text) => `\x1e${text}\n`).join('')],
  ['an array of features', json(FEATURES)],
  [
    'a MultiLineString',
    json({ type: 'MultiLineString', coordinates: geometries.map(({ coordinates }) => coordinates) }),
  ],
  [
    'a GeometryCollection',
    json({ type: 'Feature', properties: null, geometry: { type: 'GeometryCollection', geometries } }),
  ],
  [
    'heights',
    json(geometries.map((each, z) => ({ ...each, coordinates: each.coordinates.map((xy) => [...xy, z]) }))),
  ],
])('reads %s', async (_, file) => {
  const bytes = Array.from(Buffer.from(file), (byte) => Uint8Array.of(byte));
  for (const map of [parseMap(file), await readMap(Readable.from(bytes))]) {
    expect(geometryOf(map)).toEqual(geometryOf(mapOf(FEATURES)));
    expect([steps(map, at(0, 0), at(1, 3)), map.credit, map.graph.warnings]).toEqual([4, undefined, []]);
  }
  expect(isMap(Buffer.from(file))).toBe(true);
});

it('joins lines that share a position to seven decimals, and not those that merely cross', () => {
  expect(steps(mapOf([line('0,0 1,0'), line('1.00001,0 2,0')]), at(0, 0), at(2, 0))).toBe(2);
  expect(steps(mapOf([line('0,0 2,0'), line('1,-1 1,1')]), at(0, 0), at(1, 1))).toBeUndefined();
});

const ways = (map) => '·→←↔'[+!!map.route(at(0, 0), at(1, 0)) + 2 * +!!map.route(at(1, 0), at(0, 0))];

it.each([
  ...[true, 1, 'yes', 'Yes', 'true', '1', 'FT'].map((oneway) => [{ oneway }, '→']),
  ...[-1, '-1', 'reverse', 'TF'].map((oneway) => [{ oneway }, '←']),
  ...[false, 0, 'no', '', null, 'B'].map((oneway) => [{ oneway }, '↔']),
  [{ ONEWAY: 'Y' }, '→'],
  [{ oneway: 'F', fclass: 'primary' }, '→'],
  [{ oneway: 'T', fclass: 'primary' }, '←'],
])('%j leads %s', (properties, expected) => {
  const map = mapOf([line('0,0 1,0', properties)]);
  expect([ways(map), map.graph.warnings]).toEqual([expected, []]);
});

it('warns of what it leaves out or has to guess', () => {
  const point = { type: 'Feature', geometry: { type: 'Point', coordinates: [0, 0] } };
  const doubtful = line('0,0 1,0', { oneway: 'T', highway: 'footway', '@id': 'way/1' });
  const map = mapOf([doubtful, point, { type: 'Feature', geometry: null }, line('5,5')]);
  expect([ways(map), map.credit]).toEqual(['↔', expect.stringContaining('OpenStreetMap')]);
  expect(map.graph.warnings).toEqual([
    expect.stringMatching(/unknown oneway, such as "T"/),
    expect.stringMatching(/closed to cars, such as highway "footway"/),
    expect.stringMatching(/not lines .* a Point \(3 in all\)/),
  ]);
});

it('applies a profile to the lines that have a highway, and to one-way streets', () => {
  const features = [line('0,0 1,0', { oneway: true }), line('0,0 1,0', { highway: 'cycleway', foot: 'no' })];
  expect(['car', 'bike', 'foot'].map((profile) => ways(mapOf(features, { profile })))).toEqual([
    '→',
    '↔',
    '↔',
  ]);
});

it.each([
  [json(collection()), /the map: there is no LineString/],
  [`${texts[0]}\n{"type":"Feature",}`, /line 2: the object that starts here is not valid JSON/],
  [
    `{"type":"FeatureCollection","features":[\n${texts[0]},\n${json(line('5e8,4e9 0,0'))}]}`,
    /line 3: 500000,4000000 is not in degrees/,
  ],
  [`{"type":"FeatureCollection","features":[\n${texts.join('\n')}]}`, /line 1: .* not valid JSON/],
  [json(collection(FEATURES[0], 0)), /not one array of objects/],
  [json(collection(...FEATURES)).slice(0, -1), /never closed; the file may be cut off/],
  [`${texts[0]}\nend`, /line 2: "e" stands outside/],
  [`{"type":"Feature","properties":${'['.repeat(100_000)}`, /nested more than 64 deep/],
  [json(line('37000,-122000 0,0')), /look swapped/],
  ['{"type":"LineString","coordinates":[["1","2"],[3,4]]}', /position 0 of a line is not two numbers/],
  ['{"type":"LineString","coordinates":[[1e999,2],[3,4]]}', /Infinity,2 is not in degrees/],
  ['{"type":"linestring"}', /type "linestring" is not one of GeoJSON's/],
  ['{"type":"Topology"}', /TopoJSON/],
  ['{"elements":[]}', /out:xml/],
])('refuses a bad file: %#', (file, message) => expect(() => parseMap(file)).toThrow(message));

it('names the feature at fault in an object, and refuses one that holds itself', () => {
  expect(() => mapOf([FEATURES[0], { type: 'Feature' }])).toThrow('features[1]: a Feature has no "geometry"');
  const knot = { type: 'GeometryCollection', geometries: [] };
  knot.geometries.push(knot);
  expect(() => RoadMap.fromGeoJSON(knot)).toThrow('nested more than 64 deep');
});

describe('as other programs write it', () => {
  const [east, west] = [at(1, 0), at(0, 0)];

  it.each([
    { ONE_WAY: 'Y' },
    { isOneway: true },
    { oneway: null, 'one-way': 1 },
    { tags: { highway: 'primary', oneway: 'yes' } },
    { highway: 'primary', other_tags: '"note"=>"a \\"b\\", c","oneway"=>"yes"' },
  ])('%j is one-way', (properties) => {
    for (const profile of [undefined, 'car']) {
      const map = mapOf([line('0,0 1,0', properties)], { profile });
      const warnings = map.graph.warnings.filter((warning) => !warning.includes('no road class'));
      expect([steps(map, west, east), steps(map, east, west), warnings]).toEqual([1, undefined, []]);
    }
  });

  it('gives packed tags to the weight', () => {
    const road = line('0,0 1,0', { other_tags: '"maxspeed"=>"50"' });
    const map = mapOf([road], { weight: (_, { maxspeed }) => Number(maxspeed) });
    expect(map.route(west, east).properties.cost).toBe(50);
  });

  it.each([
    [{ highway: null, waterway: 'river' }, 'closed to cars, such as waterway "river"'],
    [{ highway: 'primary', junction: 'roundabout' }, 'one-way by their kind, such as "roundabout"'],
  ])('%j is obeyed with a profile, and reported without', (properties, warning) => {
    const lines = [line('0,0 1,0', properties), line('0,0 0,1 1,1 1,0', { railway: 'no' })];
    expect(steps(mapOf(lines, { profile: 'car' }), east, west)).toBe(3);
    expect(steps(mapOf(lines), east, west)).toBe(1);
    expect(mapOf(lines).graph.warnings).toEqual([expect.stringContaining(warning)]);
  });
});
