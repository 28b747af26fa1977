import { createQueue } from './create-queue.js';
import type { Estimate } from './estimate.js';
import { Frontier } from './frontier.js';
import { NO_NODE } from './labels.js';
import type { Query } from './query.js';
import type { Workspace } from './workspace.js';

/**
 * A* (Hart, Nilsson and Raphael, 1968), from sources that the caller has labelled. A node is scanned again
 * whenever its distance falls, so the estimate need only never overestimate. It leaves its answer in the labels,
 * and returns the nearest target, or `NO_NODE` if it reached none.
 */
export function aStar(
  workspace: Workspace,
  query: Query,
  estimate: Estimate,
  barredArcs?: ReadonlySet<number>,
): number {
  const { sources, targets, endCosts, cutoff, weight, queue } = query;
  const { rows, labels } = workspace;
  const { offsets, heads, weights, edges, firstThrough } = rows;
  const { distances } = labels;
  const ends = new Map(targets?.map((target, i) => [target, endCosts?.[i] ?? 0]));
  const endBits = targets?.reduce((bits, target) => bits | (1 << target), 0) ?? 0;
  const awaitsScan = workspace.flags();
  const frontier = new Frontier(createQueue(query, workspace), queue?.traits, (item) =>
    item < 0 ? 0 : estimate(item),
  );

  function enqueue(node: number): void {
    awaitsScan[node] = 1;
    frontier.push(node, distances[node], estimate(node));
  }

  sources.forEach(enqueue);
  for (let node = frontier.pop(); node !== undefined; node = frontier.pop()) {
    if (node < 0) return ~node;
    if (awaitsScan[node] === 0) continue;
    // A map is slow beside the rest of this loop, so a few bits rule most nodes out first.
    const endCost = endBits & (1 << node) ? ends.get(node) : undefined;
    if (endCost === 0) return node;
    // The finished path waits its turn as `~node`, since another target may cost less to end at.
    if (endCost !== undefined) frontier.push(~node, distances[node] + endCost, 0);
    awaitsScan[node] = 0;
    if (!labels.leadsOn(node, firstThrough)) continue;
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      const head = heads[arc];
      const offered = distances[node] + (weight ? weight(edges[arc], weights[arc]) : weights[arc]);
      if (offered < distances[head] && offered <= cutoff && !barredArcs?.has(arc)) {
        labels.set(head, offered, arc);
        enqueue(head);
      }
    }
  }
  return NO_NODE;
}
