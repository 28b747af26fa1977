import { show } from '@pq/core/internal';
import type { GraphParts } from '../graph/graph.js';
import type { Query } from './query.js';

/** With more targets than this, estimating the way to each costs more than it saves. */
const MOST_GRID_TARGETS = 8;

/** A lower bound on the distance from a node to the nearest target. */
export type Estimate = (node: number) => number;

/**
 * Shrinks an exact estimate by more than rounding can add. Otherwise paths of equal length, summed in another
 * order, would pass for improvements, and each would be searched again.
 */
export const BELOW_ROUNDING = 1 - 1e-9;

/** Returns what a user's heuristic gave for `node`, once it is known to be a number. */
export function checkEstimate(value: number, node: unknown): number {
  if (typeof value === 'number' && !Number.isNaN(value)) return value;
  throw new (typeof value === 'number' ? RangeError : TypeError)(
    `the heuristic gave ${show(value)} for ${show(node)}; it must give a number`,
  );
}

/** The least of a user's heuristic over the targets. */
export function heuristicEstimate<N>(
  { names }: GraphParts<N>,
  targets: number[],
  heuristic: (node: N, target: N) => number,
): Estimate {
  return leastOver(targets, (target) => {
    const goal = names.at(target);
    return (index) => {
      const node = names.at(index);
      return index === target ? 0 : checkEstimate(heuristic(node, goal), node);
    };
  });
}

/** On a grid map with its own weights, the octile distance: the shortest path if there were no walls. */
export function gridEstimate(
  { grid }: GraphParts<unknown>,
  { targets = [], weight }: Query,
): Estimate | undefined {
  if (grid === undefined || weight !== undefined || targets.length > MOST_GRID_TARGETS) return undefined;
  const { width, cells } = grid;
  return leastOver(targets, (target) => {
    const goalX = cells[target] % width;
    const goalY = Math.floor(cells[target] / width);
    return (node) => {
      const across = Math.abs((cells[node] % width) - goalX);
      const down = Math.abs(Math.floor(cells[node] / width) - goalY);
      return BELOW_ROUNDING * (Math.max(across, down) + (Math.SQRT2 - 1) * Math.min(across, down));
    };
  });
}

function leastOver(targets: number[], estimateTo: (target: number) => Estimate): Estimate {
  const estimates = targets.map(estimateTo);
  if (estimates.length === 1) return estimates[0];
  return (node) => estimates.reduce((least, estimate) => Math.min(least, estimate(node)), Infinity);
}
