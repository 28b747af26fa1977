import { Readable } from 'node:stream';
import { deflateSync, gzipSync } from 'node:zlib';
import { GraphFileError } from '@pq/graph';
import { osmPbf, osmXml, pbfData, pbfFrame, pbfHeader, protobuf, varints } from '@pq/testing';
import { OSMTransform } from 'osm-pbf-parser-node';
import { describe, expect, it } from 'vitest';
import { parseMap } from '../src/index.js';
import { isMap } from '../src/internal.js';
import { readMap } from '../src/node/index.js';
import { geometryOf, at, steps, VILLAGE } from './sketch.js';

const { nodes, ways } = VILLAGE;
const XML = osmXml(VILLAGE);
const join = (...parts) => Buffer.concat(parts);
const byteByByte = (file) => Readable.from(Array.from(Buffer.from(file), (byte) => Uint8Array.of(byte)));

describe.each([
  ['dense nodes', osmPbf(VILLAGE)],
  ['plain nodes in a raw block', osmPbf(VILLAGE, { dense: false, zlib: false })],
  ['its own granularity and offsets', osmPbf(VILLAGE, { granularity: 1000, offset: -7_000_000 })],
  ['positions on the ways', osmPbf(VILLAGE, { locationsOnWays: true })],
  [
    'ways first, and nodes out of order',
    join(pbfHeader(), pbfData({ nodes: [], ways }), pbfData({ nodes: nodes.toReversed(), ways: [] })),
  ],
  ['gzipped PBF', gzipSync(osmPbf(VILLAGE))],
  ['XML', XML],
  ['gzipped XML', gzipSync(XML)],
  ['XML in UTF-16', Buffer.from(`\ufeff${XML}`, 'utf16le')],
  ['XML after blank lines, with a plain DOCTYPE', `\n \n${XML.replace('<osm ', '<!DOCTYPE osm><osm ')}`],
])('%s', (_, file) => {
  it('gives the same map, whole or a byte at a time', async () => {
    for (const map of [parseMap(file), await readMap(byteByByte(file))]) {
      expect(geometryOf(map)).toEqual(geometryOf(parseMap(XML)));
      expect([steps(map, at(-1, -1), at(1, -1)), steps(map, at(1, -1), at(-1, -1))]).toEqual([2, 4]);
      expect([map.profile, map.credit, map.graph.warnings]).toEqual([
        'car',
        expect.stringContaining('OpenStreetMap'),
        [],
      ]);
    }
  });

  it('hands the profile its ways, and the weight their tags', () => {
    const names = new Set();
    const map = parseMap(file, { profile: 'foot', weight: (meters, tags) => (names.add(tags.name), meters) });
    expect(steps(map, at(0, -1), at(0, 0))).toBe(1);
    expect(names).toEqual(new Set(['Süd & <Ost>', undefined]));
  });

  it('is known for a map by its bytes', () => expect(isMap(Buffer.from(file))).toBe(true));
});

it("another reader finds in the tests' PBF what was put there", async () => {
  const header = protobuf([4, 'OsmSchema-V0.6'], [4, 'DenseNodes']);
  const file = join(
    pbfFrame('OSMHeader', protobuf([2, header.length], [3, deflateSync(header)])),
    pbfData(VILLAGE),
  );
  const items = (await Readable.from([file]).pipe(new OSMTransform()).toArray()).flat();
  expect(items.filter(({ type }) => type === 'way')).toMatchObject(ways);
  expect(items.filter(({ type }) => type === 'node').map(({ id, lon, lat }) => [id, lon, lat])).toEqual(
    nodes.map(({ id, lon, lat }) => [id, expect.closeTo(lon, 9), expect.closeTo(lat, 9)]),
  );
});

