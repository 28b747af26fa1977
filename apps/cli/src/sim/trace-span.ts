import { show } from '@pq/core/internal';
import type { Field, Table } from '@pq/tables';
import { ClockReader, isClockTime } from '@pq/tables/internal';
import { cellsOf, isMissing } from './trace-columns.js';

const HOUR = 3600;
const DAY = 24 * HOUR;

/** Without the noise of the division that made the minutes, so that whole seconds add up exactly. */
export const secondsOf = (minutes: number): number => Math.round(minutes * 6e7) / 1e6;

/** What `read` makes of each of the first rows, or NaN. A fault is reported later, when its row has its turn. */
export function sampleOf(table: Table, read: (row: string[]) => number | undefined): number[] {
  return table.rows.map((row) => {
    try {
      return read(row) ?? NaN;
    } catch {
      return NaN;
    }
  });
}

/** The time from one column of a log to another: in seconds between clock times, or else in the unit of the numbers. */
export class Span {
  private readonly clock: ClockReader | undefined;
  /** Times with no date start again at midnight. */
  private readonly wraps: boolean;

  /** A span of up to `mostHours` may run past midnight. Any other that ends before it starts is a fault. */
  constructor(
    private readonly table: Table,
    readonly from: Field,
    readonly to: Field,
    private readonly mostHours: number = 8,
  ) {
    const cells = [from, to].flatMap(({ position }) => cellsOf(table, position));
    if (isClockTime(cells[0] ?? '')) this.clock = new ClockReader(cells);
    this.wraps = this.hasClock && isTimeOfDay(cells[0]);
  }

  get hasClock(): boolean {
    return this.clock !== undefined;
  }

  /** `undefined` if the row lacks either end. */
  read(row: string[]): number | undefined {
    const length = this.signed(row);
    if (length === undefined || length >= 0) return length;
    const hint = this.wraps ? '; times need AM or PM past noon, and dates if they are many hours apart' : '';
    throw new RangeError(
      `end ${show(this.to.text(row))} is before start ${show(this.from.text(row))}${hint}`,
    );
  }

  /** The spans of the first rows, below 0 where the end comes first. */
  sample(): number[] {
    return sampleOf(this.table, (row) => this.signed(row));
  }

  private signed(row: string[]): number | undefined {
    const { clock, from, to } = this;
    if (isMissing(row[from.position]) || isMissing(row[to.position])) return undefined;
    if (clock === undefined) return to.number(row) - from.number(row);
    const start = clock.read('start', from.text(row));
    const seconds = secondsOf(clock.read('end', to.text(row)) - start);
    return this.wraps && seconds + DAY <= this.mostHours * HOUR ? seconds + DAY : seconds;
  }
}

/** Whether a clock time has no date before it. */
export function isTimeOfDay(cell: string): boolean {
  return /^\d\d?(:| ?[ap](?!pr|ug))/i.test(cell);
}
