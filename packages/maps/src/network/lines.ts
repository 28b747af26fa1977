import type { Settings } from '../options.js';
import type { ProfileName, Tags } from '../profiles.js';
import { Column } from './column.js';

/** What every reader makes of its file: lines through numbered vertices. Lines meet where they share a vertex. */
export interface Lines {
  /** By vertex: longitude, then latitude. */
  coordinates: Column<Float64Array>;
  list: LineList;
  restrictions: Restriction[];
  origin: Origin;
  warnings: string[];
}

/**
 * A path that is forbidden, or with `isOnly`, one that must be followed from its first step. A step is the segment from
 * a point to the next: twice the point, plus 1 against the line. The steps meet, and each is in an open direction.
 */
export interface Restriction {
  isOnly: boolean;
  path: number[];
}

export interface Origin {
  profile: ProfileName | undefined;
  isOpenStreetMap: boolean;
}

/** What is known of a way, or of a feature, which may have several lines. */
export interface Way {
  directions: number;
  /** In km/h. Only a profile gives them. */
  forwardSpeed?: number | undefined;
  backwardSpeed?: number | undefined;
  /** The seconds that the whole of it takes, whatever the speeds: a ferry's. */
  duration?: number | undefined;
  isTunnel?: boolean | undefined;
  /** Several, where a line was made of several ways. */
  ids?: readonly number[] | undefined;
  tags: Tags;
}

export function checkPointCount(count: number, { maxArcs }: Settings): void {
  if (count > maxArcs)
    throw new RangeError(`the roads have more than ${maxArcs} points; maxArcs (--max-arcs) raises the limit`);
}

/** Lines of two vertices or more, none of which follows itself. */
export class LineList {
  /** The vertices of all lines, one line after another. */
  readonly points: Column<Int32Array> = new Column(Int32Array);
  /** By line: where its points end. */
  readonly ends: Column<Int32Array> = new Column(Int32Array);
  readonly directions: Column<Uint8Array> = new Column(Uint8Array);
  /** These four are as in `Ways`. */
  readonly tunnels: Column<Uint8Array> = new Column(Uint8Array);
  readonly paces: Column<Float64Array> = new Column(Float64Array);
  readonly ids: Column<Float64Array> = new Column(Float64Array);
  readonly idLines: Column<Int32Array> = new Column(Int32Array);
  /** The lines of each way that has a duration. */
  readonly timed: Map<Way, number[]> = new Map();
  /** By line, if there is a `weight` to read them. */
  readonly ways: Way[] = [];
  private start: number = 0;

  constructor(private readonly keepsWays: boolean) {}

  /** Extends the open line. */
  add(vertex: number): void {
    const { points } = this;
    if (points.length === this.start || points.values[points.length - 1] !== vertex) points.push(vertex);
  }

  /** Ends the open line, which is dropped if it leads nowhere. */
  close(way: Way): void {
    if (this.points.length - this.start < 2) {
      this.points.length = this.start;
      return;
    }
    const line = this.ends.length;
    this.ends.push((this.start = this.points.length));
    this.directions.push(way.directions);
    this.tunnels.push(+(way.isTunnel ?? false));
    if (way.forwardSpeed !== undefined) {
      this.paces.push(3.6 / way.forwardSpeed);
      this.paces.push(3.6 / (way.backwardSpeed as number));
    }
    for (const id of way.ids ?? []) {
      this.ids.push(id);
      this.idLines.push(line);
    }
    if (way.duration !== undefined) this.timed.set(way, [...(this.timed.get(way) ?? []), line]);
    if (this.keepsWays) this.ways.push(way);
  }
}
