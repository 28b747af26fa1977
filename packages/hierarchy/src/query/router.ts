import type { Path } from '@pq/graph';
import type { Rows, Seed } from '@pq/graph/internal';
import { createWorkspace } from '../kernel/workspace.js';
import type { Links, SavedLinks } from '../links.js';
import { sizeUp } from '../weights.js';
import { Core } from './core.js';
import { type Ends, type Matrix, matrix } from './matrix.js';
import { Side } from './side.js';
import { Table } from './table.js';
import { Tally } from './tally.js';
import { Meeting, type Top } from './top.js';
import { Unpacker } from './unpacker.js';

/** The queries of a hierarchy. Nodes are indexes in the graph, and each end is a list of seeds, of which the best counts. */
export class Router {
  readonly links: Links;
  readonly forward: Side;
  readonly backward: Side;
  private readonly top: Top;
  private readonly meeting: Meeting = new Meeting();
  private madeUnpacker: Unpacker | undefined;
  private readonly tallies: WeakMap<Float64Array, Tally | undefined> = new WeakMap();

  /** It keeps a copy of the links. */
  constructor(
    saved: SavedLinks,
    private readonly rows: Rows,
  ) {
    const workspace = createWorkspace(saved, rows.offsets.length - 1);
    const { kernel, links } = workspace;
    this.links = links;
    this.top = links.tableSize > 0 ? new Table(kernel, links) : new Core(links.coreSize);
    this.forward = new Side(workspace, this.top, true);
    this.backward = new Side(workspace, this.top, false);
  }

  /** Made when a path is first asked for. */
  get unpacker(): Unpacker {
    return (this.madeUnpacker ??= new Unpacker(this.links, this.rows));
  }

  distance(sources: readonly Seed[], targets: readonly Seed[]): number {
    const forward = this.forward.climbFrom(sources);
    const backward = this.backward.climbFrom(targets);
    this.meeting.find(forward, backward);
    this.top.join(forward, backward, this.meeting);
    return this.meeting.cost;
  }

  /** Its cost includes that of both seeds. */
  path(sources: readonly Seed[], targets: readonly Seed[]): Path<number> | undefined {
    if (this.distance(sources, targets) === Infinity) return undefined;
    const forward = this.forward.climb;
    const backward = this.backward.climb;
    const { entry, exit } = this.meeting;
    const ascent = forward.trail(entry).reverse();
    const descent = backward.trail(exit);
    const firstCost = forward.distances[ascent[0]];
    const lastCost = backward.distances[descent[descent.length - 1]];
    const across = this.top.between(entry, exit, forward, backward);
    const path = this.unpacker.pathAlong(ascent.concat(across.slice(1), descent.slice(1)), firstCost);
    path.cost += lastCost;
    return path;
  }

  distancesFrom(sources: readonly Seed[]): Float64Array {
    return this.forward.distancesFrom(sources);
  }

  matrix(sources: Ends, targets: Ends): Float64Array[] {
    return matrix(this.forward, sources, this.backward, targets).costs;
  }

  /** A matrix with the sum of `byArc` along each path; `undefined` where a cycle that costs nothing could add to it. */
  tally(sources: Ends, targets: Ends, byArc: Float64Array): Matrix | undefined {
    const { links, rows, tallies } = this;
    if (!tallies.has(byArc)) {
      const { slight } = sizeUp(rows);
      const mayLoop = rows.weights.some(
        (weight, arc) => weight <= slight && (byArc[arc] > 0 || links.coreSize > 0),
      );
      tallies.set(byArc, mayLoop ? undefined : new Tally(links, rows, this.unpacker.indexes, byArc));
    }
    const tally = tallies.get(byArc);
    return tally && matrix(this.forward, sources, this.backward, targets, tally);
  }
}