it('tells maps from other files', () => {
  const others = [
    'p sp 2 1\na 1 2 3',
    '<from> <to>\n<a> <b>',
    '{a} {b} 3',
    '{"nodes":[]}',
    '',
    '\0\0\0\0',
    '\x1f\x8b',
  ];
  expect(others.filter((text) => isMap(Buffer.from(text, 'latin1'), 'roads.txt'))).toEqual([]);
  expect(['a.osm', 'a.OSM.pbf', 'a.geojsonl.gz'].every((name) => isMap(new Uint8Array(0), name))).toBe(true);
});

it('cuts a road at a node that the extract lacks, and says so', () => {
  const cut = { nodes: nodes.filter((_, i) => i !== 4), ways };
  for (const file of [osmXml(cut), osmPbf(cut), osmPbf(cut, { locationsOnWays: true })]) {
    const map = parseMap(file);
    expect([steps(map, at(-1, 0), at(1, 0)), steps(map, at(1, 0), at(-1, 0))]).toEqual([4, undefined]);
    expect(map.graph.warnings).toEqual([expect.stringContaining('lacks 1 of the 6 nodes')]);
  }
});

const ROAD = '<tag k="highway" v="service"/>';

it("reads an editor's XML, with new and deleted elements", () => {
  const map = parseMap(`<osm>
    <node id="-1" lat="0" lon="0"/><node id="-2" lat="0.001" lon="0"/><node id="3" lat="0" lon="0.001"/>
    <node id="4" visible="false"/>
    <way id="-5" action="modify"><nd ref="-1"/><nd ref="-2"/><nd ref="-2"/>${ROAD}</way>
    <way id="6" action="delete"><nd ref="-1"/><nd ref="3"/>${ROAD}</way>
    <relation id="7"><member type="way" ref="6"/>${ROAD}</relation></osm>`);
  expect([map.graph.edgeCount, steps(map, at(0, 0), at(0, 1))]).toEqual([1, 1]);
});

it("reads Overpass's `out geom`, and passes its remark on", () => {
  const map =
    parseMap(`<osm><way id="1"><bounds/><nd ref="1" lat="0" lon="0"/><nd ref="2" lat="0" lon="0.002"/>
    ${ROAD}</way><remark>runtime error</remark></osm>`);
  expect(steps(map, at(0, 0), at(2, 0))).toBe(2);
  expect(map.graph.warnings).toEqual([expect.stringContaining('<remark>')]);
});

const blob = (...fields) => join(pbfHeader(), pbfFrame('OSMData', protobuf(...fields)));
const block = (...fields) => blob([1, protobuf(...fields)]);
const group = (...fields) => join(osmPbf(VILLAGE), block([1, protobuf([1, ''])], [2, protobuf(...fields)]));

it('skips a block of an unknown type, and reads repeated fields that are not packed', () => {
  const strings = protobuf([1, ''], [1, 'highway'], [1, 'service']);
  const way = protobuf([1, 1], [2, 1], [3, 2], [8, 2 * nodes[0].id], [8, varints([2])], [8, 2]);
  const file = join(
    block([1, strings], [2, protobuf([3, way])]),
    pbfFrame('Index', varints([1])),
    pbfData({ nodes, ways: [] }),
  );
  expect(steps(parseMap(file), at(1, -1), at(-1, -1))).toBe(2);
  expect(parseMap(file).graph.warnings).toEqual(['blocks of an unknown type were skipped']);
});

const flipped = (bytes, at) => bytes.map((byte, i) => (i === bytes.length + at ? byte ^ 1 : byte));

