// Lists of nodes, as people type them and save them.
import type { Graph, NodeId } from '@pq/graph';
import { findNode, matchNode } from '@pq/graph/internal';
import { LineFeed, TextParser, wordsOf } from '@pq/tables/internal';
import { pour } from '@pq/tables/node/internal';
import { nameOf, sourceOf } from './input.js';
import { checkListLength } from './list-limit.js';
import type { Network } from './options.js';

const MOST_COMMAS_IN_A_NAME = 8;
const HEADING =
  /^((node|vertex|station|stop|place|zone|source|target|origin|destination)s? ?)?(id|name)?s?$|^(from|to|x)$/;

/** The nodes in `A,B`. A name may have commas itself, as a grid's `3,4` has, so the longest that fits counts. */
export function nodesIn({ graph, findNode }: Network, text: string): NodeId[] {
  const pieces = text.split(',');
  const nodes: NodeId[] = [];
  for (let first = 0, end; first < pieces.length; first = end) {
    end = Math.min(first + 1 + MOST_COMMAS_IN_A_NAME, pieces.length);
    while (end > first + 1 && matchNode(graph, pieces.slice(first, end).join()) === undefined) end--;
    nodes.push(findNode(pieces.slice(first, end).join()));
  }
  return nodes;
}

/** One node a line, perhaps in a CSV's quotes. A comment, or a heading above them, is skipped unless it is a node. */
class NodeLines extends TextParser<NodeId[]> {
  private readonly nodes: NodeId[] = [];

  constructor(private readonly graph: Graph) {
    super();
  }

  finish(): NodeId[] {
    if (this.nodes.length === 0) throw new RangeError('the file has no nodes; give one a line');
    return this.nodes;
  }

  protected readLine(text: string): void {
    const bare = text.trim();
    if (bare === '') return this.skip(text);
    const word = /^".*"$/.test(bare) ? bare.slice(1, -1).replaceAll('""', '"') : bare;
    const node = matchNode(this.graph, text) ?? matchNode(this.graph, word);
    if (node === undefined && (bare[0] === '#' || (this.line === 1 && HEADING.test(wordsOf(word)))))
      return this.skip(text);
    checkListLength(this.nodes.push(node ?? findNode(this.graph, word)));
  }
}

export function readNodes(graph: Graph, file: string): Promise<NodeId[]> {
  return pour(sourceOf(file), new LineFeed(() => new NodeLines(graph), nameOf(file)));
}
