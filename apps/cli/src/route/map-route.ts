// `pq route` on a map, where the ends are positions and distances are metres.
import type { Position, Reach, RoadMap, Route, SnapOptions } from '@pq/maps';
import type { Cutoff } from '../arguments.js';
import { complain, EXIT_NO, printJson, readable, warnOf } from '../output.js';
import { pairsCsv } from './csv.js';
import type { Network, RouteOptions } from './options.js';
import type { OutFile } from './out-file.js';
import { readPlaces } from './places.js';
import { doubtsOfSnap, parseAvoided, parsePosition } from './positions.js';
import { printAnswers, saveAnswers } from './print-answers.js';

interface MapAnswer {
  from: Position | null;
  to: Position | null;
  distance: number | null;
  /** Only where the map has times. */
  seconds?: number | null | undefined;
  path: Position[] | null;
}

/** Whole metres, which is as well as a map knows them. */
const metres = (length: number): string => `${readable(Math.round(length))} m`;

function duration(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  if (seconds < 90) return `${Math.round(seconds)} s`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

const ADJECTIVES = { meters: 'shortest', seconds: 'fastest', weight: 'cheapest' };

/** A cutoff as a cost. A time must have its unit, and a length none. */
function costOf(map: RoadMap, cutoff: Cutoff = Infinity): number {
  const isTime = typeof cutoff !== 'number';
  if (isTime === (map.costUnit === 'seconds') || cutoff === Infinity) return isTime ? cutoff.seconds : cutoff;
  throw new RangeError(
    isTime
      ? `--cutoff ${cutoff.text} is a time, which needs --fastest; otherwise give metres`
      : `on the fastest routes, --cutoff ${cutoff} needs its unit: ${cutoff}s, ${cutoff}min or ${cutoff}h`,
  );
}

/** One run of the command on a map. */
class Trips {
  private readonly limit: number;
  private readonly question: SnapOptions;

  constructor(
    private readonly map: RoadMap,
    private readonly network: Network,
    private readonly options: RouteOptions,
    private readonly out: OutFile | undefined,
  ) {
    this.limit = costOf(map, options.cutoff);
    this.question = { maxSnap: options.maxSnap, avoid: parseAvoided(map, options.avoid, options.latLon) };
  }

  async one(from: Position, to: Position): Promise<void> {
    const route = this.find(from, to);
    if (route === undefined) {
      this.explain(from, to);
    } else {
      warnOf(this.network.name, doubtsOfSnap(this.map, [from, to], route, this.options.avoid !== undefined));
      await this.out?.write([`${this.geoJsonOf(route)}\n`]);
    }
    const answer = this.answerOf(from, to, route);
    this.say(answer, this.describe(answer));
  }

  async reach(from: Position): Promise<void> {
    const reach = this.map.within(from, this.limit, this.question);
    const { meters } = reach.properties;
    if (this.map.whyNoRoute(from, from, this.question)) this.explain(from, from);
    else await this.out?.write([`${this.geoJsonOf(reach)}\n`]);
    this.say({ from, meters }, `From ${from.join()}: ${metres(meters)} of road in reach`);
  }

  async many(file: string): Promise<void> {
    const { map, out, options } = this;
    const { positions } = await readPlaces(map, file, 'queries', options);
    const count = positions.length / 2;
    // A road to avoid that is not on the map must be refused before anything is printed.
    map.matrix([], [], this.question);
    const answerAt = (i: number): MapAnswer => {
      const [from, to] = [positions[2 * i], positions[2 * i + 1]];
      return this.answerOf(from, to, from && to ? this.find(from, to) : undefined);
    };
    const listing = {
      description: this.network.description,
      count,
      json: options.json,
      describe: this.describe,
    };
    function* answers(onProgress: (done: number, total: number) => void): Generator<MapAnswer> {
      for (let i = 0; i < count; onProgress(++i, count)) yield answerAt(i);
    }
    if (out === undefined) return printAnswers(listing, answers);
    const asCsv = (all: AsyncIterable<MapAnswer>): AsyncIterable<string> =>
      pairsCsv(['meters', 'seconds'], all, ({ from, to, distance, seconds }) => [
        from,
        to,
        distance,
        seconds,
      ]);
    return saveAnswers(
      listing,
      answers,
      out,
      /\.(geo)?json$/i.test(out.path) ? (all): AsyncIterable<string> => this.collectionOf(all) : asCsv,
    );
  }

  private find(from: Position, to: Position): Route | undefined {
    const route = this.map.route(from, to, this.question);
    return route && route.properties.cost <= this.limit ? route : undefined;
  }

  private answerOf(from: Position | null, to: Position | null, route: Route | undefined): MapAnswer {
    const { meters = null, seconds = this.map.hasSeconds ? null : undefined } = route?.properties ?? {};
    return { from, to, distance: meters, seconds, path: route?.geometry.coordinates ?? null };
  }

  private readonly describe = ({ from, to, distance, seconds }: MapAnswer): string => {
    const time = typeof seconds === 'number' ? ` in ${duration(seconds)}` : '';
    const found =
      distance === null
        ? 'no route'
        : `${metres(distance)}${time}, by the ${ADJECTIVES[this.map.costUnit]} route`;
    return `From ${from?.join() ?? 'no position'} to ${to?.join() ?? 'no position'}: ${found}`;
  };

  /** The credit goes in the file, since that is what gets passed on. */
  private geoJsonOf(feature: Route | Reach): string {
    return JSON.stringify({
      ...feature,
      properties: { ...feature.properties, attribution: this.map.credit },
    });
  }

  /** A feature for each query. One with no route has no geometry. */
  private async *collectionOf(answers: AsyncIterable<MapAnswer>): AsyncGenerator<string> {
    let mark = '';
    yield '{"type":"FeatureCollection","features":[\n';
    for await (const { from, to, distance, seconds, path } of answers) {
      const properties = { from, to, meters: distance, seconds, attribution: this.map.credit };
      yield (
        mark +
        JSON.stringify({
          type: 'Feature',
          properties,
          geometry: path && { type: 'LineString', coordinates: path },
        })
      );
      mark = ',\n';
    }
    yield '\n]}\n';
  }

  private say(answer: object, text: string): void {
    if (this.options.json) printJson(answer);
    else console.log(`${this.network.description}\n${text}`);
  }

  private explain(from: Position, to: Position): void {
    const { cutoff, latLon } = this.options;
    const reason = this.map.whyNoRoute(from, to, this.question);
    const flag = reason?.code !== 'swapped' ? '' : latLon ? '; leave out --lat-lon' : '; or give --lat-lon';
    complain(
      reason
        ? reason.message + flag
        : `the route is longer than --cutoff ${typeof cutoff === 'object' ? cutoff.text : cutoff}`,
    );
    process.exitCode = EXIT_NO;
  }
}

export async function routeOnMap(
  map: RoadMap,
  network: Network,
  options: RouteOptions,
  out: OutFile | undefined,
): Promise<void> {
  const { queries, from, to, latLon } = options;
  if (options.queue !== undefined)
    throw new RangeError(`${network.name}: --queue is for a graph file, and this is a map`);
  if (queries === undefined && /\.csv$/i.test(out?.path ?? ''))
    throw new RangeError(
      'on a map, --out writes GeoJSON, or CSV with --queries; give a name that ends in .geojson',
    );
  const trips = new Trips(map, network, options, out);
  if (queries !== undefined) return trips.many(queries);
  const start = parsePosition(map, '--from', from as string, latLon);
  return to === undefined ? trips.reach(start) : trips.one(start, parsePosition(map, '--to', to, latLon));
}
