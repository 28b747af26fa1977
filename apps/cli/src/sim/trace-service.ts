// How long each customer of a trace is served: a column of lengths, or the time from a start to an end.
import { show } from '@pq/core/internal';
import type { Field, Table } from '@pq/tables';
import { parseDuration, unitOf } from '@pq/tables/internal';
import { ADVICE, cellsOf, isMissing, type TraceColumns } from './trace-columns.js';
import { sampleOf, secondsOf, Span } from './trace-span.js';

const HAS_UNITS = /\d:\d|^(pt)?\d[\d.,]* ?[dhms]/i;
const LIKELY_UNITS = [0.001, 1, 60, 3600];

export interface Service {
  /** The column of lengths, or those of the start and the end. */
  fields: Field[];
  /** Whether `read` gives numbers as they are written. Otherwise it gives seconds. */
  isPlain: boolean;
  /** The seconds in the unit of plain numbers, by their heading. */
  unit?: number;
  /** The same, by a comparison with the clock times of the start and the end. */
  measuredUnit?: number;
  /** `undefined` for a customer who was not served. */
  read(row: string[]): number | undefined;
}

export function unitIn(table: Table, { position }: Field): number | undefined {
  return unitOf((table.words[position] ?? '').replace('billsec', 'sec'));
}

function lengthService(table: Table, field: Field): Service {
  const unit = unitIn(table, field);
  // A log may write a bare 0 among its lengths of time.
  const isPlain = !HAS_UNITS.test(cellsOf(table, field.position).find((cell) => cell !== '0') ?? '');
  function read(row: string[]): number | undefined {
    const cell = row[field.position];
    if (isMissing(cell)) return undefined;
    if (!isPlain && cell !== '0') return secondsOf(parseDuration('service', cell, unit === 3600));
    const length = field.number(row);
    if (length >= 0) return length;
    throw new RangeError(`service is ${length}; it must be 0 or more`);
  }
  return { fields: [field], isPlain, unit, read };
}

function spanService(table: Table, span: Span): Service {
  const fields = [span.from, span.to];
  const unit = unitIn(table, span.from) ?? unitIn(table, span.to);
  return { fields, isPlain: !span.hasClock, unit, read: (row) => span.read(row) };
}

/** The sums of some columns of numbers, over the rows in which all have one. */
function sumsOf(...columns: number[][]): number[] {
  const rows = [...columns[0].keys()].filter((i) => columns.every((column) => column[i] >= 0));
  return columns.map((column) => rows.reduce((sum, i) => sum + column[i], 0));
}

export function serviceOf(table: Table, { arrival, length, ends }: TraceColumns): Service {
  if (ends === undefined) return lengthService(table, length as Field);
  const span = new Span(table, ...ends);
  const waits = new Span(table, arrival, ends[0], 1).sample();
  // An "answer time" may be how long the answer took.
  const isSound = waits.filter((wait) => wait < 0).length <= waits.filter((wait) => wait >= 0).length;
  if (length === undefined) {
    if (isSound || table.options.columns) return spanService(table, span);
    throw new RangeError(
      `column ${show(ends[0].name)} cannot be the start of service, since it comes before the arrival; ${ADVICE}`,
    );
  }

  // With both at hand, the start and the end show the unit of the lengths, and whether those include the wait.
  const service = lengthService(table, length);
  if (!isSound || !span.hasClock) return service;
  const [written, served, waited] = sumsOf(sampleOf(table, service.read), span.sample(), waits);
  const fits = (unit: number): boolean =>
    written * unit > served / 2 && written * unit < 2 * (served + waited);
  const measuredUnit = LIKELY_UNITS.find(fits);
  const seconds = written * (service.isPlain ? (service.unit ?? measuredUnit ?? NaN) : 1);
  const mayHoldWait = /^((call|total) )*(duration|length)/.test(table.words[length.position]);
  const holdsWait = mayHoldWait && Math.abs(seconds - served - waited) < Math.abs(seconds - served);
  return holdsWait ? spanService(table, span) : { ...service, measuredUnit };
}
