import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataFolder, dataPath } from '@pq/testing';
import { beforeAll, describe, expect, it } from 'vitest';
import { matrix } from '../src/route/matrix.js';
import { prepare } from '../src/route/prepare.js';
import { route } from '../src/route/route.js';
import { capture } from './in-process.js';
import { inNewFolder } from './run-pq.js';

const { folder, pqJson, write } = inNewFolder();
const at = (name) => join(folder, name);
const file = (name, content) => at(write(name, content));

/** A one-way street along the equator, a hundredth of a degree long, and a footpath north from its end. */
const TOWN = `<osm version="0.6">
<node id="1" lon="-70.01" lat="0"/><node id="2" lon="-70" lat="0"/><node id="3" lon="-70" lat="0.01"/>
<way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/><tag k="oneway" v="yes"/></way>
<way id="2"><nd ref="2"/><nd ref="3"/><tag k="highway" v="footway"/></way>
</osm>`;
const STREET = expect.closeTo(1111.95, 1);
const [town, prepared] = [file('town.xml', TOWN), at('town.pqh')];
const ends = { from: '-70.01,0', to: '-70,0' };
beforeAll(() => capture(prepare, town, { out: prepared }));

it('takes negative longitudes, a profile, and a map in a pipe', () => {
  expect(pqJson(['route', '-', '--from', '-70,0.01', '--to', '-70, 0', '--profile', 'foot'], TOWN)).toEqual({
    from: [-70, 0.01],
    to: [-70, 0],
    distance: STREET,
    seconds: expect.closeTo(800.6, 1),
    path: [
      [-70, 0.01],
      [-70, 0],
    ],
  });
});

describe.each([town, prepared])('a map', (map) => {
  it('writes a route as GeoJSON, with its credit', async () => {
    const { stdout } = await capture(route, map, { ...ends, out: at('way.geojson') });
    expect(stdout).toContain(
      'by car\nMap data © OpenStreetMap contributors (ODbL)\nFrom -70.01,0 to -70,0: 1,112 m in 3 min, by the shortest route',
    );
    expect(JSON.parse(readFileSync(at('way.geojson'), 'utf8'))).toMatchObject({
      properties: { meters: STREET, attribution: expect.stringContaining('OpenStreetMap') },
      geometry: { type: 'LineString' },
    });
  });

  it.each([
    [{ from: ends.to, to: ends.from }, 'one-way street'],
    [{ to: '0,-70' }, 'look swapped'],
    [{ to: '-70,0.001', maxSnap: 50 }, 'far from any road'],
    [{ cutoff: 1000 }, 'longer than --cutoff 1000'],
  ])('says why %j has no route', async (flags, reason) => {
    const answer = await capture(route, map, { ...ends, ...flags, json: true });
    expect(answer).toMatchObject({
      status: 1,
      json: { distance: null, path: null },
      stderr: expect.stringContaining(reason),
    });
  });

  it('warns of an end that is far from the route', async () => {
    expect(await capture(route, map, { ...ends, to: '-70,0.01' })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('-70,0.01 is 1,112 m from'),
    });
  });

  it('measures the roads in reach, and answers queries', async () => {
    expect((await capture(route, map, { from: ends.from, cutoff: 300, json: true })).json.meters).toBeCloseTo(
      300,
    );
    const queries = file('pairs.csv', '-70.01,0,-70,0\n-70,0,-70.01,0\n');
    expect((await capture(route, map, { queries, json: true })).json).toMatchObject([
      { distance: STREET },
      { distance: null },
    ]);
  });

  it('makes a matrix of positions, by their headings if they have any', async () => {
    const sources = file('sources.csv', 'name,lat,lon\n"West, end",0,-70.01\nSea,10,10\n');
    const targets = file('targets.txt', '-70,0\n');
    expect(await capture(matrix, map, { sources, targets, json: true })).toMatchObject({
      json: {
        sources: [
          [-70.01, 0],
          [10, 10],
        ],
        targets: [[-70, 0]],
        distances: [[STREET], [null]],
      },
      stderr: expect.stringContaining('line 3: 10,10 is far from any road'),
    });
    expect((await capture(matrix, map, { sources: targets })).stdout).toBe('source,"-70,0"\n"-70,0",0\n');
  });

  it.each([
    [{ from: '17' }, 'it must be longitude,latitude, such as -70'],
    [{ from: '-70,' }, 'it must be longitude,latitude'],
    [{ to: '500000,4000000' }, 'not in degrees'],
    [{ avoid: ['1'] }, 'such as way/4711'],
    [{ avoid: ['way/2'] }, 'no way 2 that is open to the car profile'],
    [{ cutoff: { seconds: 60, text: '1min' } }, 'needs --fastest'],
    [{ undirected: true }, '--profile foot'],
    [{ out: at('way.csv') }, 'writes GeoJSON'],
  ])('refuses %j', (flags, message) => expect(route(map, { ...ends, ...flags })).rejects.toThrow(message));
});

it.each([
  'from,to\n"-70.01,0","-70,0"',
  '-70.01,0\t-70.0,0',
  '[-70.01,0],[-70,0]',
  '-70.010;0;-70.000;0',
  '-70,010;0;-70,000;0',
  'pickup_latitude,pickup_longitude,dropoff_latitude,dropoff_longitude\n0,-70.01,0,-70',
  'home_lat,home_lon,work_lat,work_lon\n0,-70.01,0,-70',
])('reads the positions in %j', async (content) => {
  const { json } = await capture(route, town, { queries: file('pairs.csv', content), json: true });
  expect(json).toMatchObject([{ from: [-70.01, 0], to: [-70, 0], distance: STREET }]);
});

it('keeps to the profile that a map was prepared with', async () => {
  expect((await capture(route, prepared, { ...ends, profile: 'car' })).status).toBe(0);
  await expect(route(prepared, { ...ends, profile: 'foot' })).rejects.toThrow('prepared with --profile car');
});

it.skipIf(dataFolder === undefined)("agrees with GraphHopper's distance across Andorra", () => {
  const args = ['--from', '1.603231,42.56819', '--to', '1.520662,42.571034'];
  expect(pqJson(['route', dataPath('maps/andorra.osm.pbf'), ...args]).distance / 17_708).toBeCloseTo(1, 2);
});
