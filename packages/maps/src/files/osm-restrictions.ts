/** OpenStreetMap's turn restrictions: which of them bind a traveller, and which paths along the lines they name. */
import type { LineList, Restriction } from '../network/lines.js';
import { BACKWARD, FORWARD, type Profile, type Tags } from '../profiles.js';

/** A larger restriction is skipped. Real ones have three members, and seldom more than ten. */
export const MAX_MEMBERS = 256;
const MAX_SEGMENTS = 1000;

/** The older way to say when a restriction holds. */
const TIME_KEYS = ['hour_on', 'hour_off', 'day_on', 'day_off', 'date_on', 'date_off', 'time'];
/** These values lift a restriction, or only make a traveller wait. */
const FORBIDS_NOTHING: readonly unknown[] = ['none', 'no', 'give_way', 'stop'];

const FAULTS = {
  broken: 'with members that are missing or do not meet, or with no known kind',
  timed: 'holding only at times, or under a condition',
  large: `past the limit of ${MAX_MEMBERS} members and ${MAX_SEGMENTS} segments`,
};
type Fault = keyof typeof FAULTS;

/** The ids of a relation's members, by role. */
export class Members {
  count: number = 0;
  hasWrongType: boolean = false;
  readonly from: number[] = [];
  readonly viaNodes: number[] = [];
  readonly viaWays: number[] = [];
  readonly to: number[] = [];

  add(type: string, id: number, role: string): void {
    if (++this.count > MAX_MEMBERS) return;
    if (role === 'via' && type === 'node') this.viaNodes.push(id);
    else if (role === 'via' || role === 'from' || role === 'to') {
      this[role === 'via' ? 'viaWays' : role].push(id);
      this.hasWrongType ||= type !== 'way';
    }
  }
}

interface Relation {
  id: number | undefined;
  kind: string;
  members: Members;
}

/** The roads, once they are known. */
export interface Roads {
  list: LineList;
  /** By the id of a way that a restriction names: its lines, none if it is closed to the traveller. */
  linesOf: ReadonlyMap<number, Line[]>;
  vertexOf(node: number): number;
}

export interface Line {
  first: number;
  last: number;
  directions: number;
}

/** A line, travelled from the point at one end to that at the other. */
interface Leg {
  start: number;
  end: number;
  isOpen: boolean;
}

export class OsmRestrictions {
  /** The ids of the ways that the restrictions name. */
  readonly ways: Set<number> = new Set();
  private readonly relations: Relation[] = [];
  private readonly skipped: Map<Fault, { count: number; id: number | undefined }> = new Map();
  private count: number = 0;

  constructor(private readonly profile: Profile) {}

  /** Keeps a relation if it is a restriction that binds the traveller. */
  add(id: number | undefined, tags: Tags, members: Members): void {
    const found = kindFor(this.profile, tags);
    if (found === undefined) return;
    this.count++;
    const { kind, isTimed } = found;
    if (isTimed) return this.skip('timed', id);
    if (members.count > MAX_MEMBERS) return this.skip('large', id);
    if (!isWellFormed(kind, members)) return this.skip('broken', id);
    this.relations.push({ id, kind, members });
    for (const way of [...members.from, ...members.viaWays, ...members.to]) this.ways.add(way);
  }

  /** The restrictions that can be obeyed. */
  resolve(roads: Roads): Restriction[] {
    const resolved = this.relations.flatMap((relation) => {
      const paths = pathsOf(relation, roads);
      if (typeof paths !== 'string') return { ...relation, isOnly: relation.kind.startsWith('only_'), paths };
      this.skip(paths, relation.id);
      return [];
    });
    const forks = forksOf(resolved.flatMap(({ isOnly, paths }) => (isOnly ? paths : [])));
    return resolved.flatMap(({ id, isOnly, paths }) => {
      if (!isOnly || !paths.some((path) => forks.has(path[0])))
        return paths.map((path) => ({ isOnly, path }));
      this.skip('broken', id);
      return [];
    });
  }

  get warning(): string | undefined {
    let total = 0;
    const parts = Array.from(this.skipped, ([fault, { count, id }]) => {
      total += count;
      const example = id === undefined ? '' : ` (${count > 1 ? 'such as ' : ''}relation ${id})`;
      return `${count} ${FAULTS[fault]}${example}`;
    });
    return total > 0 ? `skipped ${total} of ${this.count} turn restrictions: ${parts.join('; ')}` : undefined;
  }

  private skip(fault: Fault, id: number | undefined): void {
    const skipped = this.skipped.get(fault) ?? { count: 0, id };
    skipped.count++;
    this.skipped.set(fault, skipped);
  }
}

export function isRestriction(type: unknown): type is string {
  return typeof type === 'string' && /^restriction(:|$)/.test(type);
}

