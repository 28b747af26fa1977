import { checkOptions, show } from '@pq/core/internal';
import { type Content, parseContent } from '../bytes/content.js';
import { atLine, LineError } from '../bytes/feed.js';
import { LineFeed, MAX_LINE_BYTES } from '../bytes/line-feed.js';
import { TextParser } from '../bytes/text-parser.js';
import { CharacterCheck } from './characters.js';
import type { Column } from './columns.js';
import { HeaderFinder } from './header.js';
import { findLayout, type Line } from './layout.js';
import { MarkedLines } from './marked-lines.js';
import { checkTableOptions, TABLE_OPTIONS, type TableOptions } from './options.js';
import { isComment, SPACES, Splitter } from './splitter.js';
import { Table } from './table.js';

/** What a table is read for. A `RangeError` from any of its methods gets the file's name and the line. */
export interface TableReader<R> {
  /** What the rows are, such as `edges`. A table with none is refused. */
  readonly what: string;
  /** The columns that it wants. Their headings show where the header is. */
  readonly columns: readonly Column[];
  /** @internal How to settle a doubt about columns, if not with `--columns`. */
  readonly advice?: string;
  /** @internal Whether it can read a matrix with names along its top and side. */
  readonly readsMatrix?: boolean;
  /** @internal Whether it takes a spreadsheet's error, such as `#N/A`, for a missing value. */
  readonly allowsGaps?: boolean;
  /** Called once, before the first row. */
  open(table: Table): RowReader<R>;
}

export interface RowReader<R> {
  /** Takes a row's trimmed cells, without the empty ones at its end. */
  readRow(row: string[], line: number): void;
  finish(): R;
}

/** How many lines are seen before the layout is settled, and how many comments above them are kept. */
const SAMPLE_LINES = 200;
const LONGEST_COMMENT = 1000;

/** The part of a table below its header, once it is known how to read it. */
interface Body<R> {
  table: Table;
  reader: RowReader<R>;
  splitter: Splitter;
  marked: MarkedLines;
  /** The line that has set the table's width. */
  widthLine: number;
}

/** Streams the rows of a CSV, TSV or space-separated table, as people save them, to a reader. */
export class TableParser<R> extends TextParser<R> {
  private readonly characters: CharacterCheck = new CharacterCheck();
  private readonly comments: Line[] = [];
  /** The last comment with words in it, which may be the header. */
  private lastComment: Line | undefined;
  private sample: Line[] = [];
  private sampleLength: number = 0;
  private body: Body<R> | undefined;
  private rows: number = 0;

  constructor(
    private readonly reader: TableReader<R>,
    private readonly options: TableOptions,
  ) {
    super();
  }

  finish(): R {
    if (this.sample.length > 0) this.settle(true);
    const { body, rows } = this;
    body?.splitter.finish();
    if (body === undefined || rows === 0) throw new RangeError(`the file has no ${this.reader.what}`);
    body.marked.finish(rows);
    return body.reader.finish();
  }

  protected readLine(written: string, isUtf8: boolean): void {
    const { line, sample, comments } = this;
    const text = this.characters.clean(written, isUtf8, line);
    if (this.body !== undefined) return this.readBodyLine(this.body, text, line);
    if (sample.length === 0 && (/^[\s,;|]*$/.test(text) || isComment(text))) {
      if (/\p{L}/u.test(text)) this.lastComment = { text, line };
      // Joining makes a copy, where a slice would keep a whole block of the file in memory.
      if (comments.length < SAMPLE_LINES && isComment(text))
        comments.push({ text: ` ${text.slice(0, LONGEST_COMMENT)}`.slice(1), line });
      return this.skip(text);
    }
    sample.push({ text, line });
    this.sampleLength += text.length;
    if (sample.length === SAMPLE_LINES || this.sampleLength > MAX_LINE_BYTES) this.settle(false);
  }

  /** Works the layout out from the sample, opens the reader, and then reads the sample. */
  private settle(isWhole: boolean): void {
    const { sample, comments, reader, options } = this;
    this.sample = [];
    const mayBeMatrix = reader.readsMatrix === true && options.columns === undefined;
    const finder = new HeaderFinder(reader.columns, options.columns, mayBeMatrix);
    const { line, dataLine, ...layout } = findLayout(sample, this.lastComment, finder);
    const start = { ...layout, comments: comments.map(({ text }) => text), isWhole };
    const table = new Table(start, options, reader.advice);
    const splitter = new Splitter(layout.separator);
    if (table.width === 0) {
      // There is no whole row, and splitting the sample says what is wrong with the first.
      for (const { text, line } of sample) if (line >= dataLine) splitter.split(text, line);
      return splitter.finish();
    }
    if (table.width === 1) {
      const cause =
        'has one field, where a row needs two or more; if it is a title, start it with #, and likewise a count';
      throw new LineError(line, `${show((layout.header ?? layout.rows[0])[0])} ${cause}`);
    }
    const marked = new MarkedLines(table, reader.allowsGaps === true);
    this.body = { table, reader: atLine(line, () => reader.open(table)), splitter, marked, widthLine: line };
    if (layout.header === undefined) for (const { text, line } of comments) marked.isRow(text, line);
    for (const { text, line } of sample) if (line >= dataLine) this.readBodyLine(this.body, text, line);
  }

  private readBodyLine(body: Body<R>, text: string, line: number): void {
    const { splitter, marked, table } = body;
    if (!splitter.isInQuotes && isComment(text) && !marked.isRow(text, line)) return this.skip(text);
    const row = splitter.split(text, line);
    if (row === undefined) return;
    // Joined files and printed pages repeat their header.
    const { header } = table;
    if (row.length === 0 || (row.length === header?.length && row.every((cell, at) => cell === header[at])))
      return this.skip(text);
    atLine(splitter.rowLine, () => this.readRow(body, row));
  }

  private readRow(
    { table: { width, header }, reader, splitter, marked, widthLine }: Body<R>,
    row: string[],
  ): void {
    // Between spaces, a missing field would shift the others without a trace.
    if (row.length > width || (row.length < width && splitter.separator === SPACES)) {
      const fields = `${row.length} ${row.length === 1 ? 'field' : 'fields'}`;
      const hint = header || this.rows > 1 ? '' : '; if that is a title or holds counts, start it with #';
      throw new RangeError(
        `${show(row.join(splitter.separator))} has ${fields}, but line ${widthLine} has ${width}${hint}`,
      );
    }
    marked.noteNames(row);
    reader.readRow(row, splitter.rowLine);
    this.rows++;
  }
}

/** Something to write a table's bytes to. */
export function tableFeed<R>(
  reader: TableReader<R>,
  options: TableOptions,
  defaultName: string,
): LineFeed<R> {
  checkTableOptions(checkOptions(options, TABLE_OPTIONS), reader.columns);
  return new LineFeed(() => new TableParser(reader, options), options.name ?? defaultName);
}

/**
 * Passes the rows of a table to a reader, from the file's bytes or its text: in any encoding, separator and decimal
 * mark, gzipped or not, with or without titles and a header. A fault is a `FileError`.
 */
export function parseTable<R>(content: Content, reader: TableReader<R>, options: TableOptions = {}): R {
  return parseContent(content, tableFeed(reader, options, 'the table'));
}
