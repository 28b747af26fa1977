/** Lines that nearly meet: an end that stops just short of another line, or on it with no shared point. */
import Flatbush from 'flatbush';
import { Column } from '../../network/column.js';
import type { Way } from '../../network/lines.js';
import type { Roads } from '../../network/roads.js';
import { between, METERS_PER_DEGREE, type Position, RADIANS_PER_DEGREE } from '../../position.js';
import { BOTH } from '../../profiles.js';
import type { VertexTable } from './vertex-table.js';

/** An end joins the nearest lines only, so that a wide reach cannot make the work quadratic. */
const MOST_JOINS = 8;
/** A dead end this close to another line was most likely meant to meet it. */
const NEAR_METERS = 1;
/** The warning looks at this many dead ends at most. */
const SAMPLE = 2000;
/** Misses are many if they are this number, and this share of the dead ends; or in a sketch, this share of the lines. */
const MANY = { count: 5, ofDeadEnds: 0.02, ofLines: 0.2 };

/** The place on the segment from `point` to the next that is nearest to an end. */
interface Foot {
  point: number;
  share: number;
  meters: number;
}

export class Gaps {
  private readonly tree: Flatbush;
  /** By segment of the tree: its first point, and its road. */
  private readonly firsts: Column<Int32Array> = new Column(Int32Array);
  private readonly owners: Column<Int32Array> = new Column(Int32Array);

  /** There must be a road. O(n log n). */
  constructor(
    private readonly points: Int32Array,
    private readonly roads: Roads,
    private readonly vertices: VertexTable,
  ) {
    const { ends, ways } = roads;
    for (let road = 0, start = 0; road < ends.length; start = ends.values[road++]) {
      for (let point = start; ways[road] && point + 1 < ends.values[road]; point++) {
        this.firsts.push(point);
        this.owners.push(road);
      }
    }
    const { values } = vertices.coordinates;
    this.tree = new Flatbush(this.firsts.length, 16, Float64Array);
    for (let segment = 0; segment < this.firsts.length; segment++) {
      const [a, b] = [2 * points[this.firsts.values[segment]], 2 * points[this.firsts.values[segment] + 1]];
      const [x, y, u, v] = [values[a], values[a + 1], values[b], values[b + 1]];
      // One that crosses the antimeridian gets the box of its first point.
      const east = Math.abs(u - x) > 180 ? x : u;
      this.tree.add(Math.min(x, east), Math.min(y, v), Math.max(x, east), Math.max(y, v));
    }
    this.tree.finish();
  }

  /** A warning, if many dead ends lie close to another line. */
  doubt(): string | undefined {
    const uses = new Uint8Array(this.vertices.coordinates.length / 2);
    for (const vertex of this.points) uses[vertex] = Math.min(uses[vertex] + 1, 2);
    const deadEnds: number[] = [];
    this.eachTip((point) => uses[this.points[point]] === 1 && deadEnds.push(point));
    const stride = Math.ceil(deadEnds.length / SAMPLE);
    const misses: number[] = [];
    let tried = 0;
    for (let at = 0; at < deadEnds.length; at += stride, tried++)
      if (this.feetWithin(deadEnds[at], NEAR_METERS).length > 0) misses.push(deadEnds[at]);
    const least = Math.max(MANY.count, MANY.ofDeadEnds * tried);
    if (misses.length < Math.min(least, MANY.ofLines * this.roads.ends.length)) return undefined;
    const count = `${stride > 1 ? 'about ' : ''}${misses.length * stride} of ${deadEnds.length} dead ends`;
    return `${count} lie within ${NEAR_METERS} m of a line that they do not meet, such as ${this.positionAt(misses[0]).join()}; join (--join ${NEAR_METERS}) closes such gaps, and 0 leaves them`;
  }

