import { badType, checkFunction, checkNonNegative, checkOptions, type OptionNames } from '@pq/core/internal';
import type { Graph } from '@pq/graph';
import { checkMatrixSize } from '@pq/graph/internal';
import { buildLinks, Router } from '@pq/hierarchy/internal';
import { GeoJsonLines } from './files/geojson/lines.js';
import { buildNetwork } from './network/build.js';
import type { Measure, Network } from './network/network.js';
import { type MapOptions, settingsOf } from './options.js';
import { checkPair, checkPosition, checkPositions, metersBetween, type Position } from './position.js';
import { type Contents, preparedBytes, tooOld } from './prepared.js';
import type { ProfileName } from './profiles.js';
import { roadsToAvoid } from './route/avoid.js';
import { Planner } from './route/planner.js';
import { ALL_CLOSED, type NoRoute, whyApart, whyOffRoad } from './route/reasons.js';
import type { Matrix } from './route/router.js';
import type { Limits } from './route/snapper.js';
import type { Spot } from './route/spot.js';

/** A GeoJSON feature: the way from one point on a road to another. */
export interface Route {
  type: 'Feature';
  properties: {
    cost: number;
    meters: number;
    /** The travel time, if the map `hasSeconds`. It allows for no traffic, and no time for turns. */
    seconds?: number;
    /** How many metres the start and the end are from the positions that were asked for. These are not counted. */
    snapped: [from: number, to: number];
  };
  geometry: { type: 'LineString'; coordinates: Position[] };
}

/** A row for each source, with Infinity for no route. */
export interface Table {
  meters: Float64Array[];
  /** Missing on a map with no profile. */
  seconds?: Float64Array[];
}

/** A GeoJSON feature: the roads that are within `cost`, and their total length. */
export interface Reach {
  type: 'Feature';
  properties: { cost: number; meters: number };
  geometry: { type: 'MultiLineString'; coordinates: Position[][] };
}

export interface SnapOptions {
  /** How many metres a position may be from a road. Default: 5,000, or the map's mean segment if that is longer. */
  maxSnap?: number | undefined;
  /**
   * Roads that are closed for this question: a way by its id, or the stretch between two junctions that is nearest to a
   * position. One that is not on the map is a `RangeError`. A prepared map then makes a plain search.
   */
  avoid?: readonly (number | readonly number[])[] | undefined;
}

export interface MatrixOptions extends SnapOptions {
  /** Called as the rows are done. */
  onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface PrepareOptions {
  /** Called now and then with how much of the work is done. */
  onProgress?: ((done: number, total: number) => void) | undefined;
}

const WHEN_READ = { wayOut: 'give it when the map is read' };
const READ_OPTIONS: OptionNames = {
  ...Object.fromEntries(['profile', 'fastest', 'weight', 'oneway', 'join'].map((name) => [name, WHEN_READ])),
  restrictions: { ...WHEN_READ, harmless: true },
};
const QUESTION_OPTIONS: OptionNames = {
  ...READ_OPTIONS,
  maxSnap: true,
  avoid: true,
  onProgress: false,
  cutoff: { wayOut: 'compare the cost, or use within', harmless: Infinity },
  exclude: { wayOut: 'write "avoid"' },
  via: { wayOut: 'ask for a route for each leg' },
  waypoints: { wayOut: 'ask for a route for each leg' },
};

/** These two let the package inside a map, and keep users out. */
export let mapOf: (contents: Contents) => RoadMap;
export let contentsOf: (map: RoadMap) => Contents;

/**
 * Roads and where they lie. A position is `[longitude, latitude]`, and lengths are metres on a sphere of radius 6,371,008.8 m.
 *
 * Each end of a route is the nearest point on a road, unless that is in a tunnel and another is at most 250 m farther.
 * If no route joins the two points, an end at fault moves to a road that leads to or from the main network. It moves by
 * up to 1 km from a scrap: roads cut off from the rest, shorter than 10 km and than a third of the largest part. From a
 * trap, such as a carriageway that leaves the extract, it moves by up to 1 km or 0.5% of the network's length.
 */
export class RoadMap {
  readonly #network: Network;
  readonly #hierarchy: Router | undefined;
  #madePlanner: Planner | undefined;

