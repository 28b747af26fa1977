import { show } from '@pq/core/internal';
import { SPREADSHEET_ERROR } from './splitter.js';

export type DecimalMark = '.' | ',';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** `1,234` is a little over one in Berlin, and over a thousand in Boston. */
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
/** By decimal mark: what nearly all numbers are like. These need no further look. */
const PLAIN = { unknown: /^\d{1,15}$/, '.': /^\d{1,15}(?:\.\d+)?$/, ',': /^\d{1,15}(?:,\d+)?$/ };
const GROUPED = /^[+-]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?$/;
const UNGROUPED = /^[+-]?\d*([.,])\d*(e[+-]?\d+)?$/i;

/** A finite number with a decimal point. `written` is the number as the file has it. */
export function parseDecimal(what: string, text: string, written: string = text): number {
  if (!DECIMAL.test(text)) throw new RangeError(`${what} ${show(written)} is not a number`);
  const value = Number(text);
  if (!Number.isFinite(value)) throw new RangeError(`${what} ${show(written)} is too large for a double`);
  // Adding 0 turns −0 into 0.
  return value + 0;
}

/** Whether a cell is a number or a failed attempt at one, and so no heading. */
export function looksNumeric(cell: string): boolean {
  return (
    /^[-+−$€£]*[.,]?\d|^[-+]?(nan|n\/?a|null|none|inf|infinity)$|^[-?]$/i.test(cell) ||
    SPREADSHEET_ERROR.test(cell)
  );
}

/** Whether a cell is empty, or holds what a database, a data frame or a spreadsheet writes for no value. */
export function isGap(cell: string | undefined): boolean {
  return !cell || /^([-–—?]+|\\n|<?(n\/?a|na[nt]|null|none)>?)$/i.test(cell) || SPREADSHEET_ERROR.test(cell);
}

/** Whether most of the rows have a number at this position. */
export function isNumericColumn(rows: string[][], position: number): boolean {
  return 2 * rows.filter((row) => looksNumeric(row[position] ?? '')).length > rows.length;
}

/** The decimal mark that a number proves its file to have, if any. */
function markOf(cell: string): DecimalMark | undefined {
  if (EITHER_WAY.test(cell)) return undefined;
  const [, group, mark] = GROUPED.exec(cell) ?? [];
  const opposite = group === '.' ? ',' : group === ',' ? '.' : undefined;
  return (mark ?? opposite ?? UNGROUPED.exec(cell)?.[1]) as DecimalMark | undefined;
}

/** Reads a table's numbers, with the one decimal mark that all of them must share. */
export class NumberReader {
  /** `usual` is the mark that goes with the table's separator. It settles `1.234` if no other number does. */
  constructor(
    private mark: DecimalMark | undefined,
    private readonly usual: DecimalMark,
  ) {}

  /** Looks ahead for a number that shows the mark. */
  learnFrom(cells: string[]): void {
    for (const cell of cells) this.mark ??= markOf(cell);
  }

  read(what: string, written: string): number {
    if (PLAIN[this.mark ?? 'unknown'].test(written))
      return Number(this.mark === ',' ? written.replace(',', '.') : written);
    const cell = written.replace('−', '-');
    const mark = markOf(cell);
    if (this.mark === undefined && EITHER_WAY.test(cell)) {
      if (!cell.includes(this.usual)) {
        const readings = `${cell.replace(',', '.')} or ${cell.replace(/[.,]/, '')}`;
        throw new RangeError(
          `${what} ${show(written)} could be ${readings}; choose with --decimal . or --decimal ,`,
        );
      }
      this.mark = this.usual;
    }
    this.mark ??= mark;
    if (mark !== undefined && mark !== this.mark) {
      const [found, other] = mark === '.' ? ['point', 'comma'] : ['comma', 'point'];
      throw new RangeError(
        `${what} ${show(written)} has a decimal ${found}, where the file is read with a ${other}`,
      );
    }
    const group = GROUPED.exec(cell)?.[1];
    const digits = group === undefined || group === this.mark ? cell : cell.replaceAll(group, '');
    return parseDecimal(what, digits.replace(',', '.'), written);
  }
}
