import { printable } from '@pq/core/internal';
import type { Lines } from '../../network/lines.js';
import type { Settings } from '../../options.js';
import { JsonText } from './large-text.js';
import { GeoJsonLines, MAX_DEPTH, TOO_DEEP } from './lines.js';

const [QUOTE, BACKSLASH, NEWLINE, OPEN_OBJECT, CLOSE_OBJECT, OPEN_ARRAY, CLOSE_ARRAY] = Array.from(
  '"\\\n{}[]',
  (mark) => mark.charCodeAt(0),
);
/** What may stand between two objects: RFC 8142's record separator too, and the comma of a list that lost its brackets. */
const SEPARATORS = ' \t\r\n\x1e,';
const OPENS_FEATURES = /"features"\s*:\s*$/;
const RECENT_LENGTH = 200;
/** Stands in a collection's text for a feature that has been taken out, and those that follow it after a comma. */
const TAKEN = 0;

/**
 * Reads GeoJSON texts, one after another. It follows only the brackets and the strings, and leaves the rest to
 * `JSON.parse`. A collection's features are parsed one by one, so its text is never held whole.
 */
export class GeoJsonReader {
  /** The line that an error would be about. */
  line: number | undefined = 1;
  elements: number = 0;
  private readonly lines: GeoJsonLines;
  private depth: number = 0;
  private lineReached: number = 1;
  private inString: boolean = false;
  private isEscaped: boolean = false;
  /** The depth inside the open array of features, or −1. */
  private featuresDepth: number = -1;
  /** The text so far of the outermost value, without its features, and the line where it starts. */
  private outer: JsonText = new JsonText();
  private outerLine: number = 1;
  /** The end of `outer`. To look at that itself would copy all of it each time. */
  private recent: string = '';
  private taken: number = 0;
  /** The text so far of the open feature. */
  private feature: JsonText | undefined;

  constructor(settings: Settings) {
    this.lines = new GeoJsonLines(settings);
  }

  write(text: string): void {
    let from = 0;
    for (let at = 0; at < text.length; at++) {
      const mark = text.charCodeAt(at);
      if (this.inString) {
        if (mark === NEWLINE) this.refuse('a string is not closed on its line');
        this.inString = this.isEscaped || mark !== QUOTE;
        this.isEscaped = !this.isEscaped && mark === BACKSLASH;
      } else if (mark === NEWLINE) {
        this.lineReached++;
      } else if (mark === OPEN_ARRAY || mark === OPEN_OBJECT) {
        if (this.feature === undefined && (this.depth <= 1 || this.depth === this.featuresDepth)) {
          this.open(mark, text.slice(from, at));
          from = at;
        }
        if (++this.depth > MAX_DEPTH) this.refuse(TOO_DEEP);
      } else if (this.depth === 0) {
        if (!SEPARATORS.includes(text[at]))
          this.refuse(`"${printable(text[at])}" stands outside any JSON object`);
      } else if (mark === CLOSE_ARRAY || mark === CLOSE_OBJECT) {
        if (--this.depth <= this.featuresDepth || this.depth === 0)
          this.close(text.slice(from, (from = at + 1)));
      } else if (mark === QUOTE) {
        this.inString = true;
      }
    }
    if (this.feature !== undefined) this.feature.add(text.slice(from));
    else if (this.depth > 0) this.keep(text.slice(from));
  }

  end(): Lines {
    if (this.depth > 0)
      throw new RangeError('the object that starts here is never closed; the file may be cut off');
    this.line = undefined;
    return this.lines.end();
  }

  /** A bracket opens outside any feature. `before` is the text that has not been kept yet. */
  private open(mark: number, before: string): void {
    if (this.depth === 0) {
      this.line = this.outerLine = this.lineReached;
      if (mark === OPEN_ARRAY) this.featuresDepth = 1;
    } else if (this.depth === this.featuresDepth) {
      if (this.taken === 0 || before.trim() !== ',' || !this.recent.endsWith(` ${TAKEN} `)) {
        this.keep(`${before.trim()} ${TAKEN} `);
        this.taken++;
      }
      this.feature = new JsonText();
      this.line = this.lineReached;
    } else {
      this.keep(before);
      if (this.depth === 1 && mark === OPEN_ARRAY && OPENS_FEATURES.test(this.recent)) this.featuresDepth = 2;
    }
  }

  /** A feature, the array of them, or the outermost value ends with `rest`. */
  private close(rest: string): void {
    this.elements++;
    if (this.feature !== undefined) {
      this.feature.add(rest);
      this.lines.add(this.feature.parse());
      this.feature = undefined;
      this.line = this.outerLine;
      return;
    }
    this.keep(rest);
    this.featuresDepth = -1;
    if (this.depth > 0) return;
    const value = this.outer.parse() as { features?: unknown };
    const features = Array.isArray(value) ? value : value.features;
    if (this.taken > 0) {
      if (!Array.isArray(features) || features.length !== this.taken)
        throw new RangeError('the features of the collection that starts here are not one array of objects');
      features.length = 0;
    }
    this.lines.add(value);
    this.outer = new JsonText();
    this.taken = 0;
  }

  private keep(text: string): void {
    this.outer.add(text);
    this.recent = (this.recent + text).slice(-RECENT_LENGTH);
  }

  private refuse(reason: string): never {
    this.line = this.lineReached;
    throw new RangeError(reason);
  }
}
