import type { Router as HierarchyRouter } from '@pq/hierarchy/internal';
import type { Measure, Network } from '../network/network.js';
import type { Position } from '../position.js';
import { END, type Role, START } from './parts.js';
import { PlainRouter, StraightLine } from './plain-router.js';
import { reachFrom } from './reach.js';
import { type Matrix, type OnProgress, preparedRouter, type Router } from './router.js';
import { costsBetween, routeBetween, type Trace } from './routes.js';
import { type Limits, Snapper } from './snapper.js';
import type { Spot } from './spot.js';

/**
 * Answers questions about checked positions. A route joins the two nearest spots if it can, even on a scrap of road.
 * Only if it cannot does each end move to a usable road.
 */
export class Planner {
  readonly snapper: Snapper;
  private bound: StraightLine | undefined;

  constructor(
    private readonly network: Network,
    private readonly hierarchy: HierarchyRouter | undefined,
  ) {
    this.snapper = new Snapper(network);
  }

  route(from: Position, to: Position, limits: Limits): Trace | undefined {
    const { network, snapper } = this;
    const router = this.routerFor(limits);
    const start = snapper.nearest(from, limits);
    const end = snapper.nearest(to, limits);
    if (start === undefined || end === undefined) return undefined;
    const trace = routeBetween(network, router, start, end);
    if (trace !== undefined) return trace;

    const newStart = snapper.usable(from, start, START, limits);
    const newEnd = snapper.usable(to, end, END, limits);
    if (newStart === start && newEnd === end) return undefined;
    return routeBetween(network, router, newStart, newEnd);
  }

  /** The costs, and with `measure`, that along the same routes. */
  matrix(
    sources: Position[],
    targets: Position[],
    limits: Limits,
    measure?: Measure,
    onProgress?: OnProgress,
  ): Matrix {
    const { network, snapper } = this;
    const router = this.routerFor(limits);
    const starts = sources.map((position) => snapper.nearest(position, limits));
    const ends = targets.map((position) => snapper.nearest(position, limits));
    const matrix = costsBetween(network, router, [starts, ends], measure, onProgress);
    if (!matrix.costs.some((row) => row.includes(Infinity))) return matrix;

    const usable = (spots: (Spot | undefined)[], positions: Position[], role: Role): (Spot | undefined)[] =>
      spots.map((spot, i) => spot && snapper.usable(positions[i], spot, role, limits));
    const newStarts = usable(starts, sources, START);
    const newEnds = usable(ends, targets, END);
    function fillGaps(rows: number[], columns: number[]): void {
      if (rows.length === 0 || columns.length === 0) return;
      const spots = [rows.map((i) => newStarts[i]), columns.map((j) => newEnds[j])];
      const { costs, amounts } = costsBetween(network, router, spots, measure);
      rows.forEach((i, row) =>
        columns.forEach((j, column) => {
          if (matrix.costs[i][j] < Infinity) return;
          matrix.costs[i][j] = costs[row][column];
          if (measure) matrix.amounts[i][j] = amounts[row][column];
        }),
      );
    }
    const [rows, columns] = [[...starts.keys()], [...ends.keys()]];
    const hasMoved = (i: number): boolean => newStarts[i] !== starts[i];
    fillGaps(rows.filter(hasMoved), columns);
    fillGaps(
      rows.filter((i) => !hasMoved(i)),
      columns.filter((j) => newEnds[j] !== ends[j]),
    );
    return matrix;
  }

  within(from: Position, limit: number, limits: Limits): ReturnType<typeof reachFrom> {
    const nearest = this.snapper.nearest(from, limits);
    if (nearest === undefined) return { lines: [], meters: 0 };
    const start = this.snapper.usable(from, nearest, START, limits);
    return reachFrom(
      this.network,
      start,
      this.plainRouter(limits).within(start.exits(), limit),
      limit,
      limits.closed,
    );
  }

  private plainRouter({ closed }: Limits): PlainRouter {
    return new PlainRouter(this.network, () => (this.bound ??= new StraightLine(this.network)), closed);
  }

  private routerFor(limits: Limits): Router {
    const plain = this.plainRouter(limits);
    return this.hierarchy && !limits.closed ? preparedRouter(this.hierarchy, plain) : plain;
  }
}
