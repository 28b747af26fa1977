import type { Settings } from '../options.js';
import type { ProfileName, Tags } from '../profiles.js';
import { Column } from './column.js';

/** What every reader makes of its file: lines through numbered vertices. Lines meet where they share a vertex. */
export interface Lines {
  /** By vertex: longitude, then latitude. */
  coordinates: Column<Float64Array>;
  list: LineList;
  origin: Origin;
  warnings: string[];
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
  id?: number | undefined;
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
  /** By line, if there is a `weight` to read them. */
  readonly tags: Tags[] = [];
  private start: number = 0;

  /** Extends the open line. */
  add(vertex: number): void {
    const { points } = this;
    if (points.length === this.start || points.values[points.length - 1] !== vertex) points.push(vertex);
  }

  /** Ends the open line, which is dropped if it leads nowhere. */
  close(way: Way | number, oldTags?: Tags): void {
    const { directions, tags } = typeof way === 'number' ? { directions: way, tags: oldTags } : way;
    if (this.points.length - this.start < 2) {
      this.points.length = this.start;
      return;
    }
    this.ends.push((this.start = this.points.length));
    this.directions.push(directions);
    if (tags !== undefined) this.tags.push(tags);
  }
}
