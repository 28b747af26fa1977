import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { Graph } from '@pq/graph';
import { partsOf } from '@pq/graph/internal';
import { Hierarchy } from '@pq/hierarchy';
import { SplitGraph } from '@pq/hierarchy/internal';
import { osmXml, range } from '@pq/testing';
import { describe, expect, it } from 'vitest';
import { parseMap } from '../src/index.js';
import { drawingOf } from '../src/internal.js';
import { prepareMap, readMap } from '../src/node/index.js';
import { contentsOf, mapOf } from '../src/road-map.js';
import { restoreNetwork } from '../src/stored.js';
import { at, CROSSROADS, geometryOf, placesOf, STEP, steps, VILLAGE } from './sketch.js';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const restore = (bytes, graph) =>
  mapOf({ network: restoreNetwork(bytes, graph, new SplitGraph(partsOf(graph).rows)) });
const village = parseMap(osmXml(VILLAGE));
const bytes = geometryOf(village);
const [west, north] = [at(-1, 0), at(0, 1)];

it('opens the geometry of version 1', () => {
  const edges = [
    [0, 1, 2 * STEP],
    [1, 0, 4 * STEP],
    [0, 1, 4 * STEP],
  ] as const;
  const graph = Graph.fromEdges(edges);
  Object.assign(partsOf(graph).rows, { edges: Int32Array.of(0, 1, 1), edgeCount: 2 });
  const map = restore(fixture('village-v1.pqmg'), graph);
  expect([map.profile, map.credit]).toEqual(['car', village.credit]);
  expect(placesOf(map.route(at(0.5, -1), at(-0.5, -1)).geometry.coordinates)).toBe(
    '0.5,-1 1,-1 1,0 0,0 -1,0 -1,-1 -0.5,-1',
  );
  expect(steps(map, at(0.5, -1), at(-0.5, -1))).toBe(5);
});

describe('a prepared map of version 1', () => {
  const file = fixture('crossroads-v1.pqh');
  const map = parseMap(file, { profile: 'car' });

  it('gives the answers that it gave, forbidden turn and all, and is saved as it was', () => {
    expect(map.route(west, north).properties).toEqual({
      cost: expect.closeTo(2 * STEP),
      meters: expect.closeTo(2 * STEP),
      snapped: [0, 0],
    });
    expect(map.matrix([west], [north])[0][0]).toBeCloseTo(2 * STEP);
    expect(Buffer.from(map.toBytes())).toEqual(file);
  });

  it.each([
    ['travel times', () => map.table([west])],
    ['travel times', () => parseMap(file, { fastest: true })],
    ['turn restrictions', () => parseMap(file, { restrictions: true })],
    ['ids of ways', () => map.route(west, north, { avoid: [1] })],
  ])('says that it has no %s', (lacking, ask) =>
    expect(ask).toThrow(RegExp(`older pq, and has no ${lacking}.*prepare the original file again`)),
  );
});

describe('a prepared map of version 2', () => {
  const file = fixture('crossroads-v2.pqh');

  it('opens whole, from bytes, gzip or a stream', async () => {
    const pieces = Array.from(file, (byte) => Uint8Array.of(byte));
    for (const map of [
      parseMap(file),
      parseMap(gzipSync(file), { fastest: true }),
      await readMap(Readable.from(pieces)),
    ]) {
      const { meters, seconds, cost } = map.route(west, north).properties;
      expect([map.costUnit, meters, seconds, cost]).toEqual([
        'seconds',
        expect.closeTo(6 * STEP),
        expect.closeTo((6 * STEP * 3.6) / 65),
        seconds,
      ]);
      expect(map.route(west, north, { avoid: [3, 4] })).toBeUndefined();
    }
  });

  it('is what this pq writes, on either thread', async () => {
    const map = parseMap(osmXml(CROSSROADS), { fastest: true });
    expect(geometryOf(parseMap(map.toBytes()))).toEqual(geometryOf(parseMap(file)));
    expect((await prepareMap(map)).toBytes()).toEqual(map.prepare().toBytes());
  });

  it('keeps its geometry through a Hierarchy, which obeys its restrictions', () => {
    const [map, hierarchy] = [parseMap(file), Hierarchy.fromBytes(file)];
    expect(Buffer.from(hierarchy.toBytes())).toEqual(file);
    expect(hierarchy.distance(map.nodeNear(west), map.nodeNear(north))).toBeCloseTo(
      map.route(west, north).properties.cost,
    );
  });

  it.each([
    [{ profile: 'bike' }, 'prepared with --profile car'],
    [{ fastest: false }, 'prepared with fastest (--fastest) true'],
    [{ restrictions: false }, 'prepared with restrictions'],
    [{ weight: () => 1 }, 'keeps its costs'],
  ])('refuses %j', (options, message) => expect(() => parseMap(file, options)).toThrow(message));

  it('is refused when it is damaged, or holds no map', () => {
    expect(() => parseMap(file.subarray(0, -8), { name: 'x.pqh' })).toThrow(
      'x.pqh: the hierarchy is cut short',
    );
    expect(() => parseMap(Hierarchy.build(village.graph).toBytes())).toThrow('a prepared graph, not a map');
  });
});

it('restores a map from bytes at any offset', () => {
  const map = restore(Buffer.concat([Buffer.alloc(3), bytes]).subarray(3), village.graph);
  expect(geometryOf(map)).toEqual(bytes);
  expect(map.route(at(0.5, -1), at(0, 0))).toEqual(village.route(at(0.5, -1), at(0, 0)));
});

it('asks its hierarchy, once it has one', () => {
  const map = village.prepare();
  contentsOf(map).hierarchy.matrix = () => [Float64Array.of(7)];
  expect(map.matrix([at(0.5, -1)], [at(0, 0)])).toEqual([Float64Array.of(7)]);
});

it.each([
  [bytes.subarray(0, 20), village.graph, /cut off/],
  [Buffer.concat([bytes, Buffer.alloc(4)]), village.graph, /where its header makes it/],
  [bytes.with(4, 3), village.graph, /version 3, and this pq reads up to 2/],
  [bytes, parseMap(osmXml(VILLAGE), { profile: 'foot' }).graph, /another graph/],
])('refuses bytes that do not fit: %#', (given, graph, message) => {
  expect(() => restore(given, graph)).toThrow(message);
});

it('gives its roads to be drawn', () => {
  const { bounds, roadCount, line } = drawingOf(village);
  expect(bounds).toEqual([...at(-1, -1), ...at(1, 0)]);
  expect(range(roadCount).map(line).map(placesOf)).toEqual(['-1,-1 0,-1 1,-1', '1,-1 1,0 0,0 -1,0 -1,-1']);
});