/** What a relation says to a traveller, such as `no_left_turn`. The most specific key decides. */
function kindFor({ name, modes }: Profile, tags: Tags): { kind: string; isTimed: boolean } | undefined {
  const { type, except = '' } = tags as Record<string, string | undefined>;
  if (!isRestriction(type) || except.split(/[;,]/).some((each) => modes.includes(each.trim())))
    return undefined;
  const own = modes.map((mode) => `restriction:${mode}`);
  // A walker is bound only by name. The older form names the traveller in the type.
  const bindsAll = name !== 'foot' && (type === 'restriction' || type === 'restriction:conditional');
  const keys = bindsAll || own.includes(type) ? [...own, 'restriction'] : own;

  const key = keys.find((each) => tags[each] !== undefined);
  const kind = key === undefined ? '' : (tags[key] as string).trim();
  if (key !== undefined && !FORBIDS_NOTHING.includes(kind))
    return { kind, isTimed: /@|_on_red$/.test(kind) || TIME_KEYS.some((each) => tags[each] !== undefined) };
  if (keys.some((each) => tags[`${each}:conditional`] !== undefined)) return { kind, isTimed: true };
  const saysNothing = bindsAll && !Object.keys(tags).some(isRestriction);
  return saysNothing ? { kind, isTimed: false } : undefined;
}

function isWellFormed(kind: string, { from, viaNodes, viaWays, to, hasWrongType }: Members): boolean {
  return (
    /^(no|only)_/.test(kind) &&
    !hasWrongType &&
    (from.length === 1 || (from.length > 1 && kind === 'no_entry')) &&
    (to.length === 1 || (to.length > 1 && kind === 'no_exit')) &&
    viaNodes.length === (viaWays.length === 0 ? 1 : 0)
  );
}

/** The paths that a relation names, without those that the traveller could not take anyway. */
function pathsOf({ kind, members }: Relation, { list, linesOf, vertexOf }: Roads): number[][] | Fault {
  const points = list.points.values;
  const isOnly = kind.startsWith('only_');
  const isClosed = (way: number): boolean => linesOf.get(way)?.length === 0;
  // Of a way that has been cut, only the first and the last line hold its ends.
  const legsOf = (way: number): Leg[] => {
    const lines = linesOf.get(way) ?? [];
    return (lines.length > 2 ? [lines[0], lines[lines.length - 1]] : lines).flatMap(legsAlong);
  };
  const from = members.from.filter((way) => !isClosed(way));
  const to = members.to.filter((way) => !isClosed(way));
  if (from.length === 0) return [];
  if (to.length === 0 || members.viaWays.some(isClosed)) return isOnly ? 'broken' : [];

  const paths: number[][] = [];
  const exits = to.flatMap(legsOf);
  let [meets, segments] = [false, 0];
  for (const arrival of from.flatMap(legsOf)) {
    if (members.viaNodes.some((node) => vertexOf(node) !== points[arrival.end])) continue;
    const via = chainFrom(points[arrival.end], members.viaWays.map(legsOf), points);
    if (via === undefined) continue;
    for (const exit of exits) {
      if (points[exit.start] !== points[(via.at(-1) ?? arrival).end]) continue;
      const isOpen = exit.isOpen && via.every((leg) => leg.isOpen);
      // A command to go where the traveller may not is a mistake in the map.
      meets ||= isOpen || !isOnly || !arrival.isOpen;
      if (!isOpen || !arrival.isOpen) continue;
      segments += via.reduce((sum, leg) => sum + Math.abs(leg.end - leg.start), 2);
      if (segments > MAX_SEGMENTS) return 'large';
      const first =
        arrival.end > arrival.start ? stepFrom(arrival.end - 1, 1) : stepFrom(arrival.end + 1, -1);
      paths.push([first, ...via.flatMap(stepsOf), stepFrom(exit.start, exit.end - exit.start)]);
    }
  }
  return meets ? paths : 'broken';
}

function legsAlong({ first, last, directions }: Line): Leg[] {
  return [
    { start: first, end: last, isOpen: (directions & FORWARD) !== 0 },
    { start: last, end: first, isOpen: (directions & BACKWARD) !== 0 },
  ];
}

/** Puts ways end to end from a vertex, whatever order they are listed in. */
function chainFrom(vertex: number, ways: Leg[][], points: Int32Array): Leg[] | undefined {
  const chain: Leg[] = [];
  const goesOn = (leg: Leg): boolean => points[leg.start] === vertex;
  while (ways.length > 0) {
    const next = ways.findIndex((legs) => legs.some(goesOn));
    if (next < 0) return undefined;
    const legs = ways.splice(next, 1)[0].filter(goesOn);
    const leg = legs.find(({ isOpen }) => isOpen) ?? legs[0];
    chain.push(leg);
    vertex = points[leg.end];
  }
  return chain;
}

function stepFrom(point: number, sign: number): number {
  return sign > 0 ? 2 * point : 2 * point - 1;
}

function stepsOf({ start, end }: Leg): number[] {
  const sign = Math.sign(end - start);
  return Array.from({ length: sign * (end - start) }, (_, i) => stepFrom(start + sign * i, sign));
}

/** The first steps of commanded paths that part, so that no traveller could obey them all. */
function forksOf(paths: number[][]): Set<number> {
  const longest = new Map<number, number[]>();
  for (const path of paths) if (path.length > (longest.get(path[0])?.length ?? 0)) longest.set(path[0], path);
  const parts = (path: number[]): boolean => path.some((step, i) => step !== longest.get(path[0])?.[i]);
  return new Set(paths.filter(parts).map((path) => path[0]));
}
