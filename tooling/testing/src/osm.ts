/** Writes OpenStreetMap files. It shares no code with their readers, not even a library for protocol buffers. */
import { deflateSync } from 'node:zlib';

type Tags = Record<string, string>;

export interface Extract {
  nodes: { id: number; lon: number; lat: number; tags?: Tags }[];
  ways: { id: number; refs: number[]; tags: Tags }[];
  relations?: { id: number; members: { type: string; ref: number; role: string }[]; tags: Tags }[];
}

export interface PbfStyle {
  /** Default: `true`, for both. */
  dense?: boolean;
  zlib?: boolean;
  /** In nanodegrees. The offset is for both axes. */
  granularity?: number;
  offset?: number;
  /** Gives the positions on the ways, in place of nodes. */
  locationsOnWays?: boolean;
}

/** A field's number, and its value: a varint, text, or the bytes of a message or of packed numbers. */
export type Field = [number, number | string | Uint8Array];

export function varints(values: number[]): Uint8Array {
  const bytes: number[] = [];
  for (let value of values) {
    if (value < 0) {
      for (let shift = 0n; shift < 63n; shift += 7n)
        bytes.push(Number((BigInt(value) >> shift) & 127n) | 128);
      value = 1;
    }
    for (; value > 127; value = Math.floor(value / 128)) bytes.push((value & 127) | 128);
    bytes.push(value);
  }
  return Uint8Array.from(bytes);
}

export function protobuf(...fields: Field[]): Uint8Array {
  return Buffer.concat(
    fields.flatMap(([field, value]) => {
      if (typeof value === 'number') return [varints([8 * field, value])];
      const bytes = typeof value === 'string' ? Buffer.from(value) : value;
      return [varints([8 * field + 2, bytes.length]), bytes];
    }),
  );
}

const zigzag = (value: number): number => (value < 0 ? -2 * value - 1 : 2 * value);
const deltas = (values: number[]): Uint8Array =>
  varints(values.map((value, i) => zigzag(i === 0 ? value : value - values[i - 1])));

/** A block of a file, around a Blob. Its header may be made to lie. */
export function pbfFrame(type: string, blob: Uint8Array, size: number = blob.length): Uint8Array {
  const header = protobuf([1, type], [3, size]);
  return Buffer.concat([Uint8Array.of(0, 0, header.length >> 8, header.length), header, blob]);
}

export function pbfHeader(features: string[] = ['OsmSchema-V0.6', 'DenseNodes']): Uint8Array {
  return pbfFrame('OSMHeader', protobuf([1, protobuf(...features.map((each): Field => [4, each]))]));
}

/** One block of data. */
export function pbfData({ nodes, ways, relations = [] }: Extract, style: PbfStyle = {}): Uint8Array {
  const { dense = true, zlib = true, granularity = 100, offset = 0, locationsOnWays = false } = style;
  const strings = new Map([['', 0]]);
  const indexOf = (text: string): number => strings.get(text) ?? strings.set(text, strings.size).size - 1;
  const units = (degrees: number): number => Math.round((degrees * 1e9 - offset) / granularity);
  const tagFields = (tags: Tags = {}): Field[] => [
    [2, varints(Object.keys(tags).map(indexOf))],
    [3, varints(Object.values(tags).map(indexOf))],
  ];
  const column = (field: number, list: Extract['nodes'], axis: 'lat' | 'lon'): Field => [
    field,
    deltas(list.map((node) => units(node[axis]))),
  ];

  function nodeFields(): Field[] {
    if (!dense) {
      return nodes.map(({ id, lon, lat, tags }) => [
        1,
        protobuf([1, zigzag(id)], ...tagFields(tags), [8, zigzag(units(lat))], [9, zigzag(units(lon))]),
      ]);
    }
    const tags: number[] = [];
    for (const node of nodes)
      tags.push(...(node.tags ? Object.entries(node.tags).flat().map(indexOf) : []), 0);
    const ids = deltas(nodes.map(({ id }) => id));
    return [[2, protobuf([1, ids], column(8, nodes, 'lat'), column(9, nodes, 'lon'), [10, varints(tags)])]];
  }

  function wayField({ id, refs, tags }: Extract['ways'][number]): Field {
    const fields: Field[] = [[1, id], ...tagFields(tags), [8, deltas(refs)]];
    if (locationsOnWays) {
      const path = refs.map(
        (ref) => nodes.find((node) => node.id === ref) ?? { id: ref, lon: 214, lat: 214 },
      );
      fields.push(column(9, path, 'lat'), column(10, path, 'lon'));
    }
    return [3, protobuf(...fields)];
  }

  function relationField({ id, members, tags }: (typeof relations)[number]): Field {
    const roles = varints(members.map(({ role }) => indexOf(role)));
    const types = varints(members.map(({ type }) => ['node', 'way', 'relation'].indexOf(type)));
    const refs = deltas(members.map(({ ref }) => ref));
    return [4, protobuf([1, id], ...tagFields(tags), [8, roles], [9, refs], [10, types])];
  }

  const groups: Field[] = [];
  if (nodes.length > 0 && !locationsOnWays) groups.push([2, protobuf(...nodeFields())]);
  if (ways.length > 0) groups.push([2, protobuf(...ways.map(wayField))]);
  if (relations.length > 0) groups.push([2, protobuf(...relations.map(relationField))]);
  const table = protobuf(...Array.from(strings.keys(), (text): Field => [1, text]));
  const block = protobuf([1, table], ...groups, [17, granularity], [19, offset], [20, offset]);
  return pbfFrame(
    'OSMData',
    zlib ? protobuf([2, block.length], [3, deflateSync(block)]) : protobuf([1, block]),
  );
}

export function osmPbf(extract: Extract, style?: PbfStyle): Uint8Array {
  return Buffer.concat([pbfHeader(), pbfData(extract, style)]);
}

export function osmXml({ nodes, ways, relations = [] }: Extract): string {
  const quoted = (text: string): string =>
    `"${text.replace(/[<&"]/g, (mark) => `&#${mark.charCodeAt(0)};`)}"`;
  const tagsOf = (tags: Tags = {}): string =>
    Object.entries(tags).reduce(
      (text, [key, value]) => `${text}<tag k=${quoted(key)} v=${quoted(value)}/>`,
      '',
    );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<osm version="0.6">',
    ...nodes.map(
      ({ id, lon, lat, tags }) => `<node id="${id}" lat="${lat}" lon="${lon}">${tagsOf(tags)}</node>`,
    ),
    ...ways.map(
      ({ id, refs, tags }) =>
        `<way id="${id}">${refs.map((ref) => `<nd ref="${ref}"/>`).join('')}${tagsOf(tags)}</way>`,
    ),
    ...relations.map(({ id, members, tags }) => {
      const list = members.map(
        ({ type, ref, role }) => `<member type="${type}" ref="${ref}" role="${role}"/>`,
      );
      return `<relation id="${id}">${list.join('')}${tagsOf(tags)}</relation>`;
    }),
    '</osm>\n',
  ].join('\n');
}
