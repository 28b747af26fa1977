import { show } from '@pq/core/internal';
import { GraphFileError } from '@pq/graph';
import { isPrepared } from '@pq/hierarchy/detect/internal';
import { type Feed, Transcoder } from '@pq/tables/internal';
import { buildNetwork } from '../network/build.js';
import type { Lines } from '../network/lines.js';
import type { MapOptions, Settings } from '../options.js';
import { type Contents, openPrepared } from '../prepared.js';
import { isPbf } from './detect.js';
import { GeoJsonReader } from './geojson/reader.js';
import type { Inflate } from './inflate.js';
import { OsmXmlReader } from './osm-xml.js';
import { PbfFileReader } from './pbf-file.js';

interface Reader<Chunk, Result = Lines> {
  readonly line?: number;
  write(chunk: Chunk): void;
  end(): Result;
}

interface FormatReader extends Reader<string> {
  /** How many elements or features it has met. */
  readonly elements: number;
}

const START_BYTES = 6;
/** Text is decoded in pieces, since a file may be longer than a string can be. */
const SLICE_BYTES = 2 ** 18;
/** A small gzip file can hold gigabytes of spaces, or one endless string. */
const MOST_IDLE_MIB = 128;

/** Hands a file's bytes to the reader of its format, which its first bytes tell. */
export class MapFeed implements Feed<Lines | Contents> {
  readonly Fault: typeof GraphFileError = GraphFileError;
  private readonly start: number[] = [];
  private reader: Reader<Uint8Array, Lines | Contents> | undefined;

  constructor(
    readonly file: string,
    private readonly settings: Settings,
    private readonly inflate: Inflate,
    /** As they were given, with no defaults. */
    private readonly options: MapOptions = settings,
  ) {}

  get line(): number | undefined {
    return this.reader?.line;
  }

  write(chunk: Uint8Array): void {
    if (this.reader !== undefined) return this.reader.write(chunk);
    const wanted = START_BYTES - this.start.length;
    this.start.push(...chunk.subarray(0, wanted));
    if (this.start.length === START_BYTES) this.open().write(chunk.subarray(wanted));
  }

  end(): Lines | Contents {
    return (this.reader ?? this.open()).end();
  }

  private open(): Reader<Uint8Array, Lines | Contents> {
    const start = Uint8Array.from(this.start);
    if (isPrepared(start)) this.reader = preparedReader(this.options);
    else
      this.reader = isPbf(start)
        ? new PbfFileReader(this.settings, this.inflate)
        : new TextReader(this.settings);
    this.reader.write(start);
    return this.reader;
  }
}

/** What a feed's result makes. It is apart from the feed, so that the errors of a user's `weight` stay as they are. */
export function contentsFrom(read: Lines | Contents, settings: Settings): Contents {
  return 'network' in read ? read : { network: buildNetwork(read, settings) };
}

function preparedReader(options: MapOptions): Reader<Uint8Array, Contents> {
  const chunks: Uint8Array[] = [];
  return {
    // A stream may use its buffer again.
    write: (chunk) => void chunks.push(new Uint8Array(chunk)),
    end(): Contents {
      const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
      chunks.splice(0).reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
      try {
        return openPrepared(bytes, options);
      } catch (cause) {
        throw new RangeError((cause as Error).message, { cause });
      }
    },
  };
}

/** Decodes text, and hands it to the reader that its first mark tells. */
class TextReader implements Reader<Uint8Array> {
  private readonly transcoder: Transcoder = new Transcoder();
  private readonly decoder: InstanceType<typeof TextDecoder> = new TextDecoder();
  private reader: FormatReader | undefined;
  /** The bytes since the last element. */
  private idleBytes: number = 0;
  private blankLines: number = 0;

  constructor(private readonly settings: Settings) {}

  get line(): number | undefined {
    const line = this.reader?.line;
    return line && line + this.blankLines;
  }

  write(chunk: Uint8Array): void {
    for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
      const slice = chunk.subarray(at, at + SLICE_BYTES);
      const before = this.reader?.elements;
      this.decode(slice, false);
      this.idleBytes = this.reader?.elements === before ? this.idleBytes + slice.length : 0;
      if (this.idleBytes > MOST_IDLE_MIB * 2 ** 20)
        throw new RangeError(
          `one feature or element, or the gap before one, is past the limit of ${MOST_IDLE_MIB} MiB`,
        );
    }
  }

  end(): Lines {
    this.decode(new Uint8Array(0), true);
    if (this.reader === undefined) throw new RangeError('the file is empty');
    return this.reader.end();
  }

  private decode(bytes: Uint8Array, isLast: boolean): void {
    let text = this.decoder.decode(this.transcoder.convert(bytes, isLast), { stream: !isLast });
    if (this.reader === undefined) {
      const start = text.trimStart();
      this.blankLines += text.slice(0, text.length - start.length).split('\n').length - 1;
      if (start === '') return;
      text = start;
      if (text[0] === '<') this.reader = new OsmXmlReader(this.settings);
      else if ('{[\x1e'.includes(text[0])) this.reader = new GeoJsonReader(this.settings);
      else
        throw new RangeError(
          `it starts with ${show(text.slice(0, 20))}, and so is not OSM PBF, OSM XML or GeoJSON`,
        );
    }
    this.reader.write(text);
  }
}
