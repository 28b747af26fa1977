// A damaged file gives a working map or a one-line refusal, and never another kind of error.
import { GraphFileError } from '@pq/graph';
import { mutate, osmPbf, osmXml, range, seededRandom } from '@pq/testing';
import { expect, it } from 'vitest';
import { parseMap } from '../src/index.js';
import { contentsOf, mapOf } from '../src/road-map.js';
import { restoreNetwork } from '../src/stored.js';
import { at, collection, geometryOf, line, VILLAGE } from './sketch.js';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 150);
const FEATURES = [
  line('-1,-1 0,-1 1,-1', { oneway: 'yes' }),
  line('1,-1 1,0 -1,0 -1,-1', { highway: 'service' }),
];

const member = (type, ref, role) => ({ type, ref, role });
const restriction = (id, kind, via, to) => ({
  id,
  members: [member('way', 1, 'from'), via, member('way', to, 'to')],
  tags: { type: 'restriction', restriction: kind, except: 'bicycle' },
});
const RESTRICTED = {
  ...VILLAGE,
  relations: [
    restriction(1, 'only_left_turn', member('node', VILLAGE.nodes[2].id, 'via'), 2),
    restriction(2, 'no_left_turn', member('way', 2, 'via'), 1),
  ],
};

/** Reads many damaged copies of a file, and returns the maps that came of them. */
function fuzz(file, read, Refusal) {
  const random = seededRandom(file.length);
  const maps = range(ROUNDS).flatMap(() => {
    try {
      return [read(mutate(Buffer.from(file), random))];
    } catch (error) {
      if (!(error instanceof Refusal) || /[\n\r]/.test(error.message)) throw error;
      return [];
    }
  });
  for (const map of maps) {
    const anywhere = { maxSnap: Infinity };
    expect(map.route(at(1, -1), at(-1, -1), anywhere)?.properties.meters ?? 0).toBeGreaterThanOrEqual(0);
    expect(map.within(at(0, 0), 200, anywhere).geometry.coordinates.flat(2).every(Number.isFinite)).toBe(
      true,
    );
  }
  expect(maps.length).toBeLessThan(ROUNDS);
  return maps;
}

it.each([
  ['dense PBF', osmPbf(VILLAGE, { zlib: false })],
  ['plain PBF', osmPbf(VILLAGE, { zlib: false, dense: false })],
  ['PBF with positions on the ways', osmPbf(VILLAGE, { zlib: false, locationsOnWays: true })],
  ['PBF with restrictions', osmPbf(RESTRICTED, { zlib: false })],
  ['XML', osmXml(VILLAGE)],
  ['XML with restrictions', osmXml(RESTRICTED)],
  ['GeoJSON', JSON.stringify(collection(...FEATURES))],
  ['GeoJSON lines', FEATURES.map((feature) => JSON.stringify(feature)).join('\n')],
])('%s', (_, file) => {
  expect(fuzz(file, parseMap, GraphFileError).length).toBeGreaterThan(0);
});

it.each([
  [
    'OSMnx',
    { highway: "['residential', 'service']", osmid: [1, 2], oneway: 'False', maxspeed: ['30', '50'] },
  ],
  ['Geofabrik', { fclass: 'track_grade2', osm_id: '7', oneway: 'B', tunnel: 'T', maxspeed: 0 }],
  [
    'Overture',
    {
      subtype: 'road',
      class: 'primary',
      road_flags: [{ values: ['is_tunnel'], between: [0.2, 0.7] }],
      speed_limits: [{ max_speed: { value: 30, unit: 'mph' } }],
      access_restrictions: [
        { access_type: 'denied', when: { heading: 'backward', mode: ['car'] }, between: [0, 0.5] },
        {
          access_type: 'denied',
          when: { vehicle: [{ dimension: 'height', comparison: 'greater_than', value: 3, unit: 'm' }] },
        },
      ],
    },
  ],
])('an export of %s', (_, properties) => {
  const file = JSON.stringify(
    collection(line('-1,-1 0,-1 1,-1', properties), line('1,-0.999 1,0 -1,0 -1,-1', properties)),
  );
  expect(
    fuzz(file, (bytes) => parseMap(bytes, { fastest: true, join: 1 }), GraphFileError).length,
  ).toBeGreaterThan(0);
});

it('PBF with checksums gives the true map or none', () => {
  const file = osmPbf(VILLAGE);
  const truth = geometryOf(parseMap(file));
  for (const map of fuzz(file, parseMap, GraphFileError)) expect(geometryOf(map)).toEqual(truth);
});

it('stored geometry', () => {
  const map = parseMap(osmXml(RESTRICTED));
  const { turns } = contentsOf(map).network;
  fuzz(geometryOf(map), (bytes) => mapOf({ network: restoreNetwork(bytes, map.graph, turns) }), RangeError);
});
