// A planner's day: the fastest routes, named places, closed roads.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { cutoff } from '../src/arguments.js';
import { matrix } from '../src/route/matrix.js';
import { prepare } from '../src/route/prepare.js';
import { route } from '../src/route/route.js';
import { capture } from './in-process.js';
import { inNewFolder } from './run-pq.js';

const { folder, pqJson, write } = inNewFolder();
const at = (name) => join(folder, name);
const file = (name, content) =>
  at(write(name, typeof content === 'string' ? content : JSON.stringify(content)));
const feature = (type, coordinates, properties) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
const rounded = (csv) => csv.replace(/\d+\.\d{4,}/g, (number) => `${Math.round(number)}`);

/** A track of 222 m from the west to the east, beside a main road of 667 m by the north. */
const roads = file('roads.geojson', [
  feature(
    'LineString',
    [
      [0, 0],
      [0.002, 0],
    ],
    { highway: 'track', osm_id: 1 },
  ),
  feature(
    'LineString',
    [
      [0, 0],
      [0, 0.002],
      [0.002, 0.002],
      [0.002, 0],
    ],
    { highway: 'primary', osm_id: 2 },
  ),
]);
const prepared = at('roads.pqh');
const ends = { from: '0,0', to: '0.002,0' };
const stops = file(
  'stops.txt',
  'stop_id,stop_name,stop_lat,stop_lon\n1,=West,0,0\n2,Hall,NULL,\n3,"North, top",0.002,0.0015\n',
);
const depots = file('depots.geojson', {
  type: 'FeatureCollection',
  features: [
    feature('Point', [0.002, 0], { stop_name: 'East' }),
    feature('Point', [0.0005, 0.002], { stop_name: 'Hill' }),
  ],
});
beforeAll(() => capture(prepare, roads, { out: prepared, fastest: true }));

describe.each([
  [roads, { fastest: true }],
  [prepared, {}],
])('the fastest routes', (map, flags) => {
  it('are named as such, and keep off what is closed', async () => {
    expect((await capture(route, map, { ...flags, ...ends })).stdout).toContain(
      '667 m in 37 s, by the fastest route',
    );
    const { json } = await capture(route, map, { ...flags, ...ends, avoid: ['way/2'], json: true });
    expect([json.distance, json.seconds].map(Math.round)).toEqual([222, 160]);
  });

  it('need the unit of a cutoff', async () => {
    await expect(route(map, { ...flags, from: '0,0', cutoff: 10 })).rejects.toThrow(
      'needs its unit: 10s, 10min or 10h',
    );
    const { json } = await capture(route, map, {
      ...flags,
      from: '0,0',
      cutoff: cutoff('0.06min'),
      json: true,
    });
    expect(json.meters).toBeCloseTo(65 + 5);
  });

  it('give each named place its nearest depot by time', async () => {
    const lists = { ...flags, sources: stops, targets: depots, names: 'stop_name' };
    const { stdout, stderr } = await capture(matrix, map, { ...lists, nearest: true });
    expect(rounded(stdout)).toBe(
      `from,to,meters,seconds\n'=West,Hill,278,15\nHall,,,\n"North, top",Hill,111,6\n`,
    );
    expect(stderr).toContain('there is no position in line 3');
    expect(rounded((await capture(matrix, map, lists)).stdout)).toBe(
      `source,East,Hill\n'=West,667,278\nHall,,\n"North, top",278,111\n`,
    );
    expect((await capture(matrix, map, { ...lists, pairs: true })).stdout.split('\n')).toHaveLength(8);
    expect((await capture(matrix, map, { ...lists, json: true })).json).toMatchObject({
      sources: [[0, 0], null, [0.0015, 0.002]],
      sourceNames: ['=West', 'Hall', 'North, top'],
      targetNames: ['East', 'Hill'],
      seconds: [[expect.closeTo(37, 0), expect.any(Number)], [null, null], expect.any(Array)],
    });
  });
});

it('finds the nearest other place in one list', async () => {
  const { stdout } = await capture(matrix, roads, { sources: depots, names: 'stop_name', nearest: true });
  expect(rounded(stdout)).toBe('from,to,meters,seconds\nEast,Hill,389,\nHill,East,389,\n');
});

it('writes the answers to queries as CSV or GeoJSON', async () => {
  const queries = file('trips.csv', '0,0,0.002,0\n0,0,9,9\n');
  await capture(route, prepared, { queries, out: at('out.csv') });
  expect(rounded(readFileSync(at('out.csv'), 'utf8'))).toBe(
    'from,to,meters,seconds\n"0,0","0.002,0",667,37\n"0,0","9,9",,\n',
  );
  await capture(route, prepared, { queries, out: at('out.geojson') });
  const { features } = JSON.parse(readFileSync(at('out.geojson'), 'utf8'));
  expect(features.map(({ geometry }) => geometry?.coordinates.length)).toEqual([4, undefined]);

  const graph = file('graph.csv', 'from,to,weight\na,b,2\n');
  await capture(route, graph, { queries: file('pairs.csv', 'from,to\na,b\nb,a\n'), out: at('out.csv') });
  expect(readFileSync(at('out.csv'), 'utf8')).toBe('from,to,distance\na,b,2\nb,a,\n');
  const { stdout } = await capture(matrix, graph, { sources: file('nodes.txt', 'a\nb\n'), nearest: true });
  expect(stdout).toBe('from,to,distance\na,b,2\nb,,\n');
});

it('takes the latitude first, except where headings say otherwise', async () => {
  expect(pqJson(['route', roads, '--lat-lon', '--from', '0,0', '--to', '0,0.002'])).toMatchObject({
    to: [0.002, 0],
  });
  for (const list of ['0,0.002\n', 'lon,lat\n0.002,0\n', 'name,location\nEast,"0.0,0.002"\n']) {
    const { json } = await capture(matrix, roads, {
      sources: file('list.csv', list),
      latLon: true,
      json: true,
    });
    expect(json.sources).toEqual([[0.002, 0]]);
  }
});

it('warns of an end that is moved off its line, and of the gap', async () => {
  const broken = file('broken.geojson', [
    feature(
      'LineString',
      [
        [0, 0],
        [0.008, 0],
      ],
      {},
    ),
    feature(
      'LineString',
      [
        [0.0080005, 0],
        [0.01, 0],
      ],
      {},
    ),
  ]);
  const trip = { from: '0,0', to: '0.01,0', json: true };
  expect((await capture(route, broken, trip)).stderr).toMatch(
    /dead ends.*--join[^]*0.01,0 is 222 m from.*--join/,
  );
  expect(await capture(route, broken, { ...trip, join: 0.5 })).toMatchObject({
    stderr: '',
    json: { distance: expect.closeTo(1112, 0) },
  });
});

it.each([
  [{ fastest: true }, '--fastest is for a map'],
  [{ restrictions: false }, '--no-restrictions is for a map'],
  [{ cutoff: cutoff('2h') }, 'is for a map'],
])('refuses %j on a graph', (flags, message) =>
  expect(route(file('graph.csv', 'from,to,weight\na,b,2\n'), { from: 'a', ...flags })).rejects.toThrow(
    message,
  ),
);
