import { haversine, type Position } from '../position.js';

/**
 * Where the roads lie. A road runs from one junction to another, and is the graph's edge of the same number.
 *
 * Invariant: the vertices below `nodeCount` are the graph's nodes, and the rest are bends, each on one point. A road's points run from
 * points[starts[road]], a node, through bends, to the next node, which is another. `starts` rises.
 */
export class Geometry {
  /** By bend: the length of its road up to it. */
  private readonly along: Float64Array;

  constructor(
    readonly nodeCount: number,
    /** By vertex: longitude, then latitude. */
    readonly coordinates: Float64Array,
    /** By point: its vertex. */
    readonly points: Int32Array,
    /** By road: its first point. */
    readonly starts: Int32Array,
  ) {
    this.along = new Float64Array(coordinates.length / 2 - nodeCount);
    for (let point = 1; point < points.length; point++)
      if (points[point] >= nodeCount) this.along[points[point] - nodeCount] = this.metersTo(point);
  }

  /** The last point of the road that leaves this one. */
  endAfter(point: number): number {
    while (this.points[++point] >= this.nodeCount);
    return point;
  }

  /** The road that leaves a point. O(log n). */
  roadAt(point: number): number {
    return lastAtOrBelow(this.starts, point);
  }

  /** Whether a road has no bends. */
  isStraight(road: number): boolean {
    return this.points[this.starts[road] + 1] < this.nodeCount;
  }

  positionOf(vertex: number): Position {
    return [this.coordinates[2 * vertex], this.coordinates[2 * vertex + 1]];
  }

  positionAt(point: number): Position {
    return this.positionOf(this.points[point]);
  }

  /** The length of the road that arrives at a point, from its start up to there. O(1). */
  metersTo(point: number): number {
    return this.metersBefore(point - 1) + this.segmentMeters(point - 1);
  }

  /** The length from a point to the next. */
  segmentMeters(point: number): number {
    const { coordinates, points } = this;
    const a = 2 * points[point];
    const b = 2 * points[point + 1];
    return haversine(coordinates[a], coordinates[a + 1], coordinates[b], coordinates[b + 1]);
  }

  /** The same for the road that leaves a point, which is 0 at a node. */
  metersBefore(point: number): number {
    const bend = this.points[point] - this.nodeCount;
    return bend < 0 ? 0 : this.along[bend];
  }
}

/** The place of the last value at or below this one, in a rising array that starts no higher. */
export function lastAtOrBelow(values: Int32Array, value: number): number {
  let low = 0;
  for (let high = values.length; high - low > 1;) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}
