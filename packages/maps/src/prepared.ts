/** A map with a contraction hierarchy, and its file. */
import { show } from '@pq/core/internal';
import { decode, encode, Router } from '@pq/hierarchy/internal';
import type { Network } from './network/network.js';
import type { MapOptions } from './options.js';
import { geometryBytes, restoreNetwork } from './stored.js';

const AGAIN = 'prepare the original file again';

/** What a map is made of. */
export interface Contents {
  network: Network;
  hierarchy?: Router | undefined;
}

export function preparedBytes(network: Network, { links }: Router): Uint8Array {
  return encode({ graph: network.graph, split: network.turns, links, attachment: geometryBytes(network) });
}

/** The options that it was read with are accepted again, and others are refused. */
export function openPrepared(bytes: Uint8Array, options: MapOptions): Contents {
  const { graph, split, links, attachment } = decode(bytes);
  if (attachment === undefined)
    throw new RangeError(
      "this is a prepared graph, not a map; open it with Hierarchy.fromBytes, from '@pq/hierarchy'",
    );
  const network = restoreNetwork(attachment, graph, split);
  checkSame(network, options);
  return { network, hierarchy: new Router(links, split.rows) };
}

/** The error for a question that a map from version 1 of the file cannot answer. */
export function tooOld(lacking: string): RangeError {
  return new RangeError(`this map was prepared by an older pq, and has no ${lacking}; ${AGAIN}`);
}

function checkSame({ origin, reading, ways }: Network, options: MapOptions): void {
  const { profile, fastest, restrictions, oneway, join, weight } = options;
  if (ways === undefined && (fastest || restrictions))
    throw tooOld(fastest ? 'travel times' : 'turn restrictions');
  if (weight !== undefined) throw new RangeError(`a prepared map keeps its costs; for a weight, ${AGAIN}`);
  if (profile !== undefined && profile !== origin.profile) {
    const was = origin.profile ? `--profile ${origin.profile}` : 'no profile';
    throw new RangeError(`it was prepared with ${was}; for --profile ${profile}, ${AGAIN}`);
  }
  const pairs = {
    'fastest (--fastest)': [fastest, reading.costUnit === 'seconds'],
    'restrictions (--no-restrictions)': [restrictions, reading.restrictions],
    'oneway (--oneway, --all-oneway)': [oneway, reading.oneway],
    'join (--join)': [join, reading.join ?? 0],
  };
  for (const [name, [asked, kept]] of Object.entries(pairs)) {
    if (asked === undefined || asked === kept) continue;
    const was = kept === undefined ? 'left out' : show(kept);
    throw new RangeError(`it was prepared with ${name} ${was}; for ${show(asked)}, ${AGAIN}`);
  }
}
