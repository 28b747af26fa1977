/**
 * A trace's arrivals and services, on one scale. Plain numbers in one unit stay as they are written. Any other times
 * are counted in seconds, so that a departure and an arrival in the same second are a tie, and are reported in minutes.
 */
import { show } from '@pq/core/internal';
import type { Field, Table } from '@pq/tables';
import { ClockReader, epochUnit, isClockTime } from '@pq/tables/internal';
import { number, SECONDS_IN, type TimeUnit } from '../arguments.js';
import { isMissing, type TraceColumns } from './trace-columns.js';
import {
  checkNotClock,
  checkNotDigitsOfClock,
  checkNotHours,
  checkOneUnit,
  warnOfMinutes,
} from './trace-doubts.js';
import { type Service, serviceOf, unitIn } from './trace-service.js';
import { isTimeOfDay, secondsOf } from './trace-span.js';

const DATE_HEADING = /^((arrival|call|visit|start) )?(date|day)$/;

export class TraceTimes {
  readonly arrivals: Field;
  readonly services: Service;
  readonly inSeconds: boolean;
  private readonly clock: ClockReader | undefined;
  /** The seconds in the unit of each plain column, if that is known. */
  private readonly units: { arrival?: number; service?: number };
  /** The position of a column with each time's date, if the dates stand apart. */
  private readonly dates: number = -1;

  constructor(
    private readonly table: Table,
    columns: TraceColumns,
    unit: TimeUnit | undefined,
  ) {
    const arrivals = (this.arrivals = columns.arrival);
    this.services = serviceOf(table, columns);
    const [first = ''] = table.cellsAt(arrivals.position);
    if (isClockTime(first)) {
      if (isTimeOfDay(first)) this.dates = this.findDates();
      this.clock = new ClockReader(table.rows.map((row) => this.timeIn(row, row[arrivals.position] ?? '')));
    }
    const { arrival, service } = (this.units = this.findUnits(first, unit));
    this.inSeconds = this.hasClock || !this.services.isPlain || (arrival ?? service) !== (service ?? arrival);
    this.reportDoubts();
  }

  get hasClock(): boolean {
    return this.clock !== undefined;
  }

  arrival(row: string[]): number {
    const { arrivals, clock } = this;
    if (clock === undefined) return this.scaled(arrivals.number(row), this.units.arrival);
    return secondsOf(clock.read('arrival', this.timeIn(row, arrivals.text(row))));
  }

  /** `undefined` if the row has no service. */
  service(row: string[]): number | undefined {
    const length = this.services.read(row);
    return length !== undefined && this.services.isPlain ? this.scaled(length, this.units.service) : length;
  }

  /** When the bank opens, on the scale of the arrivals. One of those must have been read. */
  opening(opensAt: string | number): number {
    if (typeof opensAt === 'string' && isClockTime(opensAt)) {
      if (this.clock !== undefined) return secondsOf(this.clock.place('--opens-at', opensAt));
      throw new RangeError(
        `--opens-at ${show(opensAt)} is a time of day, but the arrivals are plain numbers`,
      );
    }
    try {
      return this.scaled(number(String(opensAt)), this.units.arrival);
    } catch {
      throw new RangeError(`--opens-at ${show(opensAt)} is neither a number nor a time such as 09:00`);
    }
  }

  private scaled(value: number, unit: number = SECONDS_IN.min): number {
    if (!this.inSeconds) return value;
    return unit > 1 ? secondsOf((value * unit) / 60) : value * unit;
  }

  /** A heading goes before `--unit`, which must then agree with some column. */
  private findUnits(firstArrival: string, flag: TimeUnit | undefined): TraceTimes['units'] {
    const { services, hasClock } = this;
    const given = flag && SECONDS_IN[flag];
    const arrival = hasClock
      ? undefined
      : (unitIn(this.table, this.arrivals) ?? (given && (epochUnit(firstArrival) ?? given)));
    // A start and an end are counted as the arrival is.
    const shared = services.fields.length > 1 ? arrival : undefined;
    const service = services.isPlain
      ? (services.unit ?? shared ?? given ?? services.measuredUnit)
      : undefined;
    if (given === undefined || given === arrival || given === service) return { arrival, service };
    const cause =
      (arrival ?? service) ? 'the file states another unit' : 'the file has clock times and lengths of time';
    throw new RangeError(`--unit ${flag} is for plain numbers with no unit, and ${cause}; leave it out`);
  }

  private reportDoubts(): void {
    const { table, services, units, hasClock } = this;
    const served = table.rows.filter((row) => !isMissing(row[services.fields[0].position]));
    if (served.length === 0 && table.start.isWhole) return;
    const [times, lengths] = [this.arrivals, ...services.fields].map(({ position }) =>
      served.map((row) => row[position] ?? ''),
    );
    const isLength = services.fields.length === 1;
    if (isLength && !services.isPlain && services.unit === undefined) {
      checkNotHours(table, times, lengths);
      if (hasClock) checkNotClock(table, times, lengths);
    }
    if (hasClock) {
      if (services.isPlain && units.service === undefined) warnOfMinutes(table, 'service', lengths[0] ?? '');
    } else if (unitIn(table, this.arrivals) === undefined) {
      if (!services.isPlain && units.arrival === undefined) warnOfMinutes(table, 'arrival', times[0] ?? '');
      if (isLength && !this.inSeconds) checkOneUnit(table, times, lengths, units.service);
      checkNotDigitsOfClock(table, times);
    }
  }

  private timeIn(row: string[], time: string): string {
    return this.dates < 0 ? time : `${row[this.dates]} ${time}`;
  }

  /** One date for the whole of a file says nothing, and so need not be understood. */
  private findDates(): number {
    const { table } = this;
    const position = table.words.findIndex((heading) => DATE_HEADING.test(heading));
    const dates = position < 0 ? [] : table.cellsAt(position);
    const isOneDay = table.start.isWhole && new Set(dates).size === 1;
    return !isOneDay && /\d.*[-/. ].*\d/.test(dates[0] ?? '') ? position : -1;
  }
}