  /** Adds a short two-way road from each end to each line within `meters`. Returns the roads' new points. */
  close(meters: number): Int32Array {
    const { points, roads, vertices } = this;
    const inserts = new Map<number, [share: number, vertex: number][]>();
    const links = new Map<string, [from: number, to: number, way: Way]>();
    this.eachTip((tip, road) => {
      for (const { point, share } of this.nearestFeet(tip, meters)) {
        const foot = vertices.vertexAt(...between(this.positionAt(point), this.positionAt(point + 1), share));
        if (!inserts.get(point)?.push([share, foot])) inserts.set(point, [[share, foot]]);
        const way = { ...(roads.ways[road] as Way), directions: BOTH, duration: undefined, ids: undefined };
        links.set([points[tip], foot].sort().join(), [points[tip], foot, way]);
      }
    });

    const joined = new Column(Int32Array);
    for (let road = 0, point = 0; road < roads.ends.length; road++) {
      for (; point < roads.ends.values[road]; point++) {
        joined.push(points[point]);
        for (const [, vertex] of inserts.get(point)?.sort((a, b) => a[0] - b[0]) ?? []) joined.push(vertex);
      }
      roads.ends.values[road] = joined.length;
    }
    for (const [from, to, way] of links.values()) {
      joined.push(from);
      joined.push(to);
      roads.add(joined.length, way, []);
    }
    return joined.take();
  }

  private eachTip(visit: (point: number, road: number) => void): void {
    const { ends, ways } = this.roads;
    for (let road = 0, start = 0; road < ends.length; start = ends.values[road++])
      if (ways[road]) for (const point of [start, ends.values[road] - 1]) visit(point, road);
  }

  /** It widens its search only for as long as it finds few lines. */
  private nearestFeet(tip: number, meters: number): Foot[] {
    for (let reach = Math.min(meters, NEAR_METERS); ; reach = Math.min(meters, 2 * reach)) {
      const feet = this.feetWithin(tip, reach);
      if (reach === meters || feet.length >= MOST_JOINS)
        return feet.sort((a, b) => a.meters - b.meters).slice(0, MOST_JOINS);
    }
  }

  /** The nearest place of each line within `meters` that the end does not meet. That may be a later part of its own. */
  private feetWithin(tip: number, meters: number): Foot[] {
    const { points, firsts, owners } = this;
    const [x, y] = this.positionAt(tip);
    const narrowing = Math.cos(y * RADIANS_PER_DEGREE);
    const [height, width] = [meters / METERS_PER_DEGREE, meters / METERS_PER_DEGREE / narrowing];
    const near = new Map<number, [Foot, road: number]>();
    for (const segment of this.tree.search(x - width, y - height, x + width, y + height)) {
      const point = firsts.values[segment];
      const [a, b] = [this.positionAt(point), this.positionAt(point + 1)];
      const [share, squared] = footOn(
        narrowing * (a[0] - x),
        a[1] - y,
        narrowing * (b[0] - a[0]),
        b[1] - a[1],
      );
      const foot = { point, share, meters: Math.sqrt(squared) * METERS_PER_DEGREE };
      if (foot.meters <= meters) near.set(point, [foot, owners.values[segment]]);
    }
    // A line that passes through the end is met already, for as far as it stays within reach.
    for (const met of [...near.keys()].filter(
      (point) => points[point] === points[tip] || points[point + 1] === points[tip],
    )) {
      for (let point = met - 1; near.delete(point);) point--;
      for (let point = met; near.delete(point);) point++;
    }
    const byRoad = new Map<number, Foot>();
    for (const [foot, road] of near.values())
      if (!(foot.meters >= (byRoad.get(road)?.meters as number))) byRoad.set(road, foot);
    return [...byRoad.values()];
  }

  private positionAt(point: number): Position {
    const { values } = this.vertices.coordinates;
    return [values[2 * this.points[point]], values[2 * this.points[point] + 1]];
  }
}

/** The share of a segment, from (x, y) by (dx, dy), at which it is nearest to the origin, and the square of that distance. */
function footOn(x: number, y: number, dx: number, dy: number): [share: number, squared: number] {
  const share = Math.min(1, Math.max(0, -(x * dx + y * dy) / (dx * dx + dy * dy) || 0));
  return [share, (x + share * dx) ** 2 + (y + share * dy) ** 2];
}
