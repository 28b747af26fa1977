import type { Graph } from '@pq/graph';
import { partsOf, type Rows } from '@pq/graph/internal';
import type { SplitGraph } from '@pq/hierarchy/internal';
import type { Geometry } from './geometry.js';
import type { Origin } from './lines.js';
import type { Ways } from './ways.js';

/** What a route has beside its cost. */
export type Measure = 'meters' | 'seconds';

/** How a map was read. A prepared map keeps this, and refuses other options. */
export interface Reading {
  costUnit: Measure | 'weight';
  restrictions: boolean;
  oneway?: string | true | undefined;
  join?: number | undefined;
}

/** All that a map knows. It never changes. */
export class Network {
  /** Between junctions, with no regard to turns. */
  readonly rows: Rows;
  private madeTurns: SplitGraph | undefined;
  private readonly measures: Partial<Record<Measure, Float64Array>> = {};

  constructor(
    readonly geometry: Geometry,
    readonly graph: Graph<number>,
    readonly origin: Origin,
    readonly reading: Reading,
    /** A map from version 1 of the prepared file has none. */
    readonly ways: Ways | undefined,
    private readonly makeTurns: () => SplitGraph,
  ) {
    this.rows = partsOf(graph).rows;
  }

  /** The graph that routes are sought in: see turns.ts. It is made for the first question. */
  get turns(): SplitGraph {
    return (this.madeTurns ??= this.makeTurns());
  }

  get hasSeconds(): boolean {
    return this.ways !== undefined && this.ways.paces.length > 0;
  }

  /** The seconds for a metre of a road, when it is entered at this junction; NaN if the map has no times. */
  paceFrom(node: number, road: number): number {
    const { points, starts } = this.geometry;
    return this.ways?.paceOn(road, points[starts[road]] === node) ?? NaN;
  }

  /** By arc of `turns`. */
  measure(measure: Measure): Float64Array {
    return (this.measures[measure] ??= this.measureArcs(measure));
  }

  private measureArcs(measure: Measure): Float64Array {
    const { geometry, turns } = this;
    const { offsets, edges } = turns.rows;
    const lengths = Float64Array.from(geometry.starts, (first) =>
      geometry.metersTo(geometry.endAfter(first)),
    );
    const amounts = new Float64Array(edges.length);
    for (let state = 0, arc = 0; arc < edges.length; state++) {
      for (; arc < offsets[state + 1]; arc++)
        amounts[arc] =
          lengths[edges[arc]] * (measure === 'meters' ? 1 : this.paceFrom(turns.nodeOf(state), edges[arc]));
    }
    return amounts;
  }
}
