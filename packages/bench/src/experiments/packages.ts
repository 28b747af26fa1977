import { readCoordinates } from '@pq/graph/node';
import { Heap } from '@pq/heaps';
import { findSpec } from '../catalog.js';
import { type Guest, type Host, loadHost } from '../contenders/hosts.js';
import { meanRatios } from '../report/summaries.js';
import { island, type Points, townPoints } from '../workloads/places.js';
import { seededRandom } from '../workloads/random.js';
import { type Round, type Trial, Unsuitable } from '../workloads/trial.js';
import type { Experiment } from './experiment.js';

type PackageCase = { package: Host; neighbours?: number };

/** Gives the numbers of the `count` points nearest to a place, nearest first. */
type Search = (x: number, y: number, count: number) => number[];

const OWN = 'own-queue';
/** About how many queue operations a polygon takes. */
const POLYGON_WORK = 1024;
/** Of an island's width. */
const PRECISION = 0.001;

/** Loads a package that has no types, or whose types a user who lacks it should not need. */
const load = <Exports>(name: string): Promise<Exports> => import(/* @vite-ignore */ name);

interface Index {
  add(x: number, y: number): void;
  finish(): void;
}

function indexed<I extends Index>(index: I, { x, y }: Points): I {
  x.forEach((_, i) => index.add(x[i], y[i]));
  index.finish();
  return index;
}

const SEARCHES: Record<string, (points: Points, guest?: Guest) => Promise<Search>> = {
  async flatbush(points, guest) {
    type Flatbush = new (count: number) => Index & { neighbors: Search };
    const { default: Flatbush } = await loadHost<{ default: Flatbush }>('flatbush', guest);
    const index = indexed(new Flatbush(points.x.length), points);
    return (x, y, count) => index.neighbors(x, y, count);
  },
  async geokdbush(points, guest) {
    type Around = (index: Index, ...query: Parameters<Search>) => number[];
    const { around } = await loadHost<{ around: Around }>('geokdbush', guest);
    const { default: KDBush } = await load<{ default: new (count: number) => Index }>('kdbush');
    const index = indexed(new KDBush(points.x.length), points);
    return (x, y, count) => around(index, x, y, count);
  },
  async 'rbush-knn'({ x, y }, guest) {
    type Nearest = (tree: unknown, ...query: Parameters<Search>) => { id: number }[];
    const { default: nearest } = await loadHost<{ default: Nearest }>('rbush-knn', guest);
    const { default: RBush } = await load<{ default: new () => { load(boxes: object[]): unknown } }>('rbush');
    const tree = new RBush().load(
      Array.from(x, (_, id) => ({ minX: x[id], minY: y[id], maxX: x[id], maxY: y[id], id })),
    );
    return (atX, atY, count) => nearest(tree, atX, atY, count).map(({ id }) => id);
  },
};

function searchTrial(search: Search, { x, y }: Points, count: number, operations: number): Trial {
  const queries = Math.ceil(operations / (32 + count));
  return {
    round(seed): Round {
      const random = seededRandom(seed);
      const places = Array.from({ length: queries }, () => {
        const near = Math.floor(x.length * random());
        return [x[near] + 0.01 * random(), y[near] + 0.01 * random()];
      });
      function run(): number {
        let checksum = 0;
        for (const [atX, atY] of places) {
          // By position, since two points may share one. To read every result would cost as much as the search.
          const found = search(atX, atY, count);
          checksum += found.length + x[found[0]] + y[found[found.length >> 1]] + x[found[found.length - 1]];
        }
        return checksum;
      }
      return { operations: queries, run };
    },
  };
}

async function labelTrial(guest: Guest | undefined, operations: number): Promise<Trial> {
  type Label = (polygon: number[][][], precision: number) => { distance: number };
  const { default: label } = await loadHost<{ default: Label }>('polylabel', guest);
  return {
    round(seed): Round {
      const random = seededRandom(seed);
      const polygons = Array.from({ length: Math.ceil(operations / POLYGON_WORK) }, () => [island(random)]);
      const run = (): number => polygons.reduce((sum, each) => sum + label(each, PRECISION).distance, 0);
      return { operations: polygons.length, run };
    },
  };
}

function guestFor(name: string): Guest | undefined {
  if (name === OWN) return undefined;
  if (name === 'heap') return { create: (_, compare) => new Heap(compare), compares: true };
  const spec = findSpec(name);
  if (spec.traits?.monotone || spec.traits?.integer) throw new Unsuitable('it does not take every priority');
  return { create: () => spec.create(), compares: false };
}

async function loadPoints(file: string | undefined): Promise<Points> {
  if (file === undefined) return townPoints(250_000, seededRandom(0));
  // DIMACS gives millionths of a degree.
  const { x, y } = await readCoordinates(file);
  return { x: x.map((each) => each / 1e6), y: y.map((each) => each / 1e6) };
}

export const packages: Experiment<PackageCase> = {
  summary: 'flatbush, geokdbush, rbush-knn and polylabel with their queue swapped; FILE is a DIMACS .co file',
  unit: { name: 'µs for a query or a polygon', nanoseconds: 1000 },
  takes: ['file', 'operations'],
  defaults: ['quick-heap', 'heap'],
  takesSpecs: true,
  peers: { [OWN]: ['flatbush', 'geokdbush', 'kdbush', 'rbush', 'rbush-knn', 'polylabel'] },
  cases: () => [
    ...[1, 10, 1000].map((neighbours) => ({ package: 'flatbush' as const, neighbours })),
    ...[10, 1000].map((neighbours) => ({ package: 'geokdbush' as const, neighbours })),
    ...[10, 100].map((neighbours) => ({ package: 'rbush-knn' as const, neighbours })),
    { package: 'polylabel' },
  ],
  checkInput: async ({ file }) => void (file && (await loadPoints(file))),
  async prepare(name, { package: host, neighbours }, { file, operations = 2 ** 19 }): Promise<Trial> {
    const guest = guestFor(name);
    if (neighbours === undefined) return labelTrial(guest, operations);
    const points = await loadPoints(file);
    return searchTrial(await SEARCHES[host](points, guest), points, neighbours, operations);
  },
  summarize: (cases) =>
    meanRatios(
      [
        ...cases.map((each) => ({ ...each, setting: { job: 'all' } })),
        ...cases.flatMap((each) =>
          each.setting.package === 'flatbush' ? [] : { ...each, setting: { job: 'with a comparator' } },
        ),
      ],
      'job',
    ),
};
