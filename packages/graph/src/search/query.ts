import type { QueueSpec } from '@pq/core';
import {
  badType,
  checkFunction,
  checkNonNegative,
  checkOptions,
  checkSpec,
  type OptionNames,
  show,
} from '@pq/core/internal';
import type { Graph } from '../graph/graph.js';
import type { NodeId } from '../graph/names.js';
import type { QueueOption } from './queue-option.js';

export interface DijkstraOptions extends QueueOption {
  /** Nodes farther than this are left unreached; those at exactly this distance are reached. */
  cutoff?: number;
  /** Nodes that no path may start at, pass or end at. */
  avoid?: readonly NodeId[] | ReadonlySet<NodeId>;
  /** An edge's weight for this query, given its position in the input and its weight in the graph. Infinity closes it. */
  weight?(edge: number, weight: number): number;
}

/** What a search is asked, with nodes by their indexes. */
export interface Query {
  /** No two are the same, and none is avoided. */
  sources: number[];
  /** By source: what a path has cost when it starts there. Default: 0. */
  startCosts?: number[];
  /** It ends at the nearest of these. Without them, it reaches all that it can. */
  targets?: number[];
  /** By target: what it costs to end there. Only A* knows of it. Default: 0. */
  endCosts?: number[];
  avoided?: number[];
  cutoff: number;
  /** It gives only weights of 0 or more. */
  weight?(edge: number, weight: number): number;
  /** The largest finite weight that it has given so far. */
  heaviest?: number;
  queue?: QueueSpec;
}

const wayOut = 'direction belongs to the graph: give `directed` to Graph.fromEdges or readGraph';

/** A search cannot change the graph's direction, but one object of options may serve both. */
export function directionNames(directed: boolean): OptionNames {
  return { directed: { wayOut, harmless: directed }, undirected: { wayOut, harmless: !directed } };
}

const [ON_UNDIRECTED, ON_DIRECTED] = [false, true].map((directed): OptionNames => ({
  ...directionNames(directed),
  cutoff: true,
  avoid: true,
  weight: true,
  heuristic: false,
  bidirectional: false,
  queue: false,
  onReached: true,
  closest: { wayOut: 'only `search` has it; give it graph.edgesFrom as neighbors' },
}));

/** The index of each node in a list. */
export function indexesOf<N extends NodeId>(graph: Graph<N>, name: string, nodes: Iterable<N>): number[] {
  if (typeof nodes !== 'object' || !nodes?.[Symbol.iterator]) throw badType(name, nodes, 'a list of nodes');
  return Array.from(nodes, (node) => graph.indexOf(node));
}

/** The indexes of one node or of several, each once, without those that are avoided. */
export function endsOf<N extends NodeId>(
  graph: Graph<N>,
  nodes: N | readonly N[],
  avoided: number[] | undefined,
): number[] {
  if (!Array.isArray(nodes) && avoided === undefined) return [graph.indexOf(nodes as N)];
  const indexes = new Set([nodes].flat().map((node) => graph.indexOf(node as N)));
  for (const index of avoided ?? []) indexes.delete(index);
  return [...indexes];
}

function addWeight(query: Query, weight: NonNullable<Query['weight']>): void {
  checkFunction('weight', weight);
  let heaviest = (query.heaviest = 0);
  query.weight = (edge, usual): number => {
    const value = weight(edge, usual);
    if (typeof value !== 'number' || !(value >= 0)) {
      throw new (typeof value === 'number' ? RangeError : TypeError)(
        `weight gave ${show(value)} for edge ${edge}; it must give a number of 0 or more, or Infinity to close the edge`,
      );
    }
    if (value > heaviest && value < Infinity) query.heaviest = heaviest = value;
    return value;
  };
}

/** Checks a search's arguments, and turns its nodes into indexes. It has no targets yet. */
export function queryFrom<N extends NodeId>(
  graph: Graph<N>,
  from: N | readonly N[],
  options: DijkstraOptions,
): Query {
  const {
    cutoff = Infinity,
    avoid,
    weight,
    queue,
  } = checkOptions(options, graph.directed ? ON_DIRECTED : ON_UNDIRECTED);
  const avoided = avoid === undefined ? undefined : indexesOf<NodeId>(graph, 'avoid', avoid);
  const query: Query = {
    sources: endsOf(graph, from, avoided),
    targets: undefined,
    avoided,
    cutoff: checkNonNegative('cutoff', cutoff),
    queue: checkSpec(queue),
  };
  if (weight !== undefined) addWeight(query, weight);
  return query;
}
