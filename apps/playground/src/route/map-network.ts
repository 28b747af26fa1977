// A road map from OpenStreetMap or GeoJSON. Its ends are positions, and may lie in the middle of a road.
import type { Position, RoadMap } from '@pq/maps';
import { drawingOf } from '@pq/maps/internal';
import type { Layout, Point } from './layout.js';
import { Network, type Trip } from './network.js';

const TRAVELLERS = { car: 'by car', bike: 'by bike', foot: 'on foot' };

/** Turns positions into points with north at the top, and back. */
class Plane {
  private readonly squeeze: number;

  constructor(private readonly bounds: [west: number, south: number, east: number, north: number]) {
    // A degree of longitude narrows towards the poles.
    this.squeeze = Math.cos(((bounds[1] + bounds[3]) / 360) * Math.PI);
  }

  pointAt([longitude, latitude]: Position): Point {
    return [this.squeeze * (longitude - this.bounds[0]), this.bounds[3] - latitude];
  }

  positionAt(x: number, y: number): Position {
    return [this.bounds[0] + x / this.squeeze, this.bounds[3] - y];
  }
}

function layoutOf(map: RoadMap, plane: Plane): Layout {
  const { bounds, roadCount, line } = drawingOf(map);
  const [x, y] = [new Float64Array(map.graph.nodeCount), new Float64Array(map.graph.nodeCount)];
  for (let node = 0; node < x.length; node++) [x[node], y[node]] = plane.pointAt(map.positionOf(node));
  const starts = new Int32Array(roadCount + 1);
  const points: number[] = [];
  for (let road = 0; road < roadCount; road++) {
    for (const position of line(road)) points.push(...plane.pointAt(position));
    starts[road + 1] = points.length;
  }
  const [width, height] = plane.pointAt([bounds[2], bounds[1]]);
  return { x, y, width, height, isGrid: false, lines: { starts, points: Float64Array.from(points) } };
}

function parsePosition(text: string): Position {
  const parts = text.split(',').map((part) => (part.trim() === '' ? NaN : Number(part)));
  if (parts.length === 2 && parts.every(Number.isFinite)) return parts as Position;
  throw new RangeError(
    `${JSON.stringify(text)} is not a position; write longitude,latitude, such as 1.52,42.51`,
  );
}

const written = (position: Position): string => position.map((degrees) => +degrees.toFixed(6)).join(',');

export class MapNetwork extends Network {
  private readonly plane: Plane;

  constructor(
    name: string,
    readonly map: RoadMap,
  ) {
    const plane = new Plane(drawingOf(map).bounds);
    super(name, map.graph, layoutOf(map, plane));
    this.plane = plane;
  }

  get facts(): string[] {
    const { profile, costUnit, credit } = this.map;
    const sought = `${costUnit === 'seconds' ? 'fastest' : 'shortest'} ${profile ? TRAVELLERS[profile] : 'on any line'}`;
    return credit ? [sought, credit] : [sought];
  }

  override nameAt(index: number): string {
    return written(this.map.positionOf(index));
  }

  override find(text: string): number {
    return this.map.nodeNear(parsePosition(text));
  }

  override nameNear(x: number, y: number): string {
    const [longitude, latitude] = this.plane.positionAt(x, y);
    const within = (degrees: number, most: number): number => Math.max(-most, Math.min(degrees, most));
    return written(this.map.nearest([within(longitude, 180), within(latitude, 90)]).position);
  }

  override pointOf(text: string): Point {
    return this.plane.pointAt(this.map.nearest(parsePosition(text)).position);
  }

  /** The line and its length are the map's own. The searches are compared between the junctions nearest to its ends. */
  override trip(from: string, to: string): Trip {
    const [start, end] = [parsePosition(from), parsePosition(to)];
    const obstacle = this.map.whyNoRoute(start, end)?.message;
    if (obstacle !== undefined) return { searches: [], cost: undefined, path: [], line: [], obstacle };
    const { properties, geometry } = this.map.route(start, end) as NonNullable<ReturnType<RoadMap['route']>>;
    const line = geometry.coordinates.map((position) => this.plane.pointAt(position));
    const { cost, meters, seconds, snapped: moves } = properties;
    const [first, last] = [0, -1].map((at) => String(geometry.coordinates.at(at)));
    return { ...super.trip(first, last), cost, meters, seconds, moves, line };
  }
}
