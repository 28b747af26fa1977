import { Column } from './column.js';
import { LineList, type Way } from './lines.js';

/** The roads of a file as it gives them, before they are cut into lines. Their points are kept by the reader. */
export class Roads {
  /** By road: where its points end. */
  readonly ends: Column<Int32Array> = new Column(Int32Array);
  /** By road; `undefined` for one that has been dropped. Those that differ only in tags and id share one. */
  readonly ways: (Way | undefined)[] = [];
  /** By road: its id, or NaN. A road with several has them in its `Way`. */
  readonly ids: Column<Float64Array> = new Column(Float64Array);
  private readonly shared: Map<string, Way> = new Map();

  /** With `keepsTags`, a `weight` will read them. */
  constructor(private readonly keepsTags: boolean) {}

  add(end: number, way: Way | undefined, ids: readonly number[]): void {
    this.ends.push(end);
    this.ids.push(ids[0] ?? NaN);
    this.ways.push(way && (ids.length > 1 ? { ...this.share(way), ids } : this.share(way)));
  }

  /**
   * Cuts the roads at vertices that have no position, and at barriers, where each side gets a vertex of its own.
   * `onRoad` hears of each road's first line, once its lines are there. A road is left out if `isRepeat`.
   */
  cut(
    points: Int32Array,
    coordinates: Column<Float64Array>,
    barriers: Set<number>,
    hooks?: {
      isRepeat(id: number): boolean;
      onRoad(id: number, way: Way, list: LineList, firstLine: number): void;
    },
  ): LineList {
    const [ends, ids] = [this.ends.take(), this.ids.take()];
    this.dropJunctions(barriers, points, ends);
    const list = new LineList(this.keepsTags);
    function copyOf(vertex: number): number {
      coordinates.push(coordinates.values[2 * vertex]);
      coordinates.push(coordinates.values[2 * vertex + 1]);
      return coordinates.length / 2 - 1;
    }
    for (let road = 0, start = 0; road < ends.length; start = ends[road++]) {
      const [shared, id] = [this.ways[road], ids[road]];
      if (shared === undefined || hooks?.isRepeat(id)) continue;
      const way = { ...shared, ids: shared.ids ?? (Number.isNaN(id) ? [] : [id]) };
      const firstLine = list.ends.length;
      for (let point = start; point < ends[road]; point++) {
        const vertex = points[point];
        if (Number.isNaN(coordinates.values[2 * vertex])) {
          list.close(way);
        } else if (barriers.has(vertex)) {
          list.add(copyOf(vertex));
          list.close(way);
          list.add(copyOf(vertex));
        } else {
          list.add(vertex);
        }
      }
      list.close(way);
      hooks?.onRoad(id, way, list, firstLine);
    }
    this.ways.length = 0;
    return list;
  }

  private share(way: Way): Way {
    if (this.keepsTags) return way;
    const key = `${way.directions} ${way.forwardSpeed} ${way.backwardSpeed} ${way.duration} ${way.isTunnel}`;
    let shared = this.shared.get(key);
    if (shared === undefined) this.shared.set(key, (shared = { ...way, tags: {} }));
    return shared;
  }

  /** A barrier where three roads meet does not say which of them it closes, so it closes none. */
  private dropJunctions(barriers: Set<number>, points: Int32Array, ends: Int32Array): void {
    const branches = new Map<number, number>();
    for (let road = 0, start = 0; road < ends.length && barriers.size > 0; start = ends[road++]) {
      for (let point = start; point < ends[road] && this.ways[road]; point++) {
        const vertex = points[point];
        if (!barriers.has(vertex)) continue;
        const count = (branches.get(vertex) ?? 0) + +(point > start) + +(point + 1 < ends[road]);
        branches.set(vertex, count);
        if (count > 2) barriers.delete(vertex);
      }
    }
  }
}
