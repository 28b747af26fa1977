/** A map's geometry and ways as bytes, which a prepared file holds beside the graph. docs/stored-formats.md has the layout. */
import type { Graph } from '@pq/graph';
import type { SplitGraph } from '@pq/hierarchy/internal';
import { Geometry } from './network/geometry.js';
import { Network, type Reading } from './network/network.js';
import { Ways } from './network/ways.js';
import { isDegrees } from './position.js';

/** "PQMG", read as a little-endian number. */
const MAGIC = 0x474d5150;
const VERSION = 2;
const PROFILE_CODES = [undefined, 'car', 'bike', 'foot'] as const;
const COST_UNITS: readonly unknown[] = ['meters', 'seconds', 'weight'];

/** A map that came from version 1 is written as that. */
export function geometryBytes({ geometry, origin, reading, ways }: Network): Uint8Array {
  const { nodeCount, coordinates, points, starts } = geometry;
  const marks = [MAGIC, ways ? VERSION : 1, PROFILE_CODES.indexOf(origin.profile), +origin.isOpenStreetMap];
  const header = Uint32Array.of(...marks, nodeCount, coordinates.length / 2, points.length, starts.length);
  const sections: ArrayBufferView[] = [header, coordinates, points, starts];
  if (ways) {
    const { firsts, tunnels, paces, ids, idLines } = ways;
    const text = new TextEncoder().encode(JSON.stringify(reading));
    sections.push(
      Uint32Array.of(firsts.length, ids.length, text.length),
      firsts,
      tunnels,
      paces,
      ids,
      idLines,
      text,
    );
  }
  const bytes = new Uint8Array(sections.reduce((sum, section) => sum + section.byteLength, 0));
  let at = 0;
  for (const { buffer, byteOffset, byteLength } of sections) {
    bytes.set(new Uint8Array(buffer, byteOffset, byteLength), at);
    at += byteLength;
  }
  return bytes;
}

function damaged(detail: string): RangeError {
  return new RangeError(`the map's geometry is damaged: ${detail}`);
}

type Next = (length: number) => ArrayBuffer;

/** The network that `geometryBytes` was given. */
export function restoreNetwork(bytes: Uint8Array, graph: Graph, turns: SplitGraph): Network {
  let at = 0;
  const next: Next = (length) => {
    if (at + length > bytes.length) throw damaged('it is cut off');
    return new Uint8Array(bytes.subarray(at, (at += length))).buffer;
  };
  const [magic, version, code, isOpenStreetMap, nodeCount, vertexCount, pointCount, roadCount] =
    new Uint32Array(next(32));
  if (magic !== MAGIC) throw damaged('it does not start with "PQMG"');
  if (version < 1 || version > VERSION)
    throw new RangeError(
      `the map's geometry has version ${version}, and this pq reads up to ${VERSION}; upgrade pq`,
    );
  if (code >= PROFILE_CODES.length || isOpenStreetMap > 1 || nodeCount > vertexCount)
    throw damaged('its header has an impossible value');

  const coordinates = new Float64Array(next(16 * vertexCount));
  const points = new Int32Array(next(4 * pointCount));
  const geometry = new Geometry(nodeCount, coordinates, points, new Int32Array(next(4 * roadCount)));
  checkGeometry(geometry);
  if (graph.nodeCount !== nodeCount || graph.edgeCount !== roadCount || !fits(geometry, turns))
    throw damaged('it belongs to another graph');
  const origin = { profile: PROFILE_CODES[code], isOpenStreetMap: isOpenStreetMap === 1 };
  const [ways, reading] =
    version === 1
      ? [undefined, { costUnit: 'meters', restrictions: false } as const]
      : readWays(next, geometry, code > 0);
  if (at !== bytes.length) throw damaged(`it has ${bytes.length} bytes, where its header makes it ${at}`);
  return new Network(geometry, graph as Graph<number>, origin, reading, ways, () => turns);
}

function readWays(next: Next, geometry: Geometry, hasPaces: boolean): [Ways, Reading] {
  const [lineCount, idCount, textLength] = new Uint32Array(next(12));
  const firsts = new Int32Array(next(4 * lineCount));
  const tunnels = new Uint8Array(next(lineCount));
  const paces = new Float64Array(next(hasPaces ? 16 * lineCount : 0));
  const ids = new Float64Array(next(8 * idCount));
  const idLines = new Int32Array(next(4 * idCount));
  const text = new TextDecoder().decode(next(textLength));
  const isSound =
    firsts[0] === 0 &&
    firsts.every(
      (first, line) => !(first <= firsts[line - 1]) && geometry.starts[geometry.roadAt(first)] === first,
    ) &&
    paces.every((pace) => pace >= 0 && pace < Infinity) &&
    idLines.every((line) => line >= 0 && line < lineCount);
  let reading: Reading | undefined;
  try {
    reading = JSON.parse(text);
  } catch {
    // It is refused below.
  }
  if (!isSound || !reading || !COST_UNITS.includes(reading.costUnit))
    throw damaged('its ways do not match its roads');
  return [new Ways(geometry, firsts, tunnels, paces, ids, idLines), reading];
}

function checkGeometry(geometry: Geometry): void {
  const { nodeCount, coordinates, points, starts } = geometry;
  for (let i = 0; i < coordinates.length; i += 2)
    if (!isDegrees(coordinates[i], coordinates[i + 1])) throw damaged(`vertex ${i / 2} is not in degrees`);
  let bend = nodeCount;
  const isInOrder = points.every((vertex) => (vertex < nodeCount ? vertex >= 0 : vertex === bend++));
  if (!isInOrder || 2 * bend !== coordinates.length) throw damaged('its points do not match its vertices');
  for (let road = 0, last = 0; road < starts.length; road++) {
    const first = starts[road];
    const isNode = first >= last && points[first] < nodeCount;
    last = geometry.endAfter(first);
    if (!isNode || last >= points.length || points[first] === points[last])
      throw damaged(`road ${road} does not run from one node to another`);
  }
}

/** Whether every arc joins the two ends of its road. */
function fits(geometry: Geometry, turns: SplitGraph): boolean {
  const { points, starts } = geometry;
  const { offsets, heads, edges } = turns.rows;
  for (let state = 0, arc = 0; arc < heads.length; state++) {
    for (const from = turns.nodeOf(state); arc < offsets[state + 1]; arc++) {
      const to = turns.nodeOf(heads[arc]);
      const tail = points[starts[edges[arc]]];
      const head = points[geometry.endAfter(starts[edges[arc]])];
      if (!(tail === from && head === to) && !(head === from && tail === to)) return false;
    }
  }
  return true;
}
