import { overflowError } from './overflow-error.js';
import type { Query } from './query.js';
import { settle } from './settle.js';
import { withWorkspace, type Workspace } from './workspace.js';

/**
 * Throws if a finished search missed a node that it wanted only because a sum was past the largest double. The loops
 * take such a sum for a closed edge. So where weights are large enough for that, this searches again with none.
 */
export function checkOverflow({ rows, labels, profile }: Workspace, query: Query): void {
  const { weight, targets, cutoff, avoided, heaviest = profile.max } = query;
  if (cutoff < Infinity || heaviest * rows.offsets.length < Number.MAX_VALUE) return;
  const free = (edge: number, usual: number): number =>
    (weight?.(edge, usual) ?? usual) < Infinity ? 0 : Infinity;
  withWorkspace(rows, avoided, (workspace) => {
    settle(workspace, { ...query, targets: undefined, weight: free, queue: undefined });
    const { distances, touched, reached } = workspace.labels;
    const isMissed = (targets ?? touched.subarray(0, reached)).some(
      (node) => distances[node] === 0 && labels.distances[node] === Infinity,
    );
    if (isMissed) throw overflowError();
  });
}
