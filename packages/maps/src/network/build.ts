/** Cuts lines into roads at their junctions, and makes the graph of those. O(n) in the number of points. */
import { show } from '@pq/core/internal';
import { checkLimit, emptyRows, graphFromParts, NumberedNames, type Rows } from '@pq/graph/internal';
import type { Settings, Weight } from '../options.js';
import { BACKWARD, BOTH, FORWARD } from '../profiles.js';
import { Geometry } from './geometry.js';
import type { LineList, Lines, Way } from './lines.js';
import { Network } from './network.js';
import { splitAtTurns } from './turns.js';
import { Ways } from './ways.js';
import { zOrder } from './z-order.js';

/** A vertex is unused, a bend or a node: each line through it raises it by one. */
const BEND = 1;
const NODE = 2;

export function buildNetwork(lines: Lines, settings: Settings): Network {
  const { list, origin, restrictions, warnings } = lines;
  const { fastest, weight, oneway, join, maxArcs } = settings;
  const ends = list.ends.take();
  const geometry = geometryOf(lines, ends);
  checkLimit('nodes', geometry.nodeCount, settings.maxNodes);
  const ways = waysOf(geometry, list, ends);
  const rows = rowsOf(
    geometry,
    { ends, directions: list.directions.take(), paces: ways.paces, ways: list.ways },
    settings,
  );
  const graph = graphFromParts({
    names: new NumberedNames(0, geometry.nodeCount),
    rows,
    directed: true,
    warnings,
  });
  const costUnit = weight ? 'weight' : fastest ? 'seconds' : 'meters';
  const reading = { costUnit, restrictions: settings.restrictions ?? true, oneway, join } as const;
  return new Network(geometry, graph, origin, reading, ways, () =>
    splitAtTurns(geometry, rows, restrictions, maxArcs),
  );
}

/** A way that has a duration spreads it over its length. */
function waysOf(geometry: Geometry, list: LineList, ends: Int32Array): Ways {
  const firsts = ends.map((_, line) => (line === 0 ? 0 : ends[line - 1]));
  const paces = list.paces.take();
  for (const [{ duration }, lines] of list.timed) {
    let meters = 0;
    for (const line of lines)
      for (let point = firsts[line]; point + 1 < ends[line]; point++) meters += geometry.segmentMeters(point);
    if (meters > 0)
      for (const line of lines) paces.fill((duration as number) / meters, 2 * line, 2 * line + 2);
  }
  return new Ways(geometry, firsts, list.tunnels.take(), paces, list.ids.take(), list.idLines.take());
}

function kindsOf(points: Int32Array, ends: Int32Array, vertexCount: number): Uint8Array {
  const kinds = new Uint8Array(vertexCount);
  for (let point = 0; point < points.length; point++) if (kinds[points[point]] < NODE) kinds[points[point]]++;
  for (let line = 0, start = 0; line < ends.length; start = ends[line++])
    kinds[points[start]] = kinds[points[ends[line] - 1]] = NODE;
  // A loop gets a second node, so that a road's two ends always tell its directions apart.
  for (let point = 1, last = 0; point < points.length; point++) {
    if (kinds[points[point]] !== NODE) continue;
    if (points[point] === points[last]) kinds[points[point - 1]] = NODE;
    last = point;
  }
  return kinds;
}

/** Numbers the nodes so that neighbours are close in memory, and then the bends in the order of their roads. */
function geometryOf(lines: Lines, ends: Int32Array): Geometry {
  const given = lines.coordinates.take();
  const points = lines.list.points.take();
  const kinds = kindsOf(points, ends, given.length / 2);
  const counts = [0, 0, 0];
  for (let vertex = 0; vertex < kinds.length; vertex++) counts[kinds[vertex]]++;
  const nodeCount = counts[NODE];

  const unsorted = new Int32Array(nodeCount);
  for (let vertex = 0, i = 0; i < nodeCount; vertex++) if (kinds[vertex] === NODE) unsorted[i++] = vertex;
  const nodes = zOrder(given, unsorted);
  const numbers = new Int32Array(kinds.length);
  for (let node = 0; node < nodeCount; node++) numbers[nodes[node]] = node;

  const coordinates = new Float64Array(2 * (nodeCount + counts[BEND]));
  const starts = new Int32Array(points.length - counts[BEND] - ends.length);
  for (let point = 0, line = 0, road = 0, bend = nodeCount; point < points.length; point++) {
    const vertex = points[point];
    const number = (points[point] = kinds[vertex] === NODE ? numbers[vertex] : bend++);
    coordinates[2 * number] = given[2 * vertex];
    coordinates[2 * number + 1] = given[2 * vertex + 1];
    if (point + 1 === ends[line]) line++;
    else if (number < nodeCount) starts[road++] = point;
  }
  return new Geometry(nodeCount, coordinates, points, starts);
}

