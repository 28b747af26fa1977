import type { Names } from '../graph/names.js';
import { type Rows, tailOf } from '../graph/rows.js';
import { NO_ARC } from './labels.js';
import type { Workspace } from './workspace.js';

export interface Path<N> {
  /** From the source to the target, both included. */
  nodes: N[];
  /** The position in the input, from 0, of each edge on the way. */
  edges: number[];
  cost: number;
}

/** The arcs that lead from a source to `node`, in order. */
export function traceArcs(rows: Rows, node: number, parentOf: (node: number) => number): number[] {
  const arcs: number[] = [];
  for (let arc = parentOf(node); arc !== NO_ARC; arc = parentOf(tailOf(rows, arc))) arcs.push(arc);
  return arcs.reverse();
}

/** The arcs by which a finished search came to `node`. */
export function arcsTo({ rows, labels }: Workspace, node: number): number[] {
  return traceArcs(rows, node, (each) => labels.parents[each]);
}

/** The path along `arcs`, which ends at `target`. */
export function toPath<N>(
  { names, rows }: { names: Pick<Names<N>, 'at'>; rows: Rows },
  arcs: number[],
  target: number,
  cost: number,
): Path<N> {
  const nodes = [names.at(arcs.length === 0 ? target : tailOf(rows, arcs[0]))];
  for (const arc of arcs) nodes.push(names.at(rows.heads[arc]));
  return { nodes, edges: arcs.map((arc) => rows.edges[arc]), cost };
}
