// Times that can be read, but may not mean what they are read as. Each check takes the first cells of the columns.
import { show } from '@pq/core/internal';
import type { Table } from '@pq/tables';
import { epochUnit } from '@pq/tables/internal';

/** A column that is this few minutes past each arrival may hold times of day. */
const SOON_MINUTES = 120;
const NAME_THE_UNIT = 'name the unit in the heading, as in "arrival (days)"';

/** Whether arrivals are written as a spreadsheet's days are, and come far closer together than the services last. */
function areDays(times: string[], lengths: string[]): boolean {
  const valueOf = (cell: string): number => Number(cell.replace(',', '.')) || 0;
  const span = Math.max(...times.map(valueOf)) - valueOf(times[0] ?? '');
  const work = lengths.reduce((sum, cell) => sum + valueOf(cell), 0);
  return times.some((time) => /^(\d{5}|0)[.,]\d{5}/.test(time)) && span > 0 && 20 * span < work;
}

export function warnOfMinutes(table: Table, role: string, cell: string): void {
  table.warn(
    `${role} ${show(cell)} was read as minutes, which is a guess; settle it with --unit s, min or h, or name the unit in the heading, as in "${role} (s)"`,
  );
}

/** Warns of plain arrivals that may not be in the unit of the plain services. A log counts seconds from 1970. */
export function checkOneUnit(
  table: Table,
  times: string[],
  lengths: string[],
  unit: number | undefined,
): void {
  const [first = ''] = times;
  const read = `arrival ${show(first)} was read in the unit of the services; if it is not,`;
  if (areDays(times, lengths)) table.warn(`${read} ${NAME_THE_UNIT}`);
  else if (![undefined, unit ?? 1].includes(epochUnit(first)))
    table.warn(`${read} give --unit, or ${NAME_THE_UNIT}`);
}

export function checkNotDigitsOfClock(table: Table, times: string[]): void {
  if (/^0[1-9]/.test(times[0] ?? '') && times.every((time) => /^[0-2]\d[.,]?[0-5]\d$/.test(time)))
    table.warn(
      `arrival ${show(times[0])} was read as a plain number; if it is a time of day, write it as 09:15`,
    );
}

/** Warns if every service, read as a time of day, comes soon after its arrival. */
export function checkNotClock(table: Table, times: string[], lengths: string[]): void {
  const minutesOf = (cell: string = ''): number => {
    const [, hours, minutes] = /(\d\d?):(\d\d)/.exec(cell) ?? [];
    return 60 * Number(hours) + Number(minutes);
  };
  const gaps = times.map((time, i) => minutesOf(lengths[i]) - minutesOf(time));
  // A stopwatch starts near 0:00, where any length comes soon after it.
  if (minutesOf(times[0]) >= SOON_MINUTES && gaps.every((gap) => gap >= 0 && gap < SOON_MINUTES))
    table.warn(
      `service ${show(lengths[0])} was read as a length of time, but may be a time of day; if it is a length, head the column "service (m:ss)", and if not, give --columns ARRIVAL,START,END`,
    );
}

/** `4:30` is four and a half minutes, but a spreadsheet writes four minutes as `00:04`, or as `0:04`. */
export function checkNotHours(table: Table, times: string[], lengths: string[]): void {
  const written = lengths.filter((cell) => /^\d./.test(cell));
  if (written.length === 0 || !written.every((cell) => /^00?:\d\d$/.test(cell))) return;
  const wayOut = 'head the column "service (h:mm)" or "service (m:ss)"';
  const countsSeconds = times.some((time) => /:\d\d:\d\d/.test(time));
  if (!countsSeconds && written[0].startsWith('00'))
    throw new RangeError(
      `service ${show(written[0])} is ambiguous: it could be hours and minutes, or minutes and seconds; ${wayOut}`,
    );
  table.warn(`service ${show(written[0])} was read as minutes and seconds; to settle it, ${wayOut}`);
}
