// Where a network comes from: a generator, or a user's files.
import { parseCoordinates, parseGraph, type ReadOptions } from '@pq/graph';
import { generateRoadMap, seededRandom } from '@pq/graph/internal';
import { parseMap, type ProfileName } from '@pq/maps';
import { isMap } from '@pq/maps/internal';
import { coordinateLayout } from './layout.js';
import { MapNetwork } from './map-network.js';
import { Network } from './network.js';

/** A file is read whole, and a browser has no buffer for much more. */
const MAX_FILE_BYTES = 2 ** 30;

export const isCoordinateFile = ({ name }: File): boolean => /\.co(\.gz)?$/i.test(name);

function roads(name: string, nodes: number): Network {
  const { graph, coordinates } = generateRoadMap(nodes, 1);
  return new Network(name, graph, coordinateLayout(graph, coordinates));
}

/** Random rock, smoothed into caves: in each pass, a cell sides with the majority of the nine around it. */
function caves(width: number, height: number): Network {
  const random = seededRandom(1);
  let rock = Array.from({ length: height }, () => Array.from({ length: width }, () => +(random() < 0.45)));
  for (let pass = 0; pass < 6; pass++) {
    const three = (x: number, y: number): number =>
      (rock[y]?.[x - 1] ?? 1) + (rock[y]?.[x] ?? 1) + (rock[y]?.[x + 1] ?? 1);
    rock = rock.map((row, y) => row.map((_, x) => +(three(x, y - 1) + three(x, y) + three(x, y + 1) > 4)));
  }
  const rows = rock.map((row) => row.map((cell) => '.@'[cell]).join(''));
  return new Network(
    'Caves',
    parseGraph(['type octile', `height ${height}`, `width ${width}`, 'map', ...rows].join('\n')),
  );
}

export const SAMPLES = {
  town: (): Network => roads('Town', 97 ** 2),
  city: (): Network => roads('City', 505 ** 2),
  caves: (): Network => caves(280, 190),
};

export type Sample = keyof typeof SAMPLES;

function contentOf(file: File): Promise<ArrayBuffer> {
  if (file.size > MAX_FILE_BYTES)
    throw new RangeError(`${file.name} is over 1 GiB; pq route reads larger files`);
  if (/\.scen$/i.test(file.name))
    throw new RangeError(`${file.name} is a list of queries; open its .map file`);
  return file.arrayBuffer().catch(() => {
    throw new RangeError(`${file.name} cannot be read; if it is a folder, open a file from inside it`);
  });
}

/** How to read a graph, and whom a road map is for. */
export type FileOptions = ReadOptions & { profile?: ProfileName; fastest?: boolean };

/** Reads a road map, or a graph with or without its coordinates. */
export async function readFiles(
  files: File[],
  { profile, fastest, ...options }: FileOptions,
): Promise<Network> {
  const [graphFile, ...moreGraphs] = files.filter((file) => !isCoordinateFile(file));
  const [placeFile, ...morePlaces] = files.filter(isCoordinateFile);
  if (moreGraphs.length + morePlaces.length > 0)
    throw new RangeError(
      `${files.map(({ name }) => name).join(', ')}: open one graph at a time, with one .co file at most`,
    );
  const { name } = graphFile;
  const content = new Uint8Array(await contentOf(graphFile));
  const isRoadMap = isMap(content.subarray(0, 2 ** 16), name);
  if (isRoadMap && placeFile) throw new RangeError(`${placeFile.name}: ${name} has positions of its own`);
  if (isRoadMap) return new MapNetwork(name, parseMap(content, { name, profile, fastest }));
  const graph = parseGraph(content, { ...options, name });
  const coordinates = placeFile && parseCoordinates(await contentOf(placeFile), { name: placeFile.name });
  return new Network(name, graph, coordinates && coordinateLayout(graph, coordinates));
}
