/**
 * The one rule for which column holds what. A column is
 *
 * - known, by its heading or because the user chose it, and is then used quietly;
 * - guessed, by position or by elimination, and is then reported unless the table allows no other reading;
 * - or ambiguous, and is then refused.
 */
import { show } from '@pq/core/internal';
import { type Column, type ColumnName, positionsFor, positionsNamed } from './columns.js';
import { isNumericColumn, looksNumeric } from './numbers.js';

/** What a choice needs of a table: its headings, its first rows, and a place for warnings. */
interface Sample {
  readonly header: string[] | undefined;
  readonly words: string[];
  readonly rows: string[][];
  readonly width: number;
  cellsAt(position: number): string[];
  list(positions: number[]): string;
  warn(warning: string): void;
}

/** Headings of numbers that only label a row. Such a column is never taken for its position alone. */
const ROW_NUMBER =
  /^([fgo]?id|ogc fid|index|key|no|nr|row|#|unnamed 0|(edge|link|arc|segment|road|way|object|record|row|customer) ?(id|no|number))$/;
/** These may as well head a node, so they number the rows only if their cells count up. */
const COUNTER = /^(num|seq|sequence|serial|idx|(s|sl|sr) no|rownum|edge|link|arc|segment)$/;
const LABEL = /\b(id|line|route|type|class|code|year|date|timestamp)\b/;

/** The positions of the columns that the user has named. */
export function findColumns(table: Sample, names: readonly ColumnName[]): number[] {
  const { header, width } = table;
  // Under the headings `0,1,2`, the choice `2,3,4` must not be one heading and two positions.
  const arePositions =
    names.every((name) => /^[1-9]\d*$/.test(String(name)) && Number(name) <= width) &&
    names.some((name) => positionsNamed(header ?? [], name).length === 0);
  const positions = names.map((name) => {
    const named = arePositions ? [] : positionsNamed(header ?? [], name);
    if (named.length > 1) throw new RangeError(`several columns are headed ${show(name)}; give a position`);
    const position = named[0] ?? (/^\d+$/.test(String(name)) ? Number(name) - 1 : -1);
    if (position >= 0 && position < width) return position;
    const known = header
      ? `the header has ${table.list([...header.keys()])}`
      : `the file has no header, so give positions from 1 to ${width}`;
    throw new RangeError(`there is no column ${show(name)}; ${known}`);
  });
  const twice = positions.find((position, i) => positions.indexOf(position) < i);
  if (twice !== undefined) throw new RangeError(`column ${table.list([twice])} is chosen twice`);
  return positions;
}

/** Chooses columns for a user who has named none. */
export class ColumnGuesser {
  /** By wanted column: its position, once it has one. */
  private readonly taken: (number | undefined)[] = [];

  /** `reserved` columns have another use. `advice` says how the user can settle a doubt. */
  constructor(
    private readonly table: Sample,
    private readonly wanted: readonly Column[],
    private readonly reserved: readonly number[],
    private readonly advice: string,
  ) {}

  /** The positions of the wanted columns. An optional one may be left out. */
  choose(): number[] {
    const { table, wanted, taken } = this;
    const words = table.words.map((heading, position) => (this.reserved.includes(position) ? '' : heading));
    for (const column of wanted) {
      const named = this.known(words, column).filter((position) => !taken.includes(position));
      if (named.length > 1) throw this.ambiguous(column, named);
      taken.push(named[0]);
    }
    const guessed = [...wanted.keys()].filter((i) => taken[i] === undefined);
    for (const i of guessed) taken[i] = this.guess(wanted[i]);
    const doubts = [this.doubtOf(guessed.filter((i) => taken[i] !== undefined)), this.doubtOfAbsence()];
    for (const doubt of doubts) if (doubt !== undefined) table.warn(`${doubt}; ${this.advice}`);
    return taken.filter((position) => position !== undefined);
  }

  /** The positions of a column's headings. A `service` that holds words gives way to a `duration` that holds numbers. */
  private known(words: string[], column: Column): number[] {
    const named = positionsFor(words, column);
    const holdsWords = (position: number): boolean =>
      this.table.cellsAt(position).every((cell) => /^\D+$/.test(cell) && !looksNumeric(cell));
    if (!column.numeric || !named.some(holdsWords)) return named;
    const others = positionsFor(
      words.map((heading, position) => (holdsWords(position) ? '' : heading)),
      column,
    );
    return others.length > 0 ? others : named;
  }

  private guess(column: Column): number | undefined {
    const { role, numeric, optional, never } = column;
    const free = this.candidates();
    const fitting = numeric ? this.numericAmong(free) : free;
    const candidates = fitting.filter((position) => !never?.test(this.table.words[position] ?? ''));
    if (numeric && candidates.length > this.open().length) throw this.ambiguous(column, candidates);
    if (!numeric && this.isOutOfOrder(candidates)) throw this.ambiguous(column, candidates);
    if (numeric && optional && candidates.length > 0 && !this.table.cellsAt(candidates[0]).some(looksNumeric))
      throw new RangeError(
        `column ${this.table.list(candidates)} has no numbers, so it is no ${role}; ${this.advice}`,
      );
    if (candidates.length > 0 || optional) return candidates[0];
    const other = fitting.length > 0 ? `, since ${this.table.list(fitting)} must be something else` : '';
    throw new RangeError(`there is no column for "${role}"${other}; ${this.advice}`);
  }

  /** What to tell the user about guesses, unless the table allows no other. */
  private doubtOf(guessed: number[]): string | undefined {
    const { table, wanted } = this;
    const positions = guessed.map((i) => this.taken[i] as number);
    const hasSpare = this.free().some((position) => table.words[position] !== '' || !this.counts(position));
    // A heading that we do not know may say that its numbers are something else, or that its names are.
    const kinds = new Set(positions.map((position) => isNumericColumn(table.rows, position)));
    const isOdd = table.header !== undefined && (guessed.some((i) => wanted[i].numeric) || kinds.size > 1);
    if (guessed.length === 0 || !(hasSpare || isOdd)) return undefined;
    const guesses = guessed.map((i, at) => `column ${table.list([positions[at]])} for "${wanted[i].role}"`);
    return `guessed ${guesses.join(', ')}`;
  }

  /** What to tell the user if an optional column is absent, although there are numbers that it might be. */
  private doubtOfAbsence(): string | undefined {
    const [absent] = this.open();
    const passed = absent?.numeric ? this.numericAmong(this.candidates()) : [];
    if (passed.length === 0) return undefined;
    return `there is no ${absent.role}, since ${this.table.list(passed)} must be something else`;
  }

  /** The wanted columns that have no position yet. */
  private open(): Column[] {
    return this.wanted.filter((_, i) => this.taken[i] === undefined);
  }

  /** The columns that hold something and have no use yet. */
  private free(): number[] {
    const { header, rows, width } = this.table;
    return Array.from({ length: width }, (_, position) => position).filter(
      (position) =>
        !this.taken.includes(position) &&
        !this.reserved.includes(position) &&
        (header?.[position] || rows.some((row) => row[position])),
    );
  }

  /** The free columns, less those that only number the rows. */
  private candidates(): number[] {
    const free = this.free().filter((position) => this.table.header?.[position] !== '');
    // `id,friend` has no column to spare, so there `id` is a node.
    const others = free.filter((position) => !this.numbersRows(position));
    return others.length >= this.open().filter(({ optional }) => !optional).length ? others : free;
  }

  /** Whether a column is headed like a row's number, or comes first, counts, and is unlike the two after it. */
  private numbersRows(position: number): boolean {
    const { header, words, rows, width } = this.table;
    if (ROW_NUMBER.test(words[position] ?? '')) return true;
    if (COUNTER.test(words[position] ?? '') && rows.length > 1 && this.counts(position)) return true;
    if (position > 0 || width <= this.wanted.length || this.wanted[0].numeric || !this.counts(0))
      return false;
    // R calls a column with no heading `X`.
    const isLabel = (at: number): boolean => LABEL.test(words[at] ?? '') || /^[XY]$/.test(header?.[at] ?? '');
    return [1, 2].every((next) => !isNumericColumn(rows, next) || (isLabel(0) && !isLabel(next)));
  }

  /** Whether a column goes up by one from row to row. */
  private counts(position: number): boolean {
    const { rows } = this.table;
    return rows.every((row, i) => Number(row[position] || NaN) === Number(rows[0][position]) + i);
  }

  /** Whether the next free columns, which would all hold names, mix numbers and text while others are to spare. */
  private isOutOfOrder(free: number[]): boolean {
    const { header, rows } = this.table;
    const open = this.open().filter(({ numeric }) => !numeric).length;
    const kinds = free.map((position) => isNumericColumn(rows, position));
    return header !== undefined && new Set(kinds.slice(0, open)).size > 1 && kinds.includes(false, open);
  }

  private numericAmong(free: number[]): number[] {
    const { header, words, rows } = this.table;
    // With nothing to say otherwise, a column that is not numeric is a fault to report, not a remark to pass over.
    if (header === undefined && free.length <= this.open().length) return free;
    return free.filter(
      (position) =>
        !LABEL.test(words[position] ?? '') && rows.some((row) => looksNumeric(row[position] ?? '')),
    );
  }

  private ambiguous({ role, numeric }: Column, positions: number[]): RangeError {
    const what = numeric ? `the ${role}` : `"${role}"`;
    return new RangeError(`${what} could be any of columns ${this.table.list(positions)}; ${this.advice}`);
  }
}
