import { aStar } from './a-star.js';
import { stride } from './engine.js';
import { BELOW_ROUNDING } from './estimate.js';
import { type Labels, NO_NODE } from './labels.js';
import type { Query } from './query.js';
import { begin } from './settle.js';
import type { Workspace } from './workspace.js';

/**
 * Runs Dijkstra's algorithm from both ends (Nicholson, 1966), each on the engine that a plain search would use.
 * It leaves the whole path in the forward labels, and returns the nearest target, or `NO_NODE` if it reached none.
 *
 * Invariant: a path that is shorter than the two radii together has a node in `meetings`, with its labels final.
 */
export function meetInTheMiddle(forward: Workspace, backward: Workspace, query: Query): number {
  const { targets = [], cutoff, weight } = query;
  const { firstThrough } = forward.rows;
  const [ahead, behind] = [forward.labels, backward.labels];
  const { max, fraction } = forward.profile;
  const isExact = weight === undefined && fraction === undefined && max * ahead.nodeCount < 2 ** 53;
  // Otherwise a sum depends on its order, and any path within rounding of the best may turn out to be the best.
  const shrink = isExact ? 1 : BELOW_ROUNDING;
  const through = (node: number): number => ahead.distances[node] + behind.distances[node];
  const meetings = new Set<number>();
  let best = Infinity;

  /** Notes which of the nodes that one side has reached, from the `first` on, the other has too. */
  function meet({ touched, reached }: Labels, first: number, { distances }: Labels): void {
    for (let i = first; i < reached; i++) {
      const node = touched[i];
      if (
        distances[node] < Infinity &&
        (ahead.leadsOn(node, firstThrough) || behind.leadsOn(node, firstThrough))
      )
        meetings.add(node);
    }
    for (const node of meetings) best = Math.min(best, through(node));
  }

  const out = begin(forward, query, NO_NODE);
  const back = begin(backward, { ...query, sources: targets, cutoff: cutoff / shrink }, NO_NODE);
  meet(ahead, 0, behind);
  for (let goesOn = true; goesOn;) {
    const covered = shrink * (out.radius + back.radius);
    if (covered >= best || covered > cutoff) break;
    // The shorter front gains the most radius for its work.
    const [engine, labels, other] = out.queued <= back.queued ? [out, ahead, behind] : [back, behind, ahead];
    const { reached } = labels;
    goesOn = stride(engine, reached);
    meet(labels, reached, other);
  }

  // The forward search goes on along the best paths alone, so that its sums are those of a plain search, to the bit.
  // If sums are exact, any of those paths will do, and an overestimate makes it follow one to the end.
  const onward = isExact ? 2 : 0;
  return aStar(forward, { ...query, sources: [...meetings], queue: undefined }, (node) =>
    shrink * through(node) <= best && behind.distances[node] < Infinity
      ? onward * behind.distances[node]
      : Infinity,
  );
}
