import type { Rows } from '@pq/graph/internal';
import type { Geometry } from '../network/geometry.js';
import type { Network } from '../network/network.js';
import { type StrongComponents, strongComponents, weakComponents } from './components.js';

/** A set of roads is small if it is shorter than this, and than a third of the largest such set. */
const SMALL_METERS = 10_000;
const SMALL_SHARE = 1 / 3;
/** How much farther than a scrap the road may be that takes its place. An island is not moved to the mainland. */
const DETOUR_METERS = 1000;
/** For a one-way trap it is also at most this share of the roads' length: in a sketch of a few streets, each is meant. */
const TRAP_SHARE = 1 / 200;

/** What a node is good for: from it a route can get to the main roads, or to it from them. */
export const START = 1;
export const END = 2;
export type Role = typeof START | typeof END;

/**
 * How a map hangs together. A part is a set of roads that are joined, and a scrap is a small part. The main roads are
 * the sets outside scraps that are not small, and in which every place can be reached from every other.
 */
export class Parts {
  /** By node. */
  private readonly parts: Int32Array;
  private readonly roles: Uint8Array;
  /** By state of the map's turns. */
  private readonly stateRoles: Uint8Array;
  private readonly scraps: Uint8Array;
  private readonly trapMeters: number;

  constructor({ geometry, rows, turns }: Network) {
    const parts = (this.parts = weakComponents(rows));
    const partMeters = metersIn(parts, geometry);
    const leastPart = leastNotSmall(largestOf(partMeters));
    const scraps = (this.scraps = new Uint8Array(parts.length).map(
      (_, node) => +(partMeters[parts[node]] < leastPart),
    ));

    const strong = strongComponents(rows);
    const { components } = strong;
    const meters = metersIn(components, geometry);
    for (let node = 0; node < parts.length; node++) if (scraps[node]) meters[components[node]] = -1;
    const largest = largestOf(meters);
    this.trapMeters = Math.min(DETOUR_METERS, TRAP_SHARE * largest);

    const least = leastNotSmall(largest);
    this.roles = this.stateRoles = rolesAround(rows, strong, (component) => meters[component] >= least);
    if (turns.rows === rows) return;

    // Turn restrictions may break up a set of main roads. Its largest set of states then stands for it.
    const states = strongComponents(turns.rows);
    const sizes = new Int32Array(states.order.length);
    for (const component of states.components) sizes[component]++;
    const largestIn = new Map<number, number>();
    states.components.forEach((component, state) => {
      const roads = components[turns.nodeOf(state)];
      if (meters[roads] >= least && !(sizes[largestIn.get(roads) ?? -1] >= sizes[component]))
        largestIn.set(roads, component);
    });
    const main = new Set(largestIn.values());
    this.stateRoles = rolesAround(turns.rows, states, (component) => main.has(component));
  }

  areJoined(a: number, b: number): boolean {
    return this.parts[a] === this.parts[b];
  }

  serves(node: number, role: Role): boolean {
    return (this.roles[node] & role) !== 0;
  }

  stateServes(state: number, role: Role): boolean {
    return (this.stateRoles[state] & role) !== 0;
  }

  /** How much farther a position may move, to get away from this node that does not serve it. */
  detourMeters(node: number): number {
    return this.scraps[node] ? DETOUR_METERS : this.trapMeters;
  }
}

/** By node: whether it leads to a main component, and whether one leads to it. */
function rolesAround(
  { offsets, heads, weights }: Rows,
  { components, order }: StrongComponents,
  isMain: (component: number) => boolean,
): Uint8Array {
  const roles = new Uint8Array(order.length).map((_, each) => (isMain(each) ? START | END : 0));
  for (let i = 0; i < order.length; i++) {
    // An arc never leads to a later component, so one sweep each way carries a role as far as it goes.
    const early = order[i];
    const late = order[order.length - 1 - i];
    for (let arc = offsets[early]; arc < offsets[early + 1]; arc++)
      if (weights[arc] < Infinity) roles[components[early]] |= roles[components[heads[arc]]] & START;
    for (let arc = offsets[late]; arc < offsets[late + 1]; arc++)
      if (weights[arc] < Infinity) roles[components[heads[arc]]] |= roles[components[late]] & END;
  }
  return new Uint8Array(order.length).map((_, node) => roles[components[node]]);
}

/** By set: the length of the roads with both ends in it. */
function metersIn(sets: Int32Array, geometry: Geometry): Float32Array {
  const { points, starts } = geometry;
  const meters = new Float32Array(sets.length);
  for (let road = 0; road < starts.length; road++) {
    const last = geometry.endAfter(starts[road]);
    const set = sets[points[last]];
    // Past this length, a greater one changes nothing.
    if (set === sets[points[starts[road]]] && meters[set] < DETOUR_METERS / TRAP_SHARE)
      meters[set] += geometry.metersTo(last);
  }
  return meters;
}

function largestOf(meters: Float32Array): number {
  return meters.reduce((a, b) => Math.max(a, b), 0);
}

function leastNotSmall(largest: number): number {
  return Math.min(SMALL_METERS, SMALL_SHARE * largest);
}
