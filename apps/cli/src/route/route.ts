import type { QueueSpec } from '@pq/core';
import { checkNonNegative } from '@pq/core/internal';
import { dijkstra, shortestPath } from '@pq/graph';
import { summarize } from '@pq/graph/internal';
import { EXIT_NO, printJson } from '../output.js';
import { type Answer, describeAnswer, pathAnswer } from './answers.js';
import { distancesCsv } from './csv.js';
import { checkOnePipe } from './input.js';
import { openNetwork } from './network.js';
import { nodesIn } from './node-lists.js';
import type { Network, RouteOptions } from './options.js';
import { OutFile } from './out-file.js';
import { answerQueries, type SearchOptions } from './queries.js';

/** A prepared file answers these by a plain search of its graph. */
const PLAIN_FLAGS = ['avoid', 'cutoff', 'queue'] as const;

/** `undefined` stands for the default, which needs no catalog, and is the only one that threads can run. */
async function findQueue(name: string = 'hot-queue'): Promise<QueueSpec | undefined> {
  return name === 'hot-queue' ? undefined : (await import('@pq/bench/catalog')).findSpec(name);
}

function checkFlags(
  file: string | undefined,
  { from, queries, workers, cutoff }: RouteOptions,
  queue: QueueSpec | undefined,
): void {
  if (file !== undefined && from === undefined && queries === undefined) {
    throw new RangeError('route needs --from, the node to start at, or --queries, a file of them');
  }
  checkOnePipe({ graph: file, queries });
  if (cutoff !== undefined) checkNonNegative('cutoff', typeof cutoff === 'number' ? cutoff : cutoff.seconds);
  if (workers !== undefined && queries === undefined) throw new RangeError('--workers needs --queries');
  if (workers !== undefined && workers > 1 && queue !== undefined) {
    throw new RangeError(`--queue ${queue.name} runs on one thread, so it cannot have --workers ${workers}`);
  }
}

async function answerOne(
  { graph, hierarchy, findNode }: Network,
  options: RouteOptions,
  search: SearchOptions,
  out: OutFile | undefined,
): Promise<Answer> {
  // Left to itself on the generated network, it goes from corner to corner.
  const from = options.from === undefined ? graph.nodeAt(0) : findNode(options.from);
  const corner = options.from === undefined ? graph.nodeAt(graph.nodeCount - 1) : undefined;
  const to = options.to === undefined ? corner : findNode(options.to);
  if (to !== undefined && out === undefined)
    return pathAnswer(from, to, hierarchy ? hierarchy.path(from, to) : shortestPath(graph, from, to, search));

  // One tree takes less time than opening the file did, and this way its sums are the same on a prepared one.
  const tree = dijkstra(graph, from, search);
  await out?.write(distancesCsv(graph, tree.distances));
  return to === undefined ? { from, ...summarize(tree.distances) } : pathAnswer(from, to, tree.pathTo(to));
}

export async function route(file: string | undefined, options: RouteOptions): Promise<void> {
  const queue = await findQueue(options.queue);
  checkFlags(file, options, queue);
  const { queries, workers, cutoff, json } = options;
  const out =
    options.out === undefined ? undefined : new OutFile(options.out, 'the distances', [file, queries]);
  const plainFlag = PLAIN_FLAGS.find((flag) => options[flag] !== undefined);
  const network = await openNetwork(file, options, plainFlag && `--${plainFlag}`);
  if (network.map) return (await import('./map-route.js')).routeOnMap(network.map, network, options, out);

  if (typeof cutoff === 'object')
    throw new RangeError(`--cutoff ${cutoff.text} is a time, which is for a map; on a graph, give a number`);
  const search = { cutoff, queue, avoid: options.avoid?.flatMap((text) => nodesIn(network, text)) };
  if (queries !== undefined) return answerQueries(network, queries, { ...search, workers, json }, out);

  const answer = await answerOne(network, options, search, out);
  if ('path' in answer && answer.path === null) process.exitCode = EXIT_NO;
  if (json) return printJson({ ...answer, columns: network.graph.columns });
  console.log(`${network.description}\n${describeAnswer(answer)}`);
  if (file === undefined) {
    const pq = process.env.npm_lifecycle_event === 'start' ? 'npm start --' : 'pq';
    console.log(
      `\nTry your own file:  ${pq} route roads.gr.gz --from 1 --to 500\nSee what else:      ${pq} --help`,
    );
  }
}
