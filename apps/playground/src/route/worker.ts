// Holds the open graph. Reading, searching and drawing all happen here; the page gets names, counts and pictures.
import type { GraphColumns } from '@pq/graph';
import { expose, transfer } from 'comlink';
import type { Layout } from './layout.js';
import { MapNetwork } from './map-network.js';
import type { Method, Network, Search, Trip } from './network.js';
import { paint, type Palette, project, type Scene, type View } from './paint.js';
import { type FileOptions, readFiles, type Sample, SAMPLES } from './sources.js';

const MAX_SUGGESTIONS = 1000;
const MAX_STOPS = 1000;
/** A graph of up to this many edges gets its hierarchy unasked, since that takes about a second at most. */
const PROMPT_EDGES = 20_000;

export interface Overview {
  name: string;
  nodes: number;
  edges: number;
  directed: boolean;
  columns: GraphColumns | undefined;
  hasMap: boolean;
  /** What the reader had to guess. */
  warnings: readonly string[];
  /** On a road map: who travels, what is sought, and the data's credit. */
  facts: string[];
  suggestions: string[];
  ends: [from: string, to: string];
}

export interface Answer extends Pick<Trip, 'cost' | 'meters' | 'seconds' | 'moves' | 'obstacle'> {
  isPrepared: boolean;
  edges: number;
  /** The first nodes of the path. */
  stops: string[];
  searches: Pick<Search, 'method' | 'reached' | 'milliseconds'>[];
}

let network: Network;
let scene: Scene;

function open(next: Network): Overview {
  const { name, graph, layout } = next;
  const [from, to] = next.suggestEnds();
  if (graph.edgeCount <= PROMPT_EDGES) next.prepare();
  network = next;
  scene = { searches: [], line: [], ends: [] };
  return {
    name,
    nodes: graph.nodeCount,
    edges: graph.edgeCount,
    directed: graph.directed,
    columns: graph.columns,
    hasMap: layout !== undefined,
    warnings: graph.warnings,
    facts: next instanceof MapNetwork ? next.facts : [],
    suggestions: Array.from({ length: layout ? 0 : Math.min(graph.nodeCount, MAX_SUGGESTIONS) }, (_, i) =>
      next.nameAt(i),
    ),
    ends: [next.nameAt(from), next.nameAt(to)],
  };
}

const router = {
  generate: (sample: Sample): Overview => open(SAMPLES[sample]()),

  /** If it throws, the graph that was open still is. */
  read: async (files: File[], options: FileOptions): Promise<Overview> =>
    open(await readFiles(files, options)),

  /** The name of the end nearest to a point of the canvas. */
  nodeAt(x: number, y: number, view: View): string {
    const { scale, left, top } = project(network.layout as Layout, view);
    return network.nameNear((x - left) / scale, (y - top) / scale);
  },

  /** Builds the hierarchy, and reports each percent that is done. */
  prepare(onPercent: (percent: number) => void): void {
    network.prepare((done, total) => onPercent(Math.floor((100 * done) / total)));
  },

  /** With no `to`, it only pins the start. If it throws, the map is left clear. */
  route(from: string, to: string): Answer | undefined {
    scene = { searches: [], line: [], ends: [] };
    if (to === '') return void scene.ends.push(network.pointOf(from));
    const { searches, path, line, ...outcome } = network.trip(from, to);
    const ends =
      line.length > 0 ? [line[0], line[line.length - 1]] : [from, to].map((end) => network.pointOf(end));
    scene = { searches: searches.toSorted((a, b) => b.reached - a.reached), line, ends };
    return {
      ...outcome,
      isPrepared: network.hierarchy !== undefined,
      edges: path.length - 1,
      stops: path.slice(0, MAX_STOPS).map((node) => network.nameAt(node)),
      searches: searches.map(({ method, reached, milliseconds }) => ({ method, reached, milliseconds })),
    };
  },

  draw(view: View, palette: Palette, hidden: Method[]): ImageBitmap {
    const searches = scene.searches.filter(({ method }) => !hidden.includes(method));
    const picture = paint(network, { ...scene, searches }, view, palette);
    return transfer(picture, [picture]);
  },
};

export type Router = typeof router;

expose(router);
