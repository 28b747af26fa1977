import { readFileSync } from 'node:fs';
import { Graph, parseGraph, shortestPath } from '@pq/graph';
import { graphFromParts, partsOf } from '@pq/graph/internal';
import { range } from '@pq/testing';
import { describe, expect, it } from 'vitest';
import { checksum } from '../src/file/checksum.js';
import { pack, unpack } from '../src/file/container.js';
import { isPrepared, isPreparedMap } from '../src/file/magic.js';
import { Hierarchy } from '../src/index.js';
import { decode, encode, routerOf } from '../src/internal.js';
import { expectRight, nodesOf, streets, withEndsOnly } from './graphs.js';

const GRID = 'type octile\nheight 3\nwidth 4\nmap\n..@.\n.@..\n....\n';
const TABLE = 'from,to,minutes\nA,B,0.1\nB,C,0.2\nA,C,0.5\n';

describe('a saved hierarchy', () => {
  it.each([
    ['directed streets', () => streets(6)],
    ['undirected streets', () => streets(6, false)],
    ['nodes that a path may not pass', () => withEndsOnly(streets(5), 4)],
    ['no nodes', () => Graph.fromEdges([])],
    ['numbered nodes', () => parseGraph('p sp 3 2\na 1 2 16777217\na 2 3 1\n')],
    ['a grid', () => parseGraph(GRID)],
    ['columns and warnings', () => graphFromParts({ ...partsOf(parseGraph(TABLE)), warnings: ['a guess'] })],
    [
      'odd names',
      () =>
        Graph.fromEdges([
          [1, '1', 2],
          ['1', Infinity, Infinity],
          [-Infinity, 0.1, 0],
          ['', '\ud800"\n\0🚲', 1e300],
          ['Infinity', 1e21],
        ]),
    ],
  ])('opens whole, with %s', (_, make) => {
    const graph = make();
    const bytes = Hierarchy.build(graph).toBytes();
    const opened = Hierarchy.fromBytes(bytes);
    expect(opened.toBytes()).toEqual(bytes);
    bytes.fill(255);
    const facts = (each) => {
      const { rows, grid } = partsOf(each);
      return [nodesOf(each), rows, grid, each.directed, each.columns, each.warnings];
    };
    expect(facts(opened.graph)).toEqual(facts(graph));
    expectRight(opened, { tolerance: 1e-15 });
  });

  it('keeps more names than one section holds', () => {
    const nodes = range(2 ** 16 + 2).map((node) => `n${node}`);
    const { graph } = Hierarchy.fromBytes(Hierarchy.build(Graph.fromEdges([], { nodes })).toBytes());
    expect([graph.nodeCount, graph.indexOf(nodes.at(-1))]).toEqual([nodes.length, nodes.length - 1]);
  });

  it('opens from a buffer, or from any place in one', () => {
    const bytes = Hierarchy.build(streets(3)).toBytes();
    for (const input of [bytes.buffer, Buffer.concat([Buffer.alloc(3), bytes]).subarray(3)])
      expect(Hierarchy.fromBytes(input).toBytes()).toEqual(bytes);
  });

  it('carries an attachment under its checksum', () => {
    const fast = Hierarchy.build(streets(3));
    const { links } = routerOf(fast);
    const bytes = encode({ ...decode(fast.toBytes()), links, attachment: Uint8Array.of(1, 2, 3) });
    expect(decode(bytes).attachment).toEqual(Uint8Array.of(1, 2, 3));
    expect(Hierarchy.fromBytes(bytes).toBytes()).toEqual(bytes);
    expect([bytes, fast.toBytes(), bytes.subarray(0, -8)].map(isPreparedMap)).toEqual([true, false, false]);
    expect([isPrepared(bytes), isPrepared(bytes.subarray(1))]).toEqual([true, false]);
    bytes[bytes.length - 8]++;
    expect(() => Hierarchy.fromBytes(bytes)).toThrow('checksum');
  });

  it('has XXH32 for its checksum', () => {
    // The values are those of xxHash's own library, for the bytes 0, 1, 2 and so on.
    const hashOf = (length) => checksum(new Int32Array(Uint8Array.from(range(length)).buffer));
    expect([0, 8, 16, 40, 40_008].map(hashOf)).toEqual([
      0x2cc5d05, 0xa3ad90b9, 0xb72837f4, 0xd6a6cf02, 0x5e7103ce,
    ]);
  });
});

