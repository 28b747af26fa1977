import { printable } from '@pq/core/internal';
import type { NodeId, Path } from '@pq/graph';
import type { TreeSummary } from '@pq/graph/internal';
import { readable } from '../output.js';

/** A path longer than this is shown by its ends. JSON has all of it. */
const LONGEST_SHOWN = 16;

export interface PathAnswer {
  from: NodeId;
  to: NodeId;
  distance: number | null;
  path: NodeId[] | null;
}

export type Answer = PathAnswer | ({ from: NodeId } & TreeSummary);

export function pathAnswer(
  from: NodeId,
  to: NodeId,
  path: Omit<Path<NodeId>, 'edges'> | undefined,
): PathAnswer {
  return { from, to, distance: path?.cost ?? null, path: path?.nodes ?? null };
}

export function describeAnswer(answer: Answer): string {
  const from = printable(answer.from);
  if ('reached' in answer) {
    const { reached, maxDistance, distanceSum } = answer;
    return `From ${from}: ${readable(reached)} nodes reached, the farthest at ${readable(maxDistance)}; the distances sum to ${readable(distanceSum)}`;
  }
  const { distance, path } = answer;
  const ends = `From ${from} to ${printable(answer.to)}`;
  if (distance === null || path === null) return `${ends}: no path`;
  const shown = path.length > LONGEST_SHOWN ? [...path.slice(0, 4), '…', ...path.slice(-4)] : path;
  const steps = `${readable(path.length - 1)} ${path.length === 2 ? 'edge' : 'edges'}`;
  return `${ends}: distance ${readable(distance)}, over ${steps}\n  ${shown.map(printable).join(' → ')}`;
}
