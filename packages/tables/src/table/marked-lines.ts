import { show } from '@pq/core/internal';
import { LineError } from '../bytes/feed.js';
import type { Line } from './layout.js';
import { looksNumeric } from './numbers.js';
import { SPACES, splitLine, SPREADSHEET_ERROR } from './splitter.js';
import type { Table } from './table.js';

/**
 * Tells comments from rows that start with `#` or `%`. A line is in doubt if no space follows its mark and it has the
 * shape of a row. Below a header it is a row if the mark is in a column that is not used, as in a ticket `#101`.
 * Otherwise it is a comment. Either is a guess.
 */
export class MarkedLines {
  private comment: Line | undefined;
  private row: Line | undefined;
  private rows: number = 0;
  private name: string | undefined;

  constructor(
    private readonly table: Table,
    private readonly allowsGaps: boolean,
  ) {}

  /** Whether a line that starts as a comment does is to be read as a row. */
  isRow(text: string, line: number): boolean {
    const { header, chosen, start } = this.table;
    const mayBeRow = header && start.separator !== SPACES && chosen.every(({ position }) => position > 0);
    if ((!mayBeRow && this.comment !== undefined) || !this.hasShapeOfRow(text)) return false;
    if (mayBeRow) {
      this.row ??= { text, line };
      this.rows++;
    } else this.comment = { text, line };
    return Boolean(mayBeRow);
  }

  /** Notes the used cells of a row that start as a comment does. */
  noteNames(row: string[]): void {
    for (const { position } of this.table.chosen) {
      const cell = row[position] ?? '';
      if (cell[0] !== '#' && cell[0] !== '%') continue;
      if (!SPREADSHEET_ERROR.test(cell)) this.name ??= cell;
      else if (!this.allowsGaps) throw new RangeError(`${show(cell)} is a spreadsheet's error`);
    }
  }

  /** Reports the guesses, once all of the table's rows have been read. */
  finish(allRows: number): void {
    const { comment, row, name, table } = this;
    if (comment !== undefined && name !== undefined) {
      const cause = `could be a comment or a row, since ${show(name)} is a name; quote the name, or remove the comment`;
      throw new LineError(comment.line, `${show(comment.text)} ${cause}`);
    }
    const warn = ({ text, line }: Line, as: string, wayOut: string): void =>
      table.warn(`line ${line}: ${show(text)} was read as ${as}, as is any line like it; ${wayOut}`);
    if (comment) warn(comment, 'a comment', 'quote the first field of a row, or put a space after the mark');
    if (row && this.rows < allRows) warn(row, 'a row', 'a comment needs a space after its mark');
  }

  private hasShapeOfRow(text: string): boolean {
    if (!/^\s*[#%][^\s#%]/.test(text)) return false;
    const { chosen, rows, width, start } = this.table;
    const cells = splitLine(text.trimStart().slice(1), start.separator);
    const numeric = chosen.filter(({ position }) => looksNumeric(rows[0]?.[position] ?? ''));
    return (
      (start.separator === SPACES ? cells.length === width : cells.length <= width) &&
      chosen.every(({ position }) => cells[position]) &&
      numeric.every(({ position }) => looksNumeric(cells[position]))
    );
  }
}
