import type { Rows } from '@pq/graph/internal';

/** What a graph's weights make possible. Each needs care that most graphs can do without. */
export interface Hazards {
  /** Some weight is not whole, so sums are rounded. */
  mayRound: boolean;
  /** Some arc weighs nothing, or so little that rounding could hide it, so a shortest walk may hold a cycle. */
  mayLoop: boolean;
  /** The most that such an arc weighs. */
  slight: number;
  /** A path may cost more than the largest double. */
  mayOverflow: boolean;
}

/** O(m). */
export function sizeUp({ weights }: Pick<Rows, 'weights'>): Hazards {
  let least = Infinity;
  let total = 0;
  let mayRound = false;
  for (let arc = 0; arc < weights.length; arc++) {
    const weight = weights[arc];
    if (weight < least) least = weight;
    if (weight < Infinity) total += weight;
    if (weight !== Math.floor(weight)) mayRound = true;
  }
  const slight = total * 2 ** -44;
  return { mayRound, mayLoop: least <= slight, slight, mayOverflow: total > 2 ** 1020 };
}