describe('a file of version 1', () => {
  const open = (name) =>
    Hierarchy.fromBytes(readFileSync(new URL(`fixtures/${name}-v1.pqh`, import.meta.url)));

  it('opens with its names, columns, warnings and attachment', () => {
    const hierarchy = open('named');
    const { graph } = hierarchy;
    expect(nodesOf(graph)).toEqual(['depot', 'Zürich', 7, '7', 'island']);
    expect([graph.directed, graph.edgeCount, graph.warnings]).toEqual([true, 6, ['a guess']]);
    expect(graph.columns).toEqual({ from: 'from', to: 'to', weight: 3 });
    expect(decode(hierarchy.toBytes()).attachment).toEqual(Uint8Array.of(1, 2, 3));
    // The way through the depot is shorter, and no path may pass it.
    const path = { nodes: ['Zürich', 7, '7'], edges: [2, 3], cost: 2.1 + 3 };
    expect([hierarchy.path('Zürich', '7'), shortestPath(graph, 'Zürich', '7')]).toEqual([path, path]);
    expectRight(hierarchy, { tolerance: 1e-15 });
  });

  it('opens with its grid', () => {
    const hierarchy = open('grid');
    expect(partsOf(hierarchy.graph).grid).toEqual(partsOf(parseGraph(GRID)).grid);
    expect(hierarchy.distance('1,0', '3,0')).toBeCloseTo(6 + Math.SQRT2, 12);
    expectRight(hierarchy, { tolerance: 1e-15 });
  });

  it('opens with its numbered nodes and its core', () => {
    const hierarchy = open('core');
    expect([hierarchy.graph.nodeAt(0), routerOf(hierarchy).links.coreSize]).toEqual([1, 26]);
    expect(hierarchy.path(1, 26)).toEqual({ nodes: [1, 26], edges: [24], cost: 25 });
    expectRight(hierarchy, { sources: [1, 9, 26] });
  });
});

describe('a bad file', () => {
  const bytes = Hierarchy.build(streets(3)).toBytes();
  const opening = (input) => () => Hierarchy.fromBytes(input);

  it('is refused wherever it is cut', () => {
    for (let length = 1; length < bytes.length; length += 3)
      expect(opening(bytes.subarray(0, length))).toThrow('cut short');
    expect(opening(bytes.subarray(0, 100))).toThrow(`it has 100 of its ${bytes.length} bytes`);
  });

  it('is refused whichever byte is changed', () => {
    for (let at = 0; at < bytes.length; at++)
      expect(opening(bytes.with(at, bytes[at] ^ (1 << (at % 8))))).toThrow(
        at < 24 ? 'hierarchy' : 'checksum',
      );
  });

  it.each([
    [new Uint8Array(0), 'it is empty'],
    [Buffer.from(TABLE), 'not a saved hierarchy'],
    [Uint8Array.of(0x1f, 0x8b, 8), 'gzipped'],
    [Buffer.from(Buffer.from(bytes).toString()), 'took it for text'],
    [bytes.with(8, 3), 'format version 3, and this pq reads up to 2'],
    [Buffer.concat([bytes, Buffer.from('\n')]), `where its header says ${bytes.length}`],
    ['roads.pqh', 'bytes is "roads.pqh"; it must be a Uint8Array'],
  ])('is refused with the cause, %#', (input, cause) => {
    expect(opening(input)).toThrow(cause);
  });

  it('is refused if its checksum is right and its sections are not', () => {
    const { sections } = unpack(bytes);
    sections.forEach((section, at) => {
      expect(opening(pack(1, sections.slice(0, at)))).toThrow('is missing');
      expect(opening(pack(1, sections.with(at, section.subarray(1))))).toThrow('damaged');
      expect(opening(pack(1, sections.with(at, section.with(0, -2))))).toThrow('damaged');
    });
    const heads = sections.length - 6;
    expect(opening(pack(1, sections.with(heads, sections[heads].with(0, 8))))).toThrow('a higher node');
  });
});
