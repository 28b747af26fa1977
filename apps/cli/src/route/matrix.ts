import { printable } from '@pq/core/internal';
import { distanceMatrix } from '@pq/graph/node';
import type { Position, RoadMap, Table } from '@pq/maps';
import { print, readable, warnOf } from '../output.js';
import { withProgress } from '../progress.js';
import { type End, gridCsv, pairsCsv } from './csv.js';
import { checkOnePipe } from './input.js';
import { openNetwork } from './network.js';
import { readNodes } from './node-lists.js';
import type { Network, NetworkOptions } from './options.js';
import { OutFile } from './out-file.js';

interface MatrixOptions extends NetworkOptions {
  sources: string;
  targets?: string;
  avoid?: string[];
  pairs?: boolean;
  nearest?: boolean;
  out?: string;
  workers?: number;
  json?: boolean;
}

/** Its fields are those of the JSON. */
interface Matrix {
  sources: End[];
  targets: End[];
  sourceNames?: string[] | undefined;
  targetNames?: string[] | undefined;
  distances: Float64Array[];
  seconds?: Float64Array[] | undefined;
}

async function readEnds<T>(
  { sources, targets }: MatrixOptions,
  read: (file: string) => Promise<T>,
): Promise<[T, T]> {
  const from = await read(sources);
  return [from, targets === undefined ? from : await read(targets)];
}

async function measureGraph({ graph, hierarchy, name }: Network, options: MatrixOptions): Promise<Matrix> {
  if (options.avoid) throw new RangeError(`${name}: in a matrix, --avoid is for a map, and this is a graph`);
  const [sources, targets] = await readEnds(options, (file) => readNodes(graph, file));
  const distances =
    hierarchy?.matrix(sources, targets) ??
    (await withProgress('searching', (onProgress) =>
      distanceMatrix(graph, sources, targets, { workers: options.workers, onProgress }),
    ));
  return { sources, targets, distances };
}

async function measureMap(map: RoadMap, { name }: Network, options: MatrixOptions): Promise<Matrix> {
  const [{ readPlaces }, { parseAvoided }] = await Promise.all([
    import('./places.js'),
    import('./positions.js'),
  ]);
  const { maxSnap, latLon, pairs, nearest, json } = options;
  const avoid = parseAvoided(map, options.avoid, latLon);
  const [from, to] = await readEnds(options, (file) => readPlaces(map, file, 'positions', options));
  const [sources, targets] = [from, to].map(({ positions }) => positions.filter(Boolean) as Position[]);
  if ((pairs || nearest) && map.profile && !map.hasSeconds)
    warnOf(name, [
      'it was prepared by an older pq, and has no travel times; prepare the original file again',
    ]);
  const needsTable = map.costUnit !== 'meters' || (map.hasSeconds && (pairs || nearest || json));
  const { meters, seconds } = await withProgress('searching', (onProgress): Table => {
    const question = { maxSnap, avoid, onProgress };
    return needsTable
      ? map.table(sources, targets, question)
      : { meters: map.matrix(sources, targets, question) };
  });

  /** Puts back the rows and the columns of the places that have no position. */
  function withGaps(rows: Float64Array[]): Float64Array[] {
    if (sources.length === from.positions.length && targets.length === to.positions.length) return rows;
    let row = 0;
    return from.positions.map((source) => {
      const cells = (source ? rows[row++] : []).values();
      return Float64Array.from(to.positions, (target) =>
        target ? (cells.next().value ?? Infinity) : Infinity,
      );
    });
  }
  return {
    sources: from.positions,
    targets: to.positions,
    sourceNames: from.names,
    targetNames: to.names,
    distances: withGaps(meters),
    seconds: seconds && withGaps(seconds),
  };
}

/** By source: its nearest target, the first of equals, or `null`. In a list against itself, that is another place. */
function nearestTargets(
  { distances, seconds }: Matrix,
  { map }: Network,
  { targets }: MatrixOptions,
): (number | null)[] {
  return (map?.costUnit === 'seconds' && seconds ? seconds : distances).map((row, source) => {
    let [nearest, least]: [number | null, number] = [null, Infinity];
    row.forEach((cost, target) => {
      if (cost < least && (targets !== undefined || target !== source)) [nearest, least] = [target, cost];
    });
    return nearest;
  });
}

/** A row at a time, since the whole may be longer than a string can be. */
function* matrixJson(
  { distances, seconds, ...ends }: Matrix,
  nearest: (number | null)[] | undefined,
): Generator<string> {
  yield JSON.stringify({ ...ends, nearest }).slice(0, -1);
  for (const [field, rows] of Object.entries({ distances, seconds })) {
    if (rows === undefined) continue;
    yield `,"${field}":[`;
    for (const [i, row] of rows.entries()) yield `${i === 0 ? '' : ','}${JSON.stringify(Array.from(row))}`;
    yield ']';
  }
  yield '}\n';
}

function matrixCsv(
  table: Matrix,
  isMap: boolean,
  pairs: boolean | undefined,
  nearest: (number | null)[] | undefined,
): AsyncIterable<string> {
  const { distances, seconds } = table;
  const [sources, targets] = [table.sourceNames ?? table.sources, table.targetNames ?? table.targets];
  if (!pairs && !nearest) return gridCsv(sources, targets, distances);
  function* chosen(): Generator<[number, number]> {
    for (const i of sources.keys())
      for (const j of nearest ? [nearest[i] ?? -1] : targets.keys()) yield [i, j];
  }
  return pairsCsv(isMap ? ['meters', 'seconds'] : ['distance'], chosen(), ([i, j]) => [
    sources[i],
    targets[j] ?? null,
    distances[i][j],
    seconds?.[i][j],
  ]);
}

export async function matrix(file: string, options: MatrixOptions): Promise<void> {
  const { sources, targets, json } = options;
  checkOnePipe({ graph: file, sources, targets });
  const out =
    options.out === undefined ? undefined : new OutFile(options.out, 'the matrix', [file, sources, targets]);
  const network = await openNetwork(file, options);
  const { map } = network;
  const table = await (map ? measureMap(map, network, options) : measureGraph(network, options));
  const nearest = options.nearest ? nearestTargets(table, network, options) : undefined;
  const csv = (): AsyncIterable<string> => matrixCsv(table, map !== undefined, options.pairs, nearest);
  await out?.write(csv());
  if (json) return print(matrixJson(table, nearest));
  if (out === undefined) return print(csv());
  const count = readable(table.sources.length);
  const what = nearest
    ? `the nearest target of ${count} sources`
    : `${count} by ${readable(table.targets.length)} distances`;
  console.log(`${network.description}\nWrote ${what} to ${printable(out.path)}`);
}
