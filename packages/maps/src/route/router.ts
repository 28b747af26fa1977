import type { Path } from '@pq/graph';
import type { Seed } from '@pq/graph/internal';
import type { Router as HierarchyRouter } from '@pq/hierarchy/internal';

export type OnProgress = (done: number, total: number) => void;

/** A row for each source, with Infinity where there is no path. Unless amounts were asked for, they have no rows. */
export interface Matrix {
  costs: Float64Array[];
  amounts: Float64Array[];
}

/** What finds paths among the states of a map's `turns`. A seed's third number is its amount. */
export interface Router {
  /** Its first and last states tell which seeds won, and its cost includes theirs. */
  path(sources: Seed[], targets: Seed[]): Path<number> | undefined;
  /** With `byArc`, it also sums that along each path. */
  matrix(sources: Seed[][], targets: Seed[][], byArc?: Float64Array, onProgress?: OnProgress): Matrix;
}

/** Asks a contraction hierarchy, and a plain search for what that cannot say. */
export function preparedRouter(hierarchy: HierarchyRouter, plain: Router): Router {
  return {
    path: (sources, targets) => hierarchy.path(sources, targets),
    matrix: (sources, targets, byArc, onProgress) =>
      byArc === undefined
        ? { costs: hierarchy.matrix(sources, targets), amounts: [] }
        : (hierarchy.tally(sources, targets, byArc) ?? plain.matrix(sources, targets, byArc, onProgress)),
  };
}
