import type { Geometry } from '../network/geometry.js';
import type { Network } from '../network/network.js';
import { between, type Position } from '../position.js';
import type { Spot } from './spot.js';

/** A stretch of a road, by length: 0 is its tail, and 1 its head. */
type Span = [from: number, to: number];

/** The share of a road that this much pays for. */
function paidFor(budget: number, cost: number): number {
  return cost === Infinity ? 0 : budget >= cost ? 1 : budget / cost;
}

/** The stretches of road that cost `limit` or less to get to, each once, and their total length. */
export function reachFrom(
  { geometry, turns }: Network,
  from: Spot,
  reached: [state: number, cost: number][],
  limit: number,
  closed: ReadonlySet<number> | undefined,
): { lines: Position[][]; meters: number } {
  const { points, starts } = geometry;
  const { offsets, heads, weights, edges } = turns.rows;
  const found = new Map<number | string, { road: number; spans: Span[] }>();
  /** Adds a span that is measured from one of the road's ends. Roads that lie on each other count as one. */
  function add(road: number, node: number, other: number, [start, end]: Span): void {
    const key = geometry.isStraight(road) ? `${Math.min(node, other)} ${Math.max(node, other)}` : road;
    const entry = found.get(key) ?? { road, spans: [] };
    entry.spans.push(points[starts[entry.road]] === node ? [start, end] : [1 - end, 1 - start]);
    found.set(key, entry);
  }

  const back = Math.max(0, from.share - paidFor(limit, from.backward.cost));
  const ahead = Math.min(1, from.share + paidFor(limit, from.forward.cost));
  add(from.road, from.tail, from.head, [back, ahead]);
  for (const [state, cost] of reached) {
    for (let arc = offsets[state]; arc < offsets[state + 1]; arc++) {
      if (closed?.has(edges[arc])) continue;
      add(edges[arc], turns.nodeOf(state), turns.nodeOf(heads[arc]), [
        0,
        paidFor(limit - cost, weights[arc]),
      ]);
    }
  }

  const lines: Position[][] = [];
  let meters = 0;
  for (const { road, spans } of found.values()) {
    const first = starts[road];
    const last = geometry.endAfter(first);
    const length = geometry.metersTo(last);
    for (const [start, end] of merged(spans)) {
      if (start * length === end * length) continue;
      lines.push(cut(geometry, first, last, start * length, end * length));
      meters += (end - start) * length;
    }
  }
  return { lines, meters };
}

function merged(spans: Span[]): Span[] {
  const apart: Span[] = [];
  for (const span of spans.sort((a, b) => a[0] - b[0])) {
    const last = apart.at(-1);
    if (last !== undefined && span[0] <= last[1]) last[1] = Math.max(last[1], span[1]);
    else apart.push(span);
  }
  return apart;
}

/** The line from `start` to `end` metres along a road. */
function cut(geometry: Geometry, first: number, last: number, start: number, end: number): Position[] {
  const line: Position[] = [];
  for (let point = first, before = 0; point < last && before < end; point++) {
    const after = geometry.metersTo(point + 1);
    if (after > start && after > before) {
      const [a, b] = [geometry.positionAt(point), geometry.positionAt(point + 1)];
      if (line.length === 0) line.push(between(a, b, (start - before) / (after - before)));
      line.push(between(a, b, Math.min(1, (end - before) / (after - before))));
    }
    before = after;
  }
  return line;
}
