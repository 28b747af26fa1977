import type { QueueSpec } from '@pq/core';
import type { Graph, NodeId } from '@pq/graph';
import { partsOf, summarize, type TreeSummary } from '@pq/graph/internal';
import { EVERY_NODE, type QueryList, readQueryList, runBatch } from '@pq/graph/node/internal';
import type { Hierarchy } from '@pq/hierarchy';
import { warnOf } from '../output.js';
import type { OnProgress } from '../progress.js';
import { type Answer, describeAnswer, type PathAnswer, pathAnswer } from './answers.js';
import { pairsCsv } from './csv.js';
import { nameOf, sourceOf } from './input.js';
import type { Network } from './options.js';
import type { OutFile } from './out-file.js';
import { printAnswers, saveAnswers } from './print-answers.js';

export interface SearchOptions {
  cutoff?: number;
  queue?: QueueSpec;
  avoid?: NodeId[];
}

interface QueryOptions extends SearchOptions {
  workers?: number;
  json?: boolean;
}

async function* plainAnswers(
  graph: Graph,
  queries: QueryList,
  { workers, cutoff, queue, avoid }: QueryOptions,
  onProgress: OnProgress,
): AsyncGenerator<Answer> {
  const taskAt = (i: number): { from: number; to?: number } => ({
    from: queries.from[i],
    to: queries.to[i] === EVERY_NODE ? undefined : queries.to[i],
  });
  const options = { workers, cutoff, queue, avoid: avoid?.map((node) => graph.indexOf(node)), onProgress };
  let answered = 0;
  for await (const result of runBatch(partsOf(graph), queries.count, taskAt, options)) {
    const { from, to } = taskAt(answered++);
    if (to === undefined) {
      yield { from: graph.nodeAt(from), ...(result as TreeSummary) };
      continue;
    }
    const path = result as { nodes: number[]; cost: number } | null;
    const named = path && { cost: path.cost, nodes: path.nodes.map((index) => graph.nodeAt(index)) };
    yield pathAnswer(graph.nodeAt(from), graph.nodeAt(to), named ?? undefined);
  }
}

function* preparedAnswers(
  hierarchy: Hierarchy,
  queries: QueryList,
  onProgress: OnProgress,
): Generator<Answer> {
  const { graph } = hierarchy;
  for (let i = 0; i < queries.count; onProgress(++i, queries.count)) {
    const from = graph.nodeAt(queries.from[i]);
    const to = queries.to[i] === EVERY_NODE ? undefined : graph.nodeAt(queries.to[i]);
    yield to === undefined
      ? { from, ...summarize(hierarchy.distancesFrom(from)) }
      : pathAnswer(from, to, hierarchy.path(from, to));
  }
}

/** Prints the answer to every query in a file, in its order, as they come. All nodes are checked before the first search. */
export async function answerQueries(
  { graph, hierarchy, description }: Network,
  file: string,
  options: QueryOptions,
  out: OutFile | undefined,
): Promise<void> {
  const name = nameOf(file);
  const queries = await readQueryList(sourceOf(file), { name, graph });
  warnOf(name, queries.warnings);
  const listing = { description, count: queries.count, json: options.json, describe: describeAnswer };
  const find = (onProgress: OnProgress): Iterable<Answer> | AsyncIterable<Answer> =>
    hierarchy
      ? preparedAnswers(hierarchy, queries, onProgress)
      : plainAnswers(graph, queries, options, onProgress);
  if (out === undefined) return printAnswers(listing, find);
  if (/\.(geo)?json$/i.test(out.path))
    throw new RangeError('on a graph, --out writes CSV; give a name that ends in .csv');
  if (queries.to.slice(0, queries.count).includes(EVERY_NODE))
    throw new RangeError(
      `${name}: --out writes from, to and distance, and some of these queries have no "to"`,
    );
  return saveAnswers(listing, find, out, (answers) =>
    pairsCsv(['distance'], answers as AsyncIterable<PathAnswer>, ({ from, to, distance }) => [
      from,
      to,
      distance,
    ]),
  );
}
