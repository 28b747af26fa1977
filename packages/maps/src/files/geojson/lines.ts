/** The lines of GeoJSON objects (RFC 7946). */
import { show } from '@pq/core/internal';
import { Column } from '../../network/column.js';
import { checkPointCount, type Lines, type Way } from '../../network/lines.js';
import { Roads } from '../../network/roads.js';
import type { Settings } from '../../options.js';
import { isDegrees, isPair, notDegrees, type Position } from '../../position.js';
import { classOf, isBarrier, PROFILES, type Tags } from '../../profiles.js';
import { Doubts } from './doubts.js';
import { Gaps } from './gaps.js';
import { Judge } from './judge.js';
import { LongCoordinates } from './large-text.js';
import { breaksOf, isSegment, piecesOf } from './overture.js';
import { idsOf, tagsOf } from './properties.js';
import { VertexTable } from './vertex-table.js';

export const MAX_DEPTH = 64;
export const TOO_DEEP: string = `it is nested more than ${MAX_DEPTH} deep, which no map is`;

const NO_TAGS: Tags = Object.freeze({});
const NOT_LINES: unknown[] = ['Point', 'MultiPoint', 'Polygon', 'MultiPolygon'];

/** What a feature says of its geometries. */
interface Feature {
  tags: Tags;
  id?: unknown;
}

const BARE: Feature = { tags: NO_TAGS };

export class GeoJsonLines {
  private readonly vertices: VertexTable = new VertexTable();
  private readonly points: Column<Int32Array> = new Column(Int32Array);
  private readonly roads: Roads;
  private readonly doubts: Doubts = new Doubts();
  private readonly judge: Judge;
  /** The longitude and the latitude of each point that stops the traveller. */
  private readonly barriers: Column<Float64Array> = new Column(Float64Array);
  /** The roads whose verdict the rest of the file may change. */
  private readonly unclassed: Column<Int32Array> = new Column(Int32Array);
  private readonly ifLetters: Map<number, Way | undefined> = new Map();
  private isOpenStreetMap: boolean = false;

  constructor(private readonly settings: Settings) {
    this.roads = new Roads(settings.weight !== undefined);
    this.judge = new Judge(settings, this.doubts);
  }

  /** Adds a collection, a feature, a geometry, or an array of such. */
  add(value: unknown, feature: Feature = BARE, depth: number = 0): void {
    if (depth > MAX_DEPTH) throw new RangeError(TOO_DEEP);
    if (typeof value !== 'object' || value === null)
      throw new RangeError(`${show(value)} is not a GeoJSON object`);
    if (Array.isArray(value)) return this.addFeatures(value, depth);
    const object = value as Record<string, unknown>;
    switch (object.type) {
      case 'FeatureCollection':
        return this.addFeatures(arrayOf('"features"', object.features), depth);
      case 'Feature':
        if (object.geometry === undefined) throw new RangeError('a Feature has no "geometry"');
        if (object.geometry === null) return this.doubts.add('notLine', 'null');
        return this.add(
          object.geometry,
          { tags: tagsOf(object.properties ?? NO_TAGS), id: object.id },
          depth + 1,
        );
      case 'GeometryCollection':
        for (const each of arrayOf('"geometries"', object.geometries)) this.add(each, feature, depth + 1);
        return;
      case 'MultiLineString':
        for (const each of linesIn(object.coordinates)) this.addLine(each, feature);
        return;
      case 'LineString':
        for (const each of object.coordinates instanceof LongCoordinates
          ? object.coordinates.lines()
          : [object.coordinates])
          this.addLine(each, feature);
        return;
      default:
        if (NOT_LINES.includes(object.type)) return this.addOther(object, feature);
        throw new RangeError(notGeoJson(object));
    }
  }

  end(): Lines {
    const { doubts, judge, roads, vertices } = this;
    const { profile, join } = this.settings;
    if (judge.directions.usesLetters) {
      for (const [road, way] of this.ifLetters) roads.ways[road] = way;
      for (const kind of ['letters', 'guessedLetters'] as const) doubts.settle(kind);
    }
    if (judge.isExport) {
      for (const road of this.unclassed.take()) roads.ways[road] = undefined;
      doubts.settle('noClass', 'notWay');
    }
    const warnings = doubts.list();
    if (!roads.ways.some(Boolean)) {
      const open = profile === undefined ? '' : ` that is open to the ${profile} profile`;
      throw new RangeError([`there is no LineString or MultiLineString${open}`, ...warnings].join('; '));
    }
    judge.directions.check();

    let points: Int32Array = this.points.take();
    const isOpenStreetMap = this.isOpenStreetMap || judge.isExport;
    if (join) points = new Gaps(points, roads, vertices).close(join);
    // OpenStreetMap's ways meet at their nodes, or not at all.
    else if (join === undefined && !isOpenStreetMap)
      warnings.push(...[new Gaps(points, roads, vertices).doubt() ?? []].flat());
    const barriers = new Set<number>();
    for (let at = 0, { values, length } = this.barriers; at < length; at += 2)
      barriers.add(vertices.find(values[at], values[at + 1]));
    const list = roads.cut(points, vertices.coordinates, barriers);
    return {
      coordinates: vertices.coordinates,
      list,
      restrictions: [],
      origin: { profile, isOpenStreetMap },
      warnings,
    };
  }

