// Opening what `pq prepare` saved. The flags of the file that it was made from are accepted on it too.
import type { GraphColumns } from '@pq/graph';
import { describeColumns, twoWay } from '@pq/graph/internal';
import { Hierarchy } from '@pq/hierarchy';
import { isPreparedMap } from '@pq/hierarchy/detect/internal';
import { FileError } from '@pq/tables';
import { wordsOf } from '@pq/tables/internal';
import { pour } from '@pq/tables/node/internal';
import { warnOf } from '../output.js';
import type { Input } from './input.js';
import { type Contents, mapOptionsOf, type NetworkOptions } from './options.js';

const AGAIN = 'prepare the original file again';

/** Refuses `--columns` that are not those that were used, and warns if it cannot tell. */
function checkColumns(
  name: string,
  asked: readonly (string | number)[],
  used: GraphColumns | undefined,
): void {
  if (used === undefined) throw new RangeError('--columns is for a table, and it was not prepared from one');
  const kept = [used.from, used.to, used.weight].filter((column) => column !== null);
  const differing = [...asked.keys()].filter((i) => wordsOf(String(asked[i])) !== wordsOf(String(kept[i])));
  const was = `it was prepared with the columns ${describeColumns(used)}`;
  // The file keeps a column's heading, and not its position too.
  const isUnknown = (i: number): boolean => typeof kept[i] === 'string' && /^\d+$/.test(String(asked[i]));
  if (asked.length !== kept.length || !differing.every(isUnknown))
    throw new RangeError(`${was}; for others, ${AGAIN}`);
  if (differing.length > 0) warnOf(name, [`${was}, which --columns does not change`]);
}

export async function openPrepared({ name, chunks }: Input, options: NetworkOptions): Promise<Contents> {
  const { columns, undirected } = options;
  const parts: Uint8Array[] = [];
  const bytes = await pour(chunks, {
    file: name,
    Fault: FileError,
    write: (chunk) => parts.push(chunk),
    end: () => Buffer.concat(parts.splice(0)),
  });
  if (isPreparedMap(bytes)) {
    const map = (await import('@pq/maps')).parseMap(bytes, { name, ...mapOptionsOf(options) });
    return { graph: map.graph, map };
  }
  try {
    const hierarchy = Hierarchy.fromBytes(bytes);
    const { graph } = hierarchy;
    if (columns !== undefined) checkColumns(name, columns, graph.columns);
    return undirected && graph.directed
      ? { graph: twoWay(graph), unserved: '--undirected' }
      : { graph, hierarchy };
  } catch (cause) {
    throw new Error(`${name}: ${(cause as Error).message}`, { cause });
  }
}
