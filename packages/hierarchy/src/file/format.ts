import type { Graph } from '@pq/graph';
import { graphFromParts, NumberedNames, partsOf } from '@pq/graph/internal';
import type { Links, SavedLinks } from '../links.js';
import { SplitGraph } from '../split-graph.js';
import { damaged, pack, type Section, unpack } from './container.js';
import { readGraph, writeGraph } from './graph-sections.js';
import { readLinks, writeLinks } from './link-sections.js';
import { SectionReader } from './sections.js';

/** What a .pqh file holds. */
export interface Contents<L> {
  graph: Graph;
  /** What the links were made from. */
  split: SplitGraph;
  links: L;
  /** Bytes of the writer's own, such as a map's geometry. */
  attachment?: Uint8Array | undefined;
}

/** Version 2 is version 1 with a split graph. A file that needs none stays readable by every release. */
export function encode({ graph, split, links, attachment }: Contents<Links>): Uint8Array {
  const isSplit = split.origins.length > 0;
  return pack(isSplit ? 2 : 1, [
    ...writeGraph(graph),
    ...(isSplit ? writeSplit(split) : []),
    ...writeLinks(links),
    ...(attachment ? [attachment] : []),
  ]);
}

/** The links and the attachment are views of `bytes`, and the rest is copied. */
export function decode(bytes: Uint8Array | ArrayBuffer): Contents<SavedLinks> {
  const { version, sections } = unpack(bytes);
  const reader = new SectionReader(sections);
  const graph = readGraph(reader);
  const split = version === 1 ? new SplitGraph(partsOf(graph).rows) : readSplit(reader, graph);
  const links = readLinks(reader, split.rows.offsets.length - 1 + split.rows.firstThrough);
  return { graph, split, links, attachment: reader.isDone ? undefined : reader.bytes('the attachment') };
}

function writeSplit({ rows, origins }: SplitGraph): Section[] {
  const names = new NumberedNames(0, rows.offsets.length - 1);
  return [...writeGraph(graphFromParts({ names, rows, directed: true })), origins];
}

function readSplit(reader: SectionReader, graph: Graph): SplitGraph {
  const states = readGraph(reader);
  const { rows } = partsOf(states);
  const origins = reader.indexes('copies of nodes', states.nodeCount - graph.nodeCount, graph.nodeCount);
  const split = new SplitGraph(rows, origins.slice());
  const { offsets, heads, edges, edgeCount } = partsOf(graph).rows;
  const fits =
    rows.edgeCount === edgeCount &&
    origins.every((node, copy) => copy === 0 || node >= origins[copy - 1]) &&
    offsets.every((arc, node) => arc === rows.offsets[node]) &&
    heads.every((head, arc) => head === split.nodeOf(rows.heads[arc]) && edges[arc] === rows.edges[arc]);
  if (!fits) throw damaged('the copies of nodes do not fit the graph');
  return split;
}
