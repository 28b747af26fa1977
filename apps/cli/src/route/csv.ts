import type { Graph, NodeId } from '@pq/graph';

const ROWS_A_WRITE = 4096;

/** A spreadsheet may split at semicolons or tabs too, and what follows one could start a formula. */
const AS_TEXT = { escape_formulas: true, quoted_match: /[;\t]/ };

/** `node,distance` for each node that a search reached. */
export async function* distancesCsv(graph: Graph, distances: Float64Array): AsyncGenerator<string> {
  const { stringify } = await import('csv-stringify/sync');
  yield 'node,distance\n';
  for (let start = 0; start < distances.length; start += ROWS_A_WRITE) {
    const rows: [NodeId, number][] = [];
    distances.subarray(start, start + ROWS_A_WRITE).forEach((distance, i) => {
      if (distance < Infinity) rows.push([graph.nodeAt(start + i), distance]);
    });
    yield stringify(rows, AS_TEXT);
  }
}

/** A node, a name, a position, or `null` for none. */
export type End = NodeId | number[] | null;

async function cellWriter(): Promise<(end: End) => string> {
  const { stringify } = await import('csv-stringify/sync');
  return (end) =>
    Array.isArray(end)
      ? `"${end.join()}"`
      : end === null || end === ''
        ? ''
        : stringify([[end]], { ...AS_TEXT, eof: false });
}

/** The targets along the top, the sources down the side, and an empty cell where there is no path. */
export async function* gridCsv(
  sources: End[],
  targets: End[],
  distances: Float64Array[],
): AsyncGenerator<string> {
  const cellOf = await cellWriter();
  yield `source,${targets.map(cellOf).join()}\n`;
  for (const [i, row] of distances.entries())
    yield `${cellOf(sources[i])},${row.join().replaceAll('Infinity', '')}\n`;
}

/** A row for each pair: its two ends, and then a number for each heading, or an empty cell. */
export async function* pairsCsv<P>(
  headings: string[],
  pairs: Iterable<P> | AsyncIterable<P>,
  rowOf: (pair: P) => [from: End, to: End, ...numbers: (number | null | undefined)[]],
): AsyncGenerator<string> {
  const cellOf = await cellWriter();
  let text = `from,to,${headings.join()}\n`;
  for await (const pair of pairs) {
    const [from, to, ...numbers] = rowOf(pair);
    const cells = headings.map((_, at) => (Number.isFinite(numbers[at]) ? numbers[at] : ''));
    text += `${cellOf(from)},${cellOf(to)},${cells.join()}\n`;
    if (text.length < 16 * ROWS_A_WRITE) continue;
    yield text;
    text = '';
  }
  yield text;
}
