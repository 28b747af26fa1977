import { createMemory, type WasmMemory } from '@pq/core/wasm/internal';
import { type EdgeArrays, NO_WAY } from './edge-list.js';

/** Below this, a search is over before a memory could be made. Each also reserves gigabytes of address space. */
const FEWEST_ARCS_IN_WASM = 4096;

/** Compressed rows: the arcs out of node `i` are those from `offsets[i]` up to `offsets[i + 1]`. */
export interface Rows {
  offsets: Int32Array;
  /** By arc: the node that it leads to. */
  heads: Int32Array;
  weights: Float64Array;
  /** By arc: the position of its edge in the input. */
  edges: Int32Array;
  /** An edge has two arcs, one, or none. */
  edgeCount: number;
  /** A path may start or end at a node of a lower index than this, but not pass through it. */
  firstThrough: number;
  /** Where `offsets`, `heads` and `weights` lie, if that is in WebAssembly. Threads share it, and each search adds a region. */
  memory?: WasmMemory;
}

/** Sorts edges into rows by counting, in O(n + m). `firstNode` is the number that the list gives to index 0. */
export function buildRows(list: EdgeArrays, nodeCount: number, firstNode: number = 0): Rows {
  const { count, tails, heads, weights, backWeights } = list;
  const ways: EdgeArrays[] = [{ count, tails, heads, weights }];
  if (backWeights) ways.unshift({ count, tails: heads, heads: tails, weights: backWeights });

  const rows = emptyRows(
    nodeCount,
    ways.reduce((arcs, way) => arcs + arcsOf(way), 0),
    count,
  );
  const { offsets } = rows;
  for (const way of ways) countArcs(offsets, way, firstNode);
  for (let node = 0; node < nodeCount; node++) offsets[node + 1] += offsets[node];
  for (const way of ways) placeArcs(rows, way, firstNode);
  return rows;
}

/** Rows of zeros, for the caller to fill. Large ones lie where the WebAssembly engine can search them. */
export function emptyRows(nodeCount: number, arcs: number, edgeCount: number): Rows {
  const bytes = 12 * arcs + 4 * (nodeCount + 1);
  const memory = arcs < FEWEST_ARCS_IN_WASM ? undefined : createMemory(bytes, true);
  // One buffer is quicker to make than four.
  const buffer = memory?.buffer ?? new ArrayBuffer(bytes + 4 * arcs);
  return {
    weights: new Float64Array(buffer, 0, arcs),
    heads: new Int32Array(buffer, 8 * arcs, arcs),
    offsets: new Int32Array(buffer, 12 * arcs, nodeCount + 1),
    edges: memory ? new Int32Array(arcs) : new Int32Array(buffer, bytes, arcs),
    edgeCount,
    firstThrough: 0,
    memory,
  };
}

function arcsOf({ count, weights }: EdgeArrays): number {
  let arcs = 0;
  for (let edge = 0; edge < count; edge++) if (weights[edge] !== NO_WAY) arcs++;
  return arcs;
}

function countArcs(counts: Int32Array, { count, tails, weights }: EdgeArrays, firstNode: number): void {
  for (let edge = 0; edge < count; edge++) if (weights[edge] !== NO_WAY) counts[tails[edge] - firstNode]++;
}

/** Fills each row from its end, which leaves `offsets` at the starts and the arcs in the order of the input. */
function placeArcs({ offsets, heads, weights, edges }: Rows, way: EdgeArrays, firstNode: number): void {
  for (let edge = way.count - 1; edge >= 0; edge--) {
    if (way.weights[edge] === NO_WAY) continue;
    const arc = --offsets[way.tails[edge] - firstNode];
    heads[arc] = way.heads[edge] - firstNode;
    weights[arc] = way.weights[edge];
    edges[arc] = edge;
  }
}

/** The node that an arc leaves. O(log n). */
export function tailOf({ offsets }: Pick<Rows, 'offsets'>, arc: number): number {
  let low = 0;
  for (let high = offsets.length - 1; high - low > 1;) {
    const middle = (low + high) >>> 1;
    if (offsets[middle] <= arc) low = middle;
    else high = middle;
  }
  return low;
}