it.each([
  ['nothing', '', /the file is empty/],
  ['an edge list', 'a b 1\n', /is not OSM PBF, OSM XML or GeoJSON/],
  ['bzip2', 'BZh91AY&SY....', /bzip2; unpack it first/],
  ['a cut block', osmPbf(VILLAGE).subarray(0, -1), /ends inside the block at byte 4\d; it may be cut off/],
  ['a wrong checksum', flipped(osmPbf(VILLAGE), -1), /block at byte 4\d is damaged \(incorrect data check\)/],
  [
    'a long header',
    join(pbfHeader(), Uint8Array.of(0, 1, 0, 1)),
    /header of 65537 bytes is past the format's limit/,
  ],
  [
    'a long blob',
    pbfFrame('OSMHeader', new Uint8Array(0), 2 ** 25 + 1),
    /33554433 bytes is past the format's limit/,
  ],
  ['a negative size', pbfFrame('OSMHeader', new Uint8Array(0), -1), /-1 bytes/],
  ['a long block', blob([2, 2 ** 25 + 1], [3, deflateSync('')]), /unpacked size of 33554433 bytes/],
  ['a bomb', blob([2, 100], [3, deflateSync(new Uint8Array(2 ** 20))]), /more than its stated size/],
  ['a short block', blob([2, 100], [3, deflateSync('abc')]), /unpacks to 3 bytes, not 100/],
  ['Zstandard', blob([2, 1], [7, 'x']), /packed with Zstandard/],
  ['an unknown feature', pbfHeader(['DenseNodes', 'Wormholes']), /requires the feature "Wormholes"/],
  ['a history', pbfHeader(['HistoricalInformation']), /osmium time-filter/],
  ['data with no header', pbfData(VILLAGE), /before any OSMHeader/],
  ['a granularity of 0', block([17, 0]), /granularity is 0/],
  ['a length past the end', blob([1, Uint8Array.of(0x12, 0x7f, 0)]), /runs past its message/],
  [
    'uneven columns',
    group([2, protobuf([1, varints([2, 2])], [8, varints([0])])]),
    /2 nodes have 1 latitudes/,
  ],
  [
    'a tag past the strings',
    group([3, protobuf([2, varints([9])], [3, varints([0])])]),
    /names string 9, of 1/,
  ],
  [
    'a node off the earth',
    osmPbf({ nodes: nodes.map((node) => ({ ...node, lon: 999 })), ways }),
    /node \d+: 999,/,
  ],
  ['no roads', osmPbf({ nodes, ways: ways.slice(2) }), /no way that is open to the car profile/],
  ['no nodes', osmXml({ nodes: [], ways }), /lacks 6 of the 6 nodes .* no road is left/],
  [
    'entities',
    '<!DOCTYPE osm [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>\n<osm>&b;</osm>',
    /line 1: it declares XML entities/,
  ],
  ['an undeclared entity', '\n<osm>\n&b;</osm>', /line 3: the XML is damaged \(undefined entity\)/],
  ['deep XML', `<osm>${'<a>'.repeat(20)}`, /nested more than 16 deep/],
  ['cut XML', XML.slice(0, -20), /may be cut off/],
  ['a file of changes', '<osmChange></osmChange>', /root element is "osmChange"/],
  ['a decimal comma', '<osm>\n<node id="1" lat="1,5" lon="2"/></osm>', /line 2: a <node> has lat="1,5"/],
  ['an empty number', '<osm><node id="1" lat="" lon="2"/></osm>', /lat=""/],
  ['XML with history', '<osm><way id="1" version="1"/><way id="1" version="2"/></osm>', /two versions/],
])('refuses %s', async (_, file, message) => {
  expect(() => parseMap(file, { name: 'town' })).toThrow(message);
  const error = await readMap(Readable.from([Buffer.from(file)]), { name: 'town' }).catch((each) => each);
  expect(error).toBeInstanceOf(GraphFileError);
  expect(error).toMatchObject({ file: 'town', message: expect.stringMatching(message) });
});

it("names a missing file, and lets the weight's own error through", async () => {
  await expect(readMap('nowhere.osm.pbf')).rejects.toThrow('nowhere.osm.pbf: no such file');
  expect(() => parseMap(XML, { weight: () => (0).toFixed(-1) as never })).toThrow(RangeError);
});

it('gives up on endless spaces', async () => {
  const spaces = Buffer.alloc(2 ** 20, ' ');
  const endless = new Readable({ read: () => endless.push(spaces) });
  await expect(readMap(endless)).rejects.toThrow('past the limit of 128 MiB');
});