  private addFeatures(features: unknown[], depth: number): void {
    let i = 0;
    try {
      for (; i < features.length; i++) this.add(features[i], BARE, depth + 1);
    } catch (error) {
      if (depth === 0 && error instanceof RangeError) error.message = `features[${i}]: ${error.message}`;
      throw error;
    }
  }

  /** Under a profile, a point may be a barrier, and the outline of a square is a way as in OpenStreetMap. */
  private addOther({ type, coordinates }: Record<string, unknown>, feature: Feature): void {
    const { profile } = this.settings;
    const { tags } = feature;
    if (profile && type === 'Point' && isPair(coordinates) && isBarrier(PROFILES[profile], tags)) {
      this.barriers.push(coordinates[0]);
      this.barriers.push(coordinates[1]);
    } else if (
      profile &&
      /Polygon/.test(type as string) &&
      tags.area === 'yes' &&
      classOf(tags) &&
      Array.isArray(coordinates)
    ) {
      for (const ring of type === 'Polygon' ? coordinates : coordinates.flat()) this.addLine(ring, feature);
    } else {
      this.doubts.add('notLine', `a ${type as string}`);
    }
  }

  private addLine(coordinates: unknown, feature: Feature): void {
    const isLong = typeof (coordinates as Iterator<unknown> | null)?.next === 'function';
    const positions = isLong
      ? (coordinates as Iterable<unknown>)
      : arrayOf("a line's coordinates", coordinates);
    const breaks = isSegment(feature.tags) ? breaksOf(feature.tags) : [];
    if (breaks.length === 0) return this.addPiece(positions, 0.5, feature);
    const line = Array.from(positions, checkedPosition);
    for (const [piece, share] of line.length > 1 ? piecesOf(line, breaks) : [])
      this.addPiece(piece, share, feature);
  }

  private addPiece(positions: Iterable<unknown>, share: number, { tags, id }: Feature): void {
    const { points, roads, vertices } = this;
    const { way, ifLetters, hasNoClass } = this.judge.judge(tags, share);
    const isOpen = (way ?? ifLetters?.[0]) !== undefined;
    if (!isOpen && Array.isArray(positions)) return;
    const start = points.length;
    let count = 0;
    for (const each of positions) {
      const [longitude, latitude] = checkedPosition(each, count++);
      checkPointCount(points.length + 1, this.settings);
      const vertex = vertices.vertexAt(longitude, latitude);
      if (points.length === start || points.values[points.length - 1] !== vertex) points.push(vertex);
    }
    if (count < 2) this.doubts.add('notLine', 'a LineString of fewer than two positions');
    if (!isOpen || points.length - start < 2) return void (points.length = start);
    if (hasNoClass) this.unclassed.push(roads.ways.length);
    if (ifLetters) this.ifLetters.set(roads.ways.length, ifLetters[0]);
    roads.add(points.length, way, idsOf(id, tags));
    this.isOpenStreetMap ||= (tags.osm_id ?? tags.osmid ?? tags['@id']) !== undefined;
  }
}

function checkedPosition(position: unknown, at: number): Position {
  if (!isPair(position))
    throw new RangeError(`position ${at} of a line is not two numbers, [longitude, latitude]`);
  if (!isDegrees(position[0], position[1])) throw new RangeError(notDegrees(position[0], position[1]));
  return position;
}

function linesIn(coordinates: unknown): Iterable<unknown> {
  return coordinates instanceof LongCoordinates ? coordinates.lines() : arrayOf('"coordinates"', coordinates);
}

function arrayOf(name: string, value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw new RangeError(`${name} must be an array, not ${show(value)}`);
}

function notGeoJson(object: Record<string, unknown>): string {
  if (object.type === 'Topology') return 'this is TopoJSON; convert it to GeoJSON first';
  if (Array.isArray(object.elements)) return "this is Overpass's own JSON; ask it for [out:xml]";
  if (object.type === undefined && 'attributes' in object)
    return "this is Esri's JSON; ask for f=geojson, or convert it";
  if (object.type === undefined) return 'an object has no "type", and so is not GeoJSON';
  return `the type ${show(object.type)} is not one of GeoJSON's`;
}
