import { Column } from '../network/column.js';
import { checkPointCount, type LineList, type Lines, type Way } from '../network/lines.js';
import { Roads } from '../network/roads.js';
import type { Settings } from '../options.js';
import { wayOf } from '../passage.js';
import { isDegrees, notDegrees } from '../position.js';
import { classOf, isBarrier, type Profile, PROFILES, type Tags } from '../profiles.js';
import { type Line, OsmRestrictions } from './osm-restrictions.js';
import { SortedIds } from './sorted-ids.js';

/** Hears where a node lies, and whether it stops the traveller. */
export type Locate = (id: number, longitude: number, latitude: number, blocks: boolean) => void;

/** The ways of an OpenStreetMap file that are roads. Only when all are known are their nodes looked for. */
export class OsmWays {
  readonly warnings: Set<string> = new Set();
  /** Where the file's relations go, unless they are not wanted. */
  readonly restrictions: OsmRestrictions | undefined;
  private readonly profile: Profile;
  /** The ids of the nodes of all roads, one road after another. They pass 2^32, and an editor's are negative. */
  private readonly refs: Column<Float64Array> = new Column(Float64Array);
  private readonly roads: Roads;
  /** The ids of the roads for other travellers. */
  private readonly closed: Column<Float64Array> = new Column(Float64Array);

  constructor(private readonly settings: Settings) {
    const { profile = 'car', restrictions = true, oneway, join } = settings;
    if (oneway !== undefined)
      throw new RangeError(
        "oneway (--oneway, --all-oneway) is for GeoJSON; OpenStreetMap's own tags give the directions",
      );
    if (join) throw new RangeError("join (--join) is for GeoJSON; OpenStreetMap's roads meet at their nodes");
    this.profile = PROFILES[profile];
    this.roads = new Roads(settings.weight !== undefined);
    this.restrictions = restrictions ? new OsmRestrictions(this.profile) : undefined;
  }

  /** Keeps a way if it is a road. */
  add(id: number | undefined, tags: Tags, refs: Column<Float64Array>): void {
    const way = wayOf(this.profile, tags);
    if (way === undefined) {
      if (id !== undefined && classOf(tags) !== undefined) this.closed.push(id);
      return;
    }
    checkPointCount(this.refs.length + refs.length, this.settings);
    for (let i = 0; i < refs.length; i++) this.refs.push(refs.values[i]);
    this.roads.add(this.refs.length, way, id === undefined ? [] : [id]);
  }

  blocks(nodeTags: Tags): boolean {
    return isBarrier(this.profile, nodeTags);
  }

  /** `listNodes` must tell of every node in the file, in any order. */
  end(listNodes: (locate: Locate) => void): Lines {
    const { name: profile } = this.profile;
    if (this.roads.ends.length === 0)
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

    const { list, linesOf } = this.cut(points, coordinates, barriers);
    let missing = 0;
    for (let vertex = 0; vertex < ids.count; vertex++)
      if (Number.isNaN(coordinates.values[2 * vertex])) missing++;
    const lack = `the file lacks ${missing} of the ${ids.count} nodes that its roads name`;
    if (list.ends.length === 0) throw new RangeError(`${lack}, and no road is left`);
    if (missing > 0) this.warnings.add(`${lack}; the roads are cut there`);
    const restrictions =
      this.restrictions?.resolve({ list, linesOf, vertexOf: (id) => ids.indexOf(id) }) ?? [];
    const warnings = [...this.warnings, this.restrictions?.warning ?? []].flat();
    return { coordinates, list, restrictions, origin: { profile, isOpenStreetMap: true }, warnings };
  }

  /** The lines, and those of each way that a restriction names. */
  private cut(
    points: Int32Array,
    coordinates: Column<Float64Array>,
    barriers: Set<number>,
  ): { list: LineList; linesOf: Map<number, Line[]> } {
    const named = this.restrictions?.ways ?? new Set();
    const linesOf = new Map<number, Line[]>();
    const list = this.roads.cut(points, coordinates, barriers, {
      // Extracts that overlap repeat a way, and its second copy would lead round a restriction.
      isRepeat: (id) => linesOf.has(id),
      onRoad(id, way, lines, firstLine) {
        if (!Number.isNaN(id) && named.has(id) && lines.ends.length > firstLine)
          linesOf.set(id, linesFrom(lines, firstLine, way));
      },
    });
    for (const id of this.closed.take()) if (named.has(id) && !linesOf.has(id)) linesOf.set(id, []);
    return { list, linesOf };
  }
}

function linesFrom({ ends }: LineList, firstLine: number, { directions }: Way): Line[] {
  return Array.from(ends.values.subarray(firstLine, ends.length), (end, i) => ({
    first: ends.values[firstLine + i - 1] ?? 0,
    last: end - 1,
    directions,
  }));
}

/** Replaces each id by its rank among all. */
function numbered(refs: Float64Array): { points: Int32Array; ids: SortedIds } {
  const ids = new SortedIds(refs);
  const points = new Int32Array(refs.length);
  for (let i = 0; i < refs.length; i++) points[i] = ids.indexOf(refs[i]);
  return { points, ids };
}