  static {
    mapOf = (contents): RoadMap => new RoadMap(contents);
    contentsOf = (map): Contents => {
      if (!(map instanceof RoadMap)) throw badType('map', map, 'a RoadMap');
      return { network: map.#network, hierarchy: map.#hierarchy };
    };
  }

  private constructor(contents: Contents) {
    if (contents?.network === undefined)
      throw new TypeError(
        'a RoadMap has no public constructor; use RoadMap.fromGeoJSON, parseMap or readMap',
      );
    this.#network = contents.network;
    this.#hierarchy = contents.hierarchy;
  }

  /** The lines of a collection, a feature or a geometry. They lead both ways unless `oneway` says otherwise. O(n log n). */
  static fromGeoJSON(geoJSON: object, options: MapOptions = {}): RoadMap {
    const settings = settingsOf(options);
    if (typeof geoJSON !== 'object' || geoJSON === null || ArrayBuffer.isView(geoJSON))
      throw badType(
        'geoJSON',
        geoJSON,
        'a GeoJSON object; text and bytes go to parseMap, and a path to readMap',
      );
    const lines = new GeoJsonLines(settings);
    lines.add(geoJSON);
    return mapOf({ network: buildNetwork(lines.end(), settings) });
  }

  /**
   * The junctions and dead ends, numbered from 0, and an edge for each road between two. It knows no turn restrictions.
   * Its `warnings` say what the reader had to guess or leave out.
   */
  get graph(): Graph<number> {
    return this.#network.graph;
  }

  /** The profile that chose the roads, if any did. */
  get profile(): ProfileName | undefined {
    return this.#network.origin.profile;
  }

  /** The credit that must go with whatever shows this map's data, if it is known to be OpenStreetMap's. */
  get credit(): string | undefined {
    return this.#network.origin.isOpenStreetMap ? '© OpenStreetMap contributors (ODbL)' : undefined;
  }

  /** What a cost is: the length, the travel time of a map that was read with `fastest`, or what a `weight` gave. */
  get costUnit(): 'meters' | 'seconds' | 'weight' {
    return this.#network.reading.costUnit;
  }

  /** Whether routes have a travel time. They lack it with no profile, and on a map that pq 0.1 prepared. */
  get hasSeconds(): boolean {
    return this.#network.hasSeconds;
  }

  /**
   * The cheapest route between two positions, by A* or by the hierarchy. If there is none, ask `whyNoRoute`.
   * It obeys turn restrictions, and turns round only where no other way on is allowed.
   */
  route(from: readonly number[], to: readonly number[], options: SnapOptions = {}): Route | undefined {
    const trace = this.#planner.route(
      checkPosition('from', from),
      checkPosition('to', to),
      this.#limits(options),
    );
    if (trace === undefined) return undefined;
    const { cost, meters, seconds, coordinates } = trace;
    const snapped: [number, number] = [
      metersBetween(from, coordinates[0]),
      metersBetween(to, coordinates[coordinates.length - 1]),
    ];
    const properties = this.hasSeconds ? { cost, meters, seconds, snapped } : { cost, meters, snapped };
    return { type: 'Feature', properties, geometry: { type: 'LineString', coordinates } };
  }