interface ByLine {
  ends: Int32Array;
  directions: Uint8Array;
  paces: Float64Array;
  ways: Way[];
}

/** Fills the rows in place: a list of edges on the way there would take as much memory again. */
function rowsOf(geometry: Geometry, { ends, directions, paces, ways }: ByLine, settings: Settings): Rows {
  const { nodeCount, points, starts } = geometry;
  const places = new Int32Array(nodeCount + 1);
  for (let road = 0, line = 0; road < starts.length; road++) {
    if (starts[road] >= ends[line]) line++;
    if (directions[line] & FORWARD) places[points[starts[road]] + 1]++;
    if (directions[line] & BACKWARD) places[points[geometry.endAfter(starts[road])] + 1]++;
  }
  for (let node = 0; node < nodeCount; node++) places[node + 1] += places[node];
  checkLimit('arcs', places[nodeCount], settings.maxArcs);
  const rows = emptyRows(nodeCount, places[nodeCount], starts.length);
  rows.offsets.set(places);

  function addArc(road: number, from: number, to: number, cost: number): void {
    const arc = places[points[from]]++;
    rows.heads[arc] = points[to];
    rows.weights[arc] = cost;
    rows.edges[arc] = road;
  }

  const { weight, fastest } = settings;
  for (let road = 0, line = 0; road < starts.length; road++) {
    if (starts[road] >= ends[line]) line++;
    const first = starts[road];
    const last = geometry.endAfter(first);
    const meters = geometry.metersTo(last);
    const forward = fastest || weight ? meters * paces[2 * line] : meters;
    const backward = fastest || weight ? meters * paces[2 * line + 1] : meters;
    const costs = weight && weigh(weight, meters, ways[line], forward, backward);
    if (directions[line] & FORWARD) addArc(road, first, last, costs ? costs.forward : forward);
    if (directions[line] & BACKWARD) addArc(road, last, first, costs ? costs.backward : backward);
  }
  return rows;
}

/** Any sum of this many costs is finite. */
const MOST_COST = Number.MAX_VALUE / 2 ** 32;

type Costs = Record<'forward' | 'backward', number>;

/** A weight that takes the seconds is asked for each direction in which they differ. They are NaN without a profile. */
function weigh(weight: Weight, meters: number, way: Way, forward: number, backward: number): Costs {
  const costs = costsOf(weight, meters, way, way.directions & FORWARD ? forward : backward);
  const asksAgain = way.directions === BOTH && weight.length > 2 && Math.abs(forward - backward) > 0;
  return asksAgain
    ? { forward: costs.forward, backward: costsOf(weight, meters, way, backward).backward }
    : costs;
}

function costsOf(weight: Weight, meters: number, { tags, ids }: Way, seconds: number): Costs {
  const given = weight(meters, tags, {
    id: ids?.[0],
    seconds: (Number.isNaN(seconds) ? undefined : seconds) as number,
  });
  const isPair = typeof given === 'object' && given !== null;
  const costs = isPair ? given : { forward: given, backward: given };
  for (const direction of ['forward', 'backward'] as const) {
    const cost: unknown = costs[direction];
    if (typeof cost === 'number' && cost >= 0 && (cost <= MOST_COST || cost === Infinity)) continue;
    const shown = Object.entries(tags).map(([key, value]) => `${show(key)}: ${show(value)}`);
    throw new (typeof cost === 'number' ? RangeError : TypeError)(
      `weight gave ${isPair ? `${direction}: ` : ''}${show(cost)} for a road with the tags {${shown.slice(0, 12).join(', ')}}; ` +
        'it must give a cost from 0 to 1e298, Infinity to close the road, or { forward, backward }',
    );
  }
  return costs;
}
