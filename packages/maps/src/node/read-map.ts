import { inflateSync } from 'node:zlib';
import { nameOf, pour, type Source } from '@pq/tables/node/internal';
import { type Inflate, TOO_LONG } from '../files/inflate.js';
import { contentsFrom, MapFeed } from '../files/map-feed.js';
import type { ReadMapOptions } from '../files/parse-map.js';
import { settingsOf } from '../options.js';
import { mapOf, type RoadMap } from '../road-map.js';

const inflate: Inflate = (bytes, limit) => {
  try {
    return inflateSync(bytes, { maxOutputLength: Math.max(limit, 1), chunkSize: 2 ** 17 });
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE' ? new RangeError(TOO_LONG) : error;
  }
};

/** Reads OpenStreetMap's PBF or XML, GeoJSON, or a prepared map, gzipped or not, from a path or a stream of bytes. */
export async function readMap(source: Source, options: ReadMapOptions = {}): Promise<RoadMap> {
  const settings = settingsOf(options);
  const feed = new MapFeed(options.name ?? nameOf(source), settings, inflate, options);
  return mapOf(contentsFrom(await pour(source, feed), settings));
}
