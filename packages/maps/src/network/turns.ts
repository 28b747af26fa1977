/**
 * Builds the graph that routes are sought in when some turns are forbidden.
 *
 * A state is a junction with as much of the way there as bears on the way on: the last road, so that nobody turns round
 * to evade a restriction, and any earlier ones that a restriction names. The longer states form a trie with links to
 * their suffixes, as in Aho and Corasick's string matching (1975), so restrictions may overlap.
 *
 * Invariant: the paths from a junction are those that break no restriction, and turn round only where nothing else is left.
 */
import { checkLimit, emptyRows, type Rows } from '@pq/graph/internal';
import { SplitGraph } from '@pq/hierarchy/internal';
import { Column } from './column.js';
import type { Geometry } from './geometry.js';
import type { Restriction } from './lines.js';

/** Some arcs that a restriction starts with. */
class Prefix {
  readonly longer: Map<number, Prefix> = new Map();
  readonly forbidden: Set<number> = new Set();
  readonly commanded: Set<number> = new Set();
  /** The longest other prefix that these arcs end with. */
  suffix: Prefix | undefined;
  state: number = -1;

  constructor(readonly lastArc: number) {}
}

export function splitAtTurns(
  geometry: Geometry,
  rows: Rows,
  restrictions: Restriction[],
  maxArcs: number,
): SplitGraph {
  if (restrictions.length === 0) return new SplitGraph(rows);
  const { offsets, heads, weights, edges } = rows;
  const { nodeCount } = geometry;
  const [root, prefixes] = trieOf(
    restrictions.map((each) => ({ ...each, path: arcsAlong(geometry, rows, each.path) })),
  );

  // An arc gets a state of its own if a restriction starts with it, or if it could be turned round on.
  const hasChoice = (arc: number): boolean => {
    const [first, end] = [offsets[heads[arc]], offsets[heads[arc] + 1]];
    for (let next = first; next < end; next++) if (edges[next] === edges[arc]) return end - first > 1;
    return false;
  };
  const isCopied = new Uint8Array(heads.length).map((_, arc) => +(!root.longer.has(arc) && hasChoice(arc)));
  const places = new Int32Array(nodeCount + 1);
  for (let arc = 0; arc < heads.length; arc++) places[heads[arc] + 1] += isCopied[arc];
  for (const { lastArc } of prefixes) places[heads[lastArc] + 1]++;
  let mostArcs = heads.length;
  for (let node = 0; node < nodeCount; node++) {
    mostArcs += places[node + 1] * (offsets[node + 1] - offsets[node]);
    places[node + 1] += places[node];
  }
  checkLimit('arcs', mostArcs, maxArcs);

  const lastArcs = new Int32Array(places[nodeCount]);
  const copyAfter = (arc: number): number => {
    lastArcs[places[heads[arc]]] = arc;
    return nodeCount + places[heads[arc]]++;
  };
  const stateAfter = heads.map((head, arc) => (isCopied[arc] ? copyAfter(arc) : head));
  const prefixAt = new Map(prefixes.map((prefix) => [(prefix.state = copyAfter(prefix.lastArc)), prefix]));
  for (const [arc, { state }] of root.longer) stateAfter[arc] = state;

  // The arcs of the copies: the arc that each repeats, and the state that it leads to.
  const [repeated, reached] = [new Column(Int32Array), new Column(Int32Array)];
  const ends = lastArcs.map((last, copy) => {
    const prefix = prefixAt.get(nodeCount + copy);
    const before = repeated.length;
    for (const turnsRound of [false, true]) {
      for (let arc = offsets[heads[last]]; arc < offsets[heads[last] + 1]; arc++) {
        if ((edges[arc] === edges[last]) !== turnsRound || weights[arc] === Infinity || !allows(prefix, arc))
          continue;
        repeated.push(arc);
        reached.push(follow(prefix, arc)?.state ?? stateAfter[arc]);
      }
      if (repeated.length > before) break;
    }
    return heads.length + repeated.length;
  });

  const states = emptyRows(nodeCount + ends.length, heads.length + repeated.length, rows.edgeCount);
  states.offsets.set(offsets);
  states.offsets.set(ends, nodeCount + 1);
  states.heads.set(stateAfter);
  states.heads.set(reached.take(), heads.length);
  states.weights.set(weights);
  states.edges.set(edges);
  repeated.take().forEach((arc, at) => {
    states.weights[heads.length + at] = weights[arc];
    states.edges[heads.length + at] = edges[arc];
  });
  return new SplitGraph(
    states,
    lastArcs.map((arc) => heads[arc]),
  );
}

/** The arcs that a path of steps runs along. */
function arcsAlong(geometry: Geometry, { offsets, edges }: Rows, steps: number[]): number[] {
  const arcs = steps.map((step) => {
    const road = geometry.roadAt(step >> 1);
    const tail = geometry.points[step & 1 ? geometry.endAfter(step >> 1) : geometry.starts[road]];
    return edges.indexOf(road, offsets[tail]);
  });
  return arcs.filter((arc, at) => arc !== arcs[at - 1]);
}

/** The empty prefix, and all the others, shortest first. */
function trieOf(restrictions: Restriction[]): [root: Prefix, prefixes: Prefix[]] {
  const root = new Prefix(-1);
  for (const { isOnly, path } of restrictions) {
    for (let at = 1, prefix = root; at < path.length; at++) {
      const arc = path[at - 1];
      if (!prefix.longer.has(arc)) prefix.longer.set(arc, new Prefix(arc));
      prefix = prefix.longer.get(arc) as Prefix;
      if (isOnly) prefix.commanded.add(path[at]);
      else if (at === path.length - 1) prefix.forbidden.add(path[at]);
    }
  }
  const prefixes = [...root.longer.values()];
  for (const prefix of prefixes) {
    for (const [arc, longer] of prefix.longer) {
      longer.suffix = follow(prefix.suffix, arc) ?? root.longer.get(arc);
      prefixes.push(longer);
    }
  }
  return [root, prefixes];
}

/** The longest prefix of two arcs or more that a path ends with, once it has gone on along `arc`. */
function follow(prefix: Prefix | undefined, arc: number): Prefix | undefined {
  while (prefix !== undefined && !prefix.longer.has(arc)) prefix = prefix.suffix;
  return prefix?.longer.get(arc);
}

function allows(prefix: Prefix | undefined, arc: number): boolean {
  for (; prefix !== undefined; prefix = prefix.suffix)
    if (prefix.forbidden.has(arc) || (prefix.commanded.size > 0 && !prefix.commanded.has(arc))) return false;
  return true;
}
