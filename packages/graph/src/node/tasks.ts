import type { QueueSpec } from '@pq/core';
import { type Graph, partsOf } from '../graph/graph.js';
import { checkOverflow } from '../search/overflow.js';
import { endsOf } from '../search/query.js';
import { settle } from '../search/settle.js';
import { shortestPath } from '../search/shortest-path.js';
import { summarize, type TreeSummary } from '../search/summary.js';
import { withWorkspace } from '../search/workspace.js';

/** One search of a batch. Its nodes are indexes, so that threads need no names. */
export interface Task {
  from: number;
  to?: number;
}

/** What the searches of a batch have in common. */
export interface Batch {
  cutoff: number;
  avoid?: number[];
  /** A task without `to` gives the distances to these, or else a summary of all. */
  targets?: Int32Array;
}

/** `null` if a task with `to` finds no path. */
export type TaskResult = Float64Array | TreeSummary | { nodes: number[]; cost: number } | null;

export function runTask(
  graph: Graph<number>,
  { cutoff, avoid: avoided, targets }: Batch,
  { from, to }: Task,
  queue?: QueueSpec,
): TaskResult {
  if (to !== undefined) {
    const path = shortestPath(graph, from, to, { cutoff, avoid: avoided, queue });
    return path === undefined ? null : { nodes: path.nodes, cost: path.cost };
  }
  const parts = partsOf(graph);
  const only = targets?.length === 1 ? [targets[0]] : undefined;
  const query = { sources: endsOf(graph, from, avoided), targets: only, avoided, cutoff, queue };
  return withWorkspace(parts.rows, avoided, (workspace) => {
    const { distances } = workspace.labels;
    settle(workspace, query);
    checkOverflow(workspace, query);
    if (targets === undefined) return summarize(distances.subarray(0, graph.nodeCount));
    const row = new Float64Array(targets.length);
    for (let i = 0; i < row.length; i++) row[i] = distances[targets[i]];
    return row;
  });
}
