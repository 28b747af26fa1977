import { type Position, RoadMap } from '@pq/maps';
import { drawingOf } from '@pq/maps/internal';
import { readMap } from '@pq/maps/node';
import { seededRandom } from '../workloads/random.js';
import { streetLines } from '../workloads/streets.js';
import type { Round, Trial } from '../workloads/trial.js';
import { originsOf } from './choices.js';
import type { Experiment } from './experiment.js';

type MapCase = { job: 'build' | 'route' } & ({ junctions: number } | { file: string });

/** Reads a network, and gives a way to find the metres between two of its vertices. */
type Build = (network: object) => (from: Position, to: Position) => number;

const PEER = 'geojson-path-finder';
/** A build counts as one operation for each of the map's positions, and as this many routes. */
const ROUTES_PER_BUILD = 16;
/** Two routes are as long as each other if they differ by less than this. */
const SAME_METERS = 0.01;

const ours: Build = (network) => {
  const map = RoadMap.fromGeoJSON(network);
  return (from, to) => map.route(from, to)?.properties.meters ?? NaN;
};

async function theirs(): Promise<Build> {
  type Finder = { findPath(from: object, to: object): { weight: number } | undefined };
  const exports = (await import(/* @vite-ignore */ PEER)).default;
  const PathFinder: new (network: object, options: object) => Finder = exports.default ?? exports;
  const point = (coordinates: Position): object => ({
    type: 'Feature',
    geometry: { type: 'Point', coordinates },
  });
  return (network) => {
    // Both then join the same positions.
    const finder = new PathFinder(network, { tolerance: 1e-7 });
    return (from, to) => 1000 * (finder.findPath(point(from), point(to))?.weight ?? NaN);
  };
}

/** Plain lines that lead both ways, which is all that the peer reads. */
async function linesOf(setting: MapCase): Promise<Position[][]> {
  if ('junctions' in setting) return streetLines(setting.junctions, seededRandom(0));
  const { roadCount, line } = drawingOf(await readMap(setting.file));
  return Array.from({ length: roadCount }, (_, road) => line(road));
}

interface Trip {
  from: Position;
  to: Position;
  meters: number;
}

/** Our routes between random vertices that need no snapping: the peer does not snap. */
function tripsOn(map: RoadMap, vertices: Position[], count: number, random: () => number): Trip[] {
  const trips: Trip[] = [];
  while (trips.length < count) {
    const [from, to] = [0, 1].map(() => vertices[Math.floor(random() * vertices.length)]);
    const route = map.route(from, to, { maxSnap: 0.001 });
    if (route !== undefined) trips.push({ from, to, meters: route.properties.meters });
  }
  return trips;
}

export const maps: Experiment<MapCase> = {
  summary:
    'building a map from GeoJSON, and routes between random vertices: generated streets, or those of FILE',
  unit: { name: 'ms to build, or for a route', nanoseconds: 1e6 },
  takes: ['file', 'sizes', 'operations'],
  defaults: ['road-map'],
  takesSpecs: false,
  peers: { [PEER]: [PEER] },
  cases({ file, sizes }) {
    const origins = originsOf('maps', { file, sizes }, 'junctions', [1000, 20_000]);
    return origins.flatMap((origin) => (['build', 'route'] as const).map((job) => ({ ...origin, job })));
  },
  checkInput: async ({ file }) => void (file && (await readMap(file))),
  async prepare(name, setting, { operations = 2 ** 17 }): Promise<Trial> {
    const build = name === PEER ? await theirs() : ours;
    const lines = await linesOf(setting);
    const vertices = lines.flat();
    const features = lines.map((coordinates) => ({
      type: 'Feature',
      properties: {},
      geometry: { type: 'LineString', coordinates },
    }));
    const network = { type: 'FeatureCollection', features };

    const builds = Math.ceil(operations / vertices.length);
    if (setting.job === 'build') {
      // A map makes its index for the first route, so the time includes one, along a single segment.
      function run(): number {
        let meters = 0;
        for (let i = 0; i < builds; i++) meters += build(network)(vertices[0], vertices[1]);
        return Math.round(meters);
      }
      return { round: (): Round => ({ operations: builds, run }) };
    }

    const find = build(network);
    const map = RoadMap.fromGeoJSON(network);
    const count = ROUTES_PER_BUILD * builds;
    const tripsOf = (seed: number): Trip[] => tripsOn(map, vertices, count, seededRandom(seed));
    const excessOf = ({ from, to, meters }: Trip): number => find(from, to) - meters;
    return {
      round(seed): Round {
        const trips = tripsOf(seed);
        // Of two roads between the same junctions, the peer keeps either, so its route may be the longer. If it is
        // ever the shorter, or missing, the checksums differ.
        const run = (): number => trips.filter((trip) => excessOf(trip) > -SAME_METERS).length;
        return { operations: count, run };
      },
      count(): Record<string, number> {
        const trips = tripsOf(0);
        const excesses = trips.map(excessOf);
        return {
          meanMeters: trips.reduce((sum, { meters }, at) => sum + meters + excesses[at], 0) / count,
          '% longer than ours': (100 * excesses.filter((excess) => excess > SAME_METERS).length) / count,
        };
      },
    };
  },
};
