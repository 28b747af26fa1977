import { printable } from '@pq/core/internal';
import type { Graph, NodeId } from '@pq/graph';
import { describeColumns, findNode, generateRoads, partsOf } from '@pq/graph/internal';
import { readGraph } from '@pq/graph/node';
import { isPrepared } from '@pq/hierarchy/detect/internal';
import { isMap } from '@pq/maps/detect/internal';
import { readable, warnOf } from '../output.js';
import { nameOf, openInput } from './input.js';
import { type Contents, mapOptionsOf, type Network, type NetworkOptions } from './options.js';

const GENERATED_NODES = 250_000;
const MAP_FLAGS = [
  ['fastest', '--fastest'],
  ['restrictions', '--no-restrictions'],
  ['oneway', '--oneway'],
  ['allOneway', '--all-oneway'],
  ['join', '--join'],
  ['latLon', '--lat-lon'],
  ['names', '--names'],
] as const;

function describeEdges(graph: Graph): string {
  const count = readable(graph.edgeCount);
  if (!graph.directed) return `${count} two-way edges`;
  const isOneWay = partsOf(graph).rows.heads.length === graph.edgeCount;
  return isOneWay ? `${count} one-way edges` : `${count} edges, which lead as the file says`;
}

function describe(name: string, { graph, map, unserved }: Contents): string {
  const nodes = readable(graph.nodeCount);
  const lines = [
    map
      ? `${name}: ${nodes} junctions, ${readable(graph.edgeCount)} roads${map.profile ? `, by ${map.profile}` : ''}`
      : `${name}: ${nodes} nodes, ${describeEdges(graph)}`,
    graph.columns && `Columns: ${describeColumns(graph.columns)}`,
    map?.credit && `Map data ${map.credit}`,
    map?.profile &&
      !map.hasSeconds &&
      'Prepared by an older pq, with no turn restrictions or times; prepare it again for those',
    unserved && `Its hierarchy cannot serve ${unserved}, so the search is a plain one`,
  ];
  return lines.flatMap((line) => (line ? printable(line) : [])).join('\n');
}

async function read(file: string, options: NetworkOptions): Promise<Contents> {
  const { undirected, format, columns, decimal, maxNodes, maxArcs } = options;
  const input = await openInput(file);
  const { name, start, chunks } = input;
  if (isPrepared(start) || /\.pqh$/i.test(name))
    return (await import('./prepared.js')).openPrepared(input, options);
  if (format !== undefined || !isMap(start, name))
    return {
      graph: await readGraph(chunks, {
        name,
        directed: !undirected,
        format,
        columns,
        decimal,
        maxNodes,
        maxArcs,
      }),
    };
  const map = await (await import('@pq/maps/node')).readMap(chunks, { name, ...mapOptionsOf(options) });
  return { graph: map.graph, map };
}

/** Refuses a flag that would change nothing on this kind of file. */
function checkFlags(name: string, { map }: Contents, options: NetworkOptions): void {
  const { undirected, columns, decimal, profile, maxSnap } = options;
  if (map === undefined && (profile ?? maxSnap) !== undefined)
    throw new RangeError(
      `${name}: --profile and --max-snap are for OpenStreetMap and GeoJSON, and this is a graph`,
    );
  const forMaps = MAP_FLAGS.find(([option]) =>
    option === 'restrictions' ? options[option] === false : options[option] !== undefined,
  );
  if (map === undefined && forMaps)
    throw new RangeError(`${name}: ${forMaps[1]} is for a map, and this is a graph`);
  if (map !== undefined && (columns ?? decimal) !== undefined)
    throw new RangeError(`${name}: --columns and --decimal are for a table, and this is a map`);
  if (map !== undefined && undirected && map.graph.directed)
    throw new RangeError(
      `${name}: --undirected is for a graph file; on a map, --profile foot ignores one-way streets`,
    );
}

/**
 * Reads a graph, a map or a prepared file, perhaps from standard input; with no file, generates a network.
 * `plainFlag` is a flag in use that no hierarchy can serve.
 */
export async function openNetwork(
  file: string | undefined,
  options: NetworkOptions,
  plainFlag?: string,
): Promise<Network> {
  if (file === undefined && (options.format ?? options.columns ?? options.decimal) !== undefined)
    throw new RangeError('--format, --columns and --decimal need a file; - is standard input');
  const name = file === undefined ? 'A generated road network' : nameOf(file);
  let contents: Contents =
    file === undefined ? { graph: generateRoads(GENERATED_NODES) } : await read(file, options);
  checkFlags(name, contents, options);
  const { graph, hierarchy } = contents;
  if (plainFlag !== undefined && hierarchy) contents = { graph, unserved: plainFlag };
  warnOf(name, graph.warnings);

  function nodeFor(word: string): NodeId {
    try {
      return findNode(graph, word);
    } catch (cause) {
      throw new RangeError(`${name}: ${(cause as Error).message}`, { cause });
    }
  }

  return { ...contents, name, findNode: nodeFor, description: describe(name, contents) };
}