  /** Why `route` finds nothing or refuses these positions; `undefined` if there is a route. */
  whyNoRoute(from: readonly number[], to: readonly number[], options: SnapOptions = {}): NoRoute | undefined {
    const [start, end, limits] = [checkPair('from', from), checkPair('to', to), this.#limits(options)];
    const { snapper } = this.#planner;
    const reason = whyOffRoad(snapper, start, limits) ?? whyOffRoad(snapper, end, limits);
    if (reason !== undefined || this.#planner.route(start, end, limits) !== undefined) return reason;
    return whyApart(snapper, this.#network, start, end, limits);
  }

  /** The cost of the route from each source to each target: a row for each source, with Infinity for no route. */
  matrix(
    sources: readonly (readonly number[])[],
    targets: readonly (readonly number[])[] = sources,
    options: MatrixOptions = {},
  ): Float64Array[] {
    return this.#matrix(sources, targets, options).costs;
  }

  /** The length and the time of those routes. Where two routes cost exactly the same, `route` may take the other. */
  table(
    sources: readonly (readonly number[])[],
    targets: readonly (readonly number[])[] = sources,
    options: MatrixOptions = {},
  ): Table {
    const { costUnit, hasSeconds } = this;
    if (this.#network.ways === undefined && this.profile) throw tooOld('travel times');
    const along = (measure?: Measure): Matrix => this.#matrix(sources, targets, options, measure);
    if (!hasSeconds) return { meters: costUnit === 'meters' ? along().costs : along('meters').amounts };
    if (costUnit === 'weight') return { meters: along('meters').amounts, seconds: along('seconds').amounts };
    const { costs, amounts } = along(costUnit === 'meters' ? 'seconds' : 'meters');
    return costUnit === 'meters' ? { meters: costs, seconds: amounts } : { meters: amounts, seconds: costs };
  }

  /** The roads that can be reached for `cost` or less, cut where it runs out. Far from any road, there are none. */
  within(from: readonly number[], cost: number, options: SnapOptions = {}): Reach {
    checkNonNegative('cost', cost);
    const { lines, meters } = this.#planner.within(checkPosition('from', from), cost, this.#limits(options));
    return {
      type: 'Feature',
      properties: { cost, meters },
      geometry: { type: 'MultiLineString', coordinates: lines },
    };
  }

  /** A map with the same answers, which a contraction hierarchy gives far sooner. It takes as long as a few hundred searches. */
  prepare(options: PrepareOptions = {}): RoadMap {
    const { onProgress } = checkOptions(options, {
      ...READ_OPTIONS,
      onProgress: true,
      avoid: { wayOut: 'give it to route, or close the roads with a weight' },
      signal: { wayOut: "prepareMap, from '@pq/maps/node', can be stopped" },
    });
    if (onProgress !== undefined) checkFunction('onProgress', onProgress);
    if (this.#hierarchy !== undefined) return this;
    const { rows } = this.#network.turns;
    return mapOf({ network: this.#network, hierarchy: new Router(buildLinks(rows, onProgress), rows) });
  }

  /** The contents of a `.pqh` file, which `parseMap` and `readMap` open. A map that is not prepared is prepared for it. */
  toBytes(): Uint8Array {
    return preparedBytes(this.#network, this.prepare().#hierarchy as Router);
  }

  /** The closest point on any road, however far, and the distance to it. */
  nearest(position: readonly number[]): { position: Position; meters: number } {
    const found = this.#spotNear(position).position;
    return { position: found, meters: metersBetween(position, found) };
  }

  /** The node of `graph` at the nearer end of the closest road. */
  nodeNear(position: readonly number[]): number {
    const { share, tail, head } = this.#spotNear(position);
    return share <= 0.5 ? tail : head;
  }

  /** Where a node of `graph` lies. */
  positionOf(node: number): Position {
    return this.#network.geometry.positionOf(this.graph.indexOf(node));
  }

  /** Made for the first question, so that a map which is only saved or drawn needs no index. */
  get #planner(): Planner {
    return (this.#madePlanner ??= new Planner(this.#network, this.#hierarchy));
  }

  #limits(options: SnapOptions): Limits {
    const { snapper } = this.#planner;
    const { maxSnap = snapper.defaultMaxSnap, avoid } = checkOptions(options, QUESTION_OPTIONS);
    checkNonNegative('maxSnap', maxSnap);
    return { maxSnap, closed: roadsToAvoid(avoid, this.#network, snapper, maxSnap) };
  }

  #matrix(sources: unknown, targets: unknown, options: MatrixOptions, measure?: Measure): Matrix {
    const limits = this.#limits(options);
    const { onProgress } = options;
    if (onProgress !== undefined) checkFunction('onProgress', onProgress);
    const [from, to] = [checkPositions('sources', sources), checkPositions('targets', targets)];
    checkMatrixSize(from.length, to.length);
    const matrix = this.#planner.matrix(from, to, limits, measure, onProgress);
    if (this.#hierarchy && !limits.closed) onProgress?.(from.length, from.length);
    return matrix;
  }

  #spotNear(position: readonly number[]): Spot {
    const spot = this.#planner.snapper.closest(checkPosition('position', position), { maxSnap: Infinity });
    if (spot === undefined) throw new RangeError(ALL_CLOSED);
    return spot;
  }
}
