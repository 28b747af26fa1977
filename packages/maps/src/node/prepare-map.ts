import { checkOptions } from '@pq/core/internal';
import { Router } from '@pq/hierarchy/internal';
import { buildOnThread } from '@pq/hierarchy/node/internal';
import { contentsOf, mapOf, type PrepareOptions, type RoadMap } from '../road-map.js';

export interface PrepareMapOptions extends PrepareOptions {
  /** Stops the work at once, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** As `map.prepare`, but on a worker thread, so that the program carries on meanwhile. In a bundle, it uses this thread. */
export async function prepareMap(map: RoadMap, options: PrepareMapOptions = {}): Promise<RoadMap> {
  const { signal, onProgress } = checkOptions(options, { signal: true, onProgress: true });
  const { network, hierarchy } = contentsOf(map);
  if (hierarchy !== undefined) return map;
  const { rows } = network.turns;
  return mapOf({ network, hierarchy: new Router(await buildOnThread(rows, signal, onProgress), rows) });
}
