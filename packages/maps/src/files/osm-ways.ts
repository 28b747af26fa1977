import { Column } from '../network/column.js';
import { checkPointCount, LineList, type Lines } from '../network/lines.js';
import type { Settings } from '../options.js';
import { isDegrees, notDegrees } from '../position.js';
import { CLOSED, directionsOf, isBarrier, type ProfileName, PROFILES, type Tags } from '../profiles.js';
import type { Member } from './osm-restrictions.js';

/** Hears where a node lies, and whether it stops the traveller. */
export type Locate = (id: number, longitude: number, latitude: number, blocks: boolean) => void;

/** The ways of an OpenStreetMap file that are roads. Only when all are known are their nodes looked for. */
export class OsmWays {
  readonly warnings: Set<string> = new Set();
  private readonly profile: ProfileName;
  /** The ids of the nodes of all roads, one road after another. They pass 2^32, and an editor's are negative. */
  private readonly refs: Column<Float64Array> = new Column(Float64Array);
  private readonly ends: Column<Int32Array> = new Column(Int32Array);
  private readonly directions: Column<Uint8Array> = new Column(Uint8Array);
  private readonly tags: Tags[] = [];

  constructor(private readonly settings: Settings) {
    this.profile = settings.profile ?? 'car';
  }

  /** Keeps a way if it is a road. */
  add(tags: Tags, refs: Column<Float64Array>, id?: number): void {
    void id;
    const directions = directionsOf(PROFILES[this.profile], tags);
    if (directions === CLOSED) return;
    checkPointCount(this.refs.length + refs.length, this.settings);
    for (let i = 0; i < refs.length; i++) this.refs.push(refs.values[i]);
    this.ends.push(this.refs.length);
    this.directions.push(directions);
    if (this.settings.weight) this.tags.push(tags);
  }

  addRelation(tags: Tags, members: Member[]): void {
    void [tags, members];
  }

  blocks(nodeTags: Tags): boolean {
    return isBarrier(PROFILES[this.profile], nodeTags);
  }

  /** `listNodes` must tell of every node in the file, in any order. */
  end(listNodes: (locate: Locate) => void): Lines {
    const { profile } = this;
    if (this.ends.length === 0)
      throw new RangeError(`the file has no way that is open to the ${profile} profile`);
    const { points, ids } = numbered(this.refs.take());
    const coordinates = new Column(Float64Array);
    const barriers = new Set<number>();
    coordinates.append(2 * ids.count).fill(NaN);
    listNodes((id, longitude, latitude, blocks) => {
      const vertex = ids.indexOf(id);
      if (vertex < 0) return;
      if (!isDegrees(longitude, latitude))
        throw new RangeError(`node ${id}: ${notDegrees(longitude, latitude)}`);
      coordinates.values[2 * vertex] = longitude;
      coordinates.values[2 * vertex + 1] = latitude;
      if (blocks) barriers.add(vertex);
    });

    const list = this.cut(points, coordinates, barriers);
    let missing = 0;
    for (let vertex = 0; vertex < ids.count; vertex++)
      if (Number.isNaN(coordinates.values[2 * vertex])) missing++;
    const lack = `the file lacks ${missing} of the ${ids.count} nodes that its roads name`;
    if (list.ends.length === 0) throw new RangeError(`${lack}, and no road is left`);
    if (missing > 0) this.warnings.add(`${lack}; the roads are cut there`);
    const warnings = [...this.warnings];
    return { coordinates, list, origin: { profile, isOpenStreetMap: true }, warnings };
  }

  /** Cuts the ways at nodes that are missing, and at barriers, where each side gets a vertex of its own. */
  private cut(points: Int32Array, coordinates: Column<Float64Array>, barriers: Set<number>): LineList {
    const ends = this.ends.take();
    dropJunctions(barriers, points, ends);
    const list = new LineList();
    function copyOf(vertex: number): number {
      coordinates.push(coordinates.values[2 * vertex]);
      coordinates.push(coordinates.values[2 * vertex + 1]);
      return coordinates.length / 2 - 1;
    }
    for (let way = 0, point = 0; way < ends.length; way++) {
      const directions = this.directions.values[way];
      const tags = this.tags.at(way);
      for (; point < ends[way]; point++) {
        const vertex = points[point];
        if (Number.isNaN(coordinates.values[2 * vertex])) {
          list.close(directions, tags);
        } else if (barriers.has(vertex)) {
          list.add(copyOf(vertex));
          list.close(directions, tags);
          list.add(copyOf(vertex));
        } else {
          list.add(vertex);
        }
      }
      list.close(directions, tags);
    }
    return list;
  }
}

/** A barrier where three roads meet does not say which of them it closes, so it closes none. */
function dropJunctions(barriers: Set<number>, points: Int32Array, ends: Int32Array): void {
  const branches = new Map<number, number>();
  for (let way = 0, start = 0; way < ends.length && barriers.size > 0; start = ends[way++]) {
    for (let point = start; point < ends[way]; point++) {
      const vertex = points[point];
      if (!barriers.has(vertex)) continue;
      const count = (branches.get(vertex) ?? 0) + +(point > start) + +(point + 1 < ends[way]);
      branches.set(vertex, count);
      if (count > 2) barriers.delete(vertex);
    }
  }
}

/** Replaces each id by its rank among all. */
function numbered(refs: Float64Array): { points: Int32Array; ids: SortedIds } {
  const ids = new SortedIds(refs);
  const points = new Int32Array(refs.length);
  for (let i = 0; i < refs.length; i++) points[i] = ids.indexOf(refs[i]);
  return { points, ids };
}

/** A set of ids. A search starts where the last one ended, since files list ids nearly in order. */
class SortedIds {
  readonly count: number = 0;
  private readonly ids: Float64Array;
  private last: number = 0;

  constructor(refs: Float64Array) {
    const ids = refs.slice().sort();
    for (let i = 0; i < ids.length; i++) if (i === 0 || ids[i] !== ids[i - 1]) ids[this.count++] = ids[i];
    this.ids = ids.slice(0, this.count);
  }

  /** −1 if it is not there. O(log d), for an id that is d places from the last. */
  indexOf(id: number): number {
    const { ids, count } = this;
    let low = this.last;
    let high = low + 1;
    for (let step = 1; low > 0 && ids[low] > id; step *= 4) low = Math.max(0, (high = low) - step);
    for (let step = 1; high < count && ids[high] <= id; step *= 4)
      high = Math.min(count, (low = high) + step);
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (ids[middle] <= id) low = middle;
      else high = middle;
    }
    this.last = low;
    return ids[low] === id ? low : -1;
  }
}
