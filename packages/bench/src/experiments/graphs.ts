import { accessSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import type { QueueSpec } from '@pq/core';
import { dijkstra as search, type Graph, shortestPath } from '@pq/graph';
import { generateRoads, partsOf } from '@pq/graph/internal';
import { readGraph } from '@pq/graph/node';
import { catalog, findSpec } from '../catalog.js';
import { ROUTE_PEERS, type Searcher } from '../contenders/route-peers.js';
import { seededRandom } from '../workloads/random.js';
import { treeTrial } from '../workloads/tree-trial.js';
import { type Round, type Trial, Unsuitable } from '../workloads/trial.js';
import { originsOf } from './choices.js';
import type { Experiment } from './experiment.js';

export type GraphCase = ({ file: string } | { nodes: number }) & { scale?: number };

/** A round searches from enough sources to settle about this many nodes. */
const NODES_PER_ROUND = 2 ** 20;
const PAIRS_PER_TREE = 12;

/** The default queue again, in a process that has searched with every other queue first. */
const AFTER_OTHERS = 'default-after-others';

export async function loadGraph({ scale = 1, ...origin }: GraphCase): Promise<Graph> {
  const graph: Graph = 'file' in origin ? await readGraph(origin.file) : generateRoads(origin.nodes);
  const { weights } = partsOf(graph).rows;
  for (let arc = 0; arc < weights.length; arc++) weights[arc] *= scale;
  return graph;
}

/** A spec that a search must call. Given the tuned hot queue's own, it would run its built-in engine instead. */
export function copyOfSpec(spec: QueueSpec): QueueSpec {
  return { name: spec.name, traits: spec.traits, create: (hints) => spec.create(hints) };
}

function ourSearcher(name: string, graph: Graph): Searcher {
  if (name === AFTER_OTHERS) {
    const small = generateRoads(2500);
    for (const { spec } of catalog) search(small, 1, { queue: copyOfSpec(spec) });
  }
  const queue = name === 'default' || name === AFTER_OTHERS ? undefined : copyOfSpec(findSpec(name));
  if (queue?.traits?.integer && partsOf(graph).rows.weights.some((weight) => weight % 1 > 0)) {
    throw new Unsuitable('it takes whole numbers only');
  }
  return (source) => {
    const { distances } = search(graph, graph.nodeAt(source), { queue });
    return (index) => distances[index];
  };
}

export const dijkstra: Experiment<GraphCase> = {
  summary: 'the whole shortest-path tree of a generated road network, or of FILE',
  unit: { name: 'ms for a search', nanoseconds: 1e6 },
  takes: ['file', 'sizes', 'scales', 'operations'],
  defaults: ['default', AFTER_OTHERS],
  takesSpecs: true,
  peers: { flatqueue: ['flatqueue'], heapify: ['heapify'], 'ngraph.path': ['ngraph.path', 'ngraph.graph'] },
  cases({ file, sizes, scales }) {
    const origins = originsOf('graphs', { file, sizes }, 'nodes', [250_000]);
    if (file !== undefined) accessSync(file);
    return origins.flatMap((origin) => scales?.map((scale) => ({ ...origin, scale })) ?? origin);
  },
  async checkInput({ file }) {
    if (file !== undefined && (await readGraph(file)).nodeCount === 0)
      throw new RangeError(`${file}: the graph is empty, so there is nothing to search`);
  },
  async prepare(name, setting, { operations = NODES_PER_ROUND }): Promise<Trial> {
    const graph = await loadGraph(setting);
    const searcher = Object.hasOwn(ROUTE_PEERS, name)
      ? await ROUTE_PEERS[name](partsOf(graph).rows)
      : ourSearcher(name, graph);
    return treeTrial(searcher, graph.nodeCount, operations);
  },
};

export const paths: Experiment<GraphCase> = {
  summary: 'the path between a random pair of nodes, from one end and from both, generated or of FILE',
  unit: { name: 'ms for a path', nanoseconds: 1e6 },
  takes: ['file', 'sizes', 'operations'],
  defaults: ['default', 'bidirectional'],
  takesSpecs: false,
  peers: { flatqueue: ['flatqueue'], heapify: ['heapify'] },
  cases: dijkstra.cases,
  checkInput: dijkstra.checkInput,
  async prepare(name, setting, { operations = NODES_PER_ROUND }): Promise<Trial> {
    const graph = await loadGraph(setting);
    const options = { bidirectional: name === 'bidirectional' };
    const peer = await ROUTE_PEERS[name]?.(partsOf(graph).rows);
    const costOf = (from: number, to: number): number =>
      peer
        ? peer(from, to)(to)
        : (shortestPath(graph, graph.nodeAt(from), graph.nodeAt(to), options)?.cost ?? Infinity);
    return {
      round(seed): Round {
        const random = seededRandom(seed);
        const anyNode = (): number => Math.floor(random() * graph.nodeCount);
        // One pair may take a hundred times as long as another, so a round needs many.
        const length =
          seed === 1 ? 1 : Math.min(Math.ceil((PAIRS_PER_TREE * operations) / graph.nodeCount), 1000);
        const pairs = Array.from({ length }, () => [anyNode(), anyNode()]);
        const run = (): number =>
          pairs
            .map(([from, to]) => costOf(from, to))
            .reduce((sum, cost) => (cost < Infinity ? sum + cost : sum), 0);
        return { operations: length, run };
      },
    };
  },
};

export const read: Experiment<{ file: string }> = {
  summary: 'reading the gzipped graph FILE, beside unzipping it and nothing more',
  unit: { name: 'ms for the file', nanoseconds: 1e6 },
  takes: ['file'],
  defaults: ['readGraph'],
  takesSpecs: false,
  peers: { gunzip: [] },
  cases({ file }) {
    if (file === undefined) throw new RangeError('the read experiment needs a file');
    accessSync(file);
    return [{ file }];
  },
  async checkInput({ file = '' }) {
    await readGraph(file);
    if (readFileSync(file).toString('hex', 0, 2) !== '1f8b')
      throw new RangeError(`${file}: it is not gzipped, and the read experiment compares with gunzip`);
  },
  async prepare(name, { file }): Promise<Trial> {
    const run = async (): Promise<number> =>
      name === 'gunzip'
        ? gunzipSync(readFileSync(file), { chunkSize: 2 ** 18 }).length
        : (await readGraph(file)).edgeCount;
    return { input: name, round: () => ({ operations: 1, run }) };
  },
};
