import { type Content, parseContent } from '@pq/tables/internal';
import { type MapOptions, settingsOf } from '../options.js';
import { mapOf, type RoadMap } from '../road-map.js';
import { inflate } from './inflate.js';
import { contentsFrom, MapFeed } from './map-feed.js';

export interface ReadMapOptions extends MapOptions {
  /** What errors call the file. */
  name?: string | undefined;
}

/**
 * Reads OpenStreetMap's PBF or XML, GeoJSON, or a prepared map, from a whole file's bytes, gzipped or not, or from its text.
 * A file that cannot be read is a `GraphFileError` that names the line or the block, and the cause.
 */
export function parseMap(content: Content, options: ReadMapOptions = {}): RoadMap {
  const settings = settingsOf(options);
  const feed = new MapFeed(options.name ?? 'the map', settings, inflate, options);
  return mapOf(contentsFrom(parseContent(content, feed), settings));
}
