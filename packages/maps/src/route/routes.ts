/** Routes between spots, given a router between states. */
import type { Measure, Network } from '../network/network.js';
import type { Position } from '../position.js';
import type { Matrix, OnProgress, Router } from './router.js';
import type { Leg, Spot } from './spot.js';

export interface Trace extends Record<Measure | 'cost', number> {
  coordinates: Position[];
}

export function routeBetween(network: Network, router: Router, from: Spot, to: Spot): Trace | undefined {
  const direct = from.legAlong(to);
  const path = router.path(from.exits(), to.entries());
  if (direct !== undefined && direct.cost < Infinity && !(path !== undefined && path.cost < direct.cost))
    return trace(network, from, [direct], to);
  if (path === undefined) return undefined;

  const { turns } = network;
  const { nodes: states, edges } = path;
  const legs = [from.legTo(turns.nodeOf(states[0]))];
  for (let i = 0; i < edges.length; i++) legs.push(wholeRoad(network, edges[i], turns.nodeOf(states[i])));
  legs.push(to.legFrom(turns.nodeOf(states[edges.length])));
  return trace(network, from, legs, to);
}

/** A row for each source. A position that is on no road has no spot, and no route. */
export function costsBetween(
  network: Network,
  router: Router,
  [sources, targets]: (Spot | undefined)[][],
  measure: Measure | undefined,
  onProgress?: OnProgress,
): Matrix {
  const matrix = router.matrix(
    sources.map((spot) => spot?.exits(measure) ?? []),
    targets.map((spot) => spot?.entries(measure) ?? []),
    measure && network.measure(measure),
    onProgress,
  );
  matrix.costs.forEach((row, i) => {
    targets.forEach((to, j) => {
      const direct = to && sources[i]?.legAlong(to);
      if (direct === undefined || direct.cost > row[j] || direct.cost === Infinity) return;
      row[j] = direct.cost;
      if (measure) matrix.amounts[i][j] = direct[measure];
    });
  });
  return matrix;
}

function wholeRoad(network: Network, road: number, from: number): Leg {
  const { geometry, rows } = network;
  const first = geometry.starts[road];
  const last = geometry.endAfter(first);
  const cost = rows.weights[rows.edges.indexOf(road, rows.offsets[from])];
  const meters = geometry.metersTo(last);
  const seconds = meters * network.paceFrom(from, road);
  return geometry.points[first] === from
    ? { cost, meters, seconds, first: first + 1, stop: last + 1, step: 1 }
    : { cost, meters, seconds, first: last - 1, stop: first - 1, step: -1 };
}

/** The sums are made here, in the order of travel, so that every router gives the same last digit. */
function trace({ geometry, reading }: Network, from: Spot, legs: Leg[], to: Spot): Trace {
  const coordinates = [from.position];
  function add(position: Position): void {
    const last = coordinates[coordinates.length - 1];
    if (position[0] !== last[0] || position[1] !== last[1]) coordinates.push(position);
  }
  let [cost, meters, seconds] = [0, 0, 0];
  for (const leg of legs) {
    for (let point = leg.first; point !== leg.stop; point += leg.step) add(geometry.positionAt(point));
    cost += leg.cost;
    meters += leg.meters;
    seconds += leg.seconds;
  }
  add(to.position);
  // A LineString has two positions at least.
  if (coordinates.length === 1) coordinates.push(to.position);
  return { coordinates, cost, meters, seconds: reading.costUnit === 'seconds' ? cost : seconds };
}
