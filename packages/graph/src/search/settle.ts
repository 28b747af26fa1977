import { tunedSpec } from '@pq/hot-queue/internal';
import { BATCH, type Engine, stride } from './engine.js';
import { NO_ARC, NO_NODE } from './labels.js';
import type { Query } from './query.js';
import { QueueEngine } from './queue-engine.js';
import type { Workspace } from './workspace.js';

export function labelSources({ labels }: Workspace, { sources, startCosts }: Query): void {
  for (let i = 0; i < sources.length; i++) labels.set(sources[i], startCosts?.[i] ?? 0, NO_ARC);
}

/** Labels a query's sources, and returns an engine that is about to leave them. */
export function begin(workspace: Workspace, query: Query, target: number): Engine {
  const { sources, cutoff, weight, queue } = query;
  const isDefault = queue === undefined || queue === tunedSpec;
  const engine = isDefault && weight === undefined ? workspace.engine : new QueueEngine(workspace, query);
  labelSources(workspace, query);
  engine.start(sources, target, cutoff);
  return engine;
}

/** Runs Dijkstra's algorithm into the workspace's labels. Returns the nearest target, or `NO_NODE` if it reached none. */
export function settle(workspace: Workspace, query: Query): number {
  const { labels } = workspace;
  const { targets = [] } = query;
  const engine = begin(workspace, query, targets.length === 1 ? targets[0] : NO_NODE);
  const isFinal = (node: number): boolean => labels.distances[node] <= engine.radius;
  if (targets.length <= 1) while (engine.advance(BATCH));
  // The engines' loops know one target only, so that the usual search pays nothing for the others.
  else while (stride(engine, labels.reached + targets.length) && !targets.some(isFinal));
  labels.liftBars();
  return labels.nearest(targets);
}
