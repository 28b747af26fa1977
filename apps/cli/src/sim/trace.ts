import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { printable, show } from '@pq/core/internal';
import { Bank, type BankResult } from '@pq/sim';
import type { RowReader, Table, TableOptions } from '@pq/tables';
import { atLine } from '@pq/tables/internal';
import { readTable } from '@pq/tables/node';
import type { TimeUnit } from '../arguments.js';
import { readable } from '../output.js';
import type { OnProgress } from '../progress.js';
import { overloadWarning, type Study } from './study.js';
import { ADVICE, chooseColumns, COLUMNS, isAbandoned } from './trace-columns.js';
import { TraceTimes } from './trace-times.js';

export interface TraceOptions extends Pick<TableOptions, 'columns' | 'decimal'> {
  /** A number, or a time such as `09:00`. */
  opensAt?: string | number;
  unit?: TimeUnit;
}

/** Fewer customers than this say too little about their rates to warn of anything. */
const ENOUGH_TO_JUDGE = 10;

const SUMMARY = /^((grand |sub)?totals?|sum|summe|gesamt|average|avg|mean|median)\s*:?$/i;
const MOST_SUMMARIES = 8;

const isSummary = (cell: string): boolean => SUMMARY.test(cell);

interface Arrival {
  arrival: number;
  row: string[];
}

/** Shows each row of a trace to every bank, and keeps none but a summary that may turn out to be the last. */
class TraceReader implements RowReader<Study> {
  private banks: Bank[] = [];
  private customers: number = 0;
  private readonly unserved: { count: number; firstLine?: number } = { count: 0 };
  private first: Arrival = { arrival: 0, row: [] };
  private last: Arrival = { arrival: -Infinity, row: [] };
  private totalArrival: number = 0;
  private totalService: number = 0;
  /** The latest rows, if they look like the totals or means that end a spreadsheet. */
  private readonly held: { row: string[]; line: number }[] = [];

  constructor(
    private readonly table: Table,
    private readonly times: TraceTimes,
    private readonly name: string,
    private readonly levels: number[],
    private readonly opensAt: TraceOptions['opensAt'],
  ) {}

  readRow(row: string[], line: number): void {
    const { held, times } = this;
    const isLabelled = this.customers > 0 && row.some(isSummary);
    if (held.length >= (isLabelled ? MOST_SUMMARIES : 1))
      for (const { row, line } of held.splice(0))
        atLine(line, () => this.admit(row, times.service(row), line));
    const service = isLabelled ? undefined : times.service(row);
    if (isLabelled || (service !== undefined && this.holdsSums(row, service))) held.push({ row, line });
    else this.admit(row, service, line);
  }

  finish(): Study {
    const { table, times, name } = this;
    const [arrival, ...service] = [times.arrivals, ...times.services.fields].map((field) => show(field.name));
    if (this.customers === 0)
      throw new RangeError(
        `no row has a service time: column ${service.join(' or ')} is empty, or says that nobody was served; ${ADVICE}`,
      );
    const unit = times.inSeconds ? '; in minutes' : '';
    const guesses = [...table.warnings, ...this.leftOut()];
    return {
      description: printable(
        `Customers: ${readable(this.customers)}, from ${name} (arrival: column ${arrival}; service: column ${service.join(' to column ')}${unit})`,
      ),
      staffings: this.levels.map((tellers, i) => ({ tellers, result: this.resultOf(this.banks[i]) })),
      warnings: [...guesses.map((guess) => `${name}: ${guess}`), ...this.rateWarnings()],
    };
  }

  private resultOf(bank: Bank): BankResult {
    const result = bank.result();
    if (!this.times.inSeconds) return result;
    return { ...result, meanWait: result.meanWait / 60, maxWait: result.maxWait / 60 };
  }

  private *leftOut(): Generator<string> {
    const { held, unserved } = this;
    if (unserved.count === 1)
      yield `line ${unserved.firstLine}: 1 row has no service time, like an abandoned call, and was left out`;
    if (unserved.count > 1)
      yield `${readable(unserved.count)} rows have no service time, like abandoned calls, and were left out; the first is line ${unserved.firstLine}`;
    if (held.length === 1) yield `line ${held[0].line}: the last row looks like a total, and was left out`;
    if (held.length > 1)
      yield `line ${held[0].line}: the last ${held.length} rows look like totals, and were left out`;
  }

  private admit(row: string[], service: number | undefined, line: number): void {
    const { times, last } = this;
    const arrival = times.arrival(row);
    if (service === undefined || (service === 0 && row.some(isAbandoned))) {
      this.unserved.count++;
      this.unserved.firstLine ??= line;
      return;
    }
    if (arrival < last.arrival) {
      const hint = times.hasClock ? ', with AM or PM past noon, and dates past midnight' : '';
      throw new RangeError(
        `arrival ${this.written(row)} is before the previous one, ${this.written(last.row)}; customers must be in order of arrival${hint}`,
      );
    }
    if (this.customers++ === 0) this.open({ arrival, row });
    for (const bank of this.banks) bank.arrive(arrival, service);
    last.arrival = arrival;
    last.row = row;
    this.totalArrival += arrival;
    this.totalService += service;
  }

  /** A row's arrival, for a message. */
  private written(row: string[]): string {
    const cell = this.times.arrivals.text(row);
    return this.times.hasClock ? show(cell) : cell;
  }

  /** A bank with a clock does not open at midnight, so by default it opens for its first customer. */
  private open(first: Arrival): void {
    const { times } = this;
    const usual = times.hasClock ? first.arrival : 0;
    const opensAt = this.opensAt === undefined ? usual : times.opening(this.opensAt);
    if (first.arrival < opensAt)
      throw new RangeError(
        `arrival ${this.written(first.row)} is before the bank opens, at ${this.opensAt ?? 0}`,
      );
    this.banks = this.levels.map((tellers) => new Bank({ tellers, opensAt }));
    this.first = first;
  }

  /** Whether a row has the sum of the services above it, and either the sum of the arrivals or none. */
  private holdsSums(row: string[], service: number): boolean {
    const isSum = (value: number, sum: number): boolean => Math.abs(value - sum) < 1e-6 * sum;
    if (this.customers < 2 || !isSum(service, this.totalService)) return false;
    return (
      !/\d/.test(row[this.times.arrivals.position] ?? '') || isSum(this.times.arrival(row), this.totalArrival)
    );
  }

  private rateWarnings(): string[] {
    const { customers, first } = this;
    const span = this.last.arrival - first.arrival;
    // A crowd that comes all at once has no rate.
    if (span === 0 || customers < ENOUGH_TO_JUDGE) return [];
    const load = this.totalService / customers / (span / (customers - 1));
    const warnings = this.levels
      .filter((tellers, i) => load > tellers && this.banks[i].result().maxLine > 0)
      .map((tellers) => overloadWarning(tellers, load));
    if (this.opensAt === undefined && !this.times.hasClock && first.arrival > span) {
      warnings.push(
        `the mean line and utilisation count from time 0, but nobody arrives until ${this.written(first.row)}; set the start with --opens-at`,
      );
    }
    return warnings;
  }
}

async function* readWithProgress(file: string, onProgress: OnProgress): AsyncGenerator<Uint8Array> {
  const { size } = await stat(file);
  const stream = createReadStream(file);
  for await (const chunk of stream) {
    // A pipe has no size.
    if (size > 0) onProgress(stream.bytesRead, size);
    yield chunk;
  }
}

/** Streams a table of arrival and service times, from a file or from standard input (`-`). */
export function studyTrace(
  levels: number[],
  file: string,
  options: TraceOptions,
  onProgress: OnProgress,
): Promise<Study> {
  const [name, source] =
    file === '-' ? ['standard input', process.stdin] : [file, readWithProgress(file, onProgress)];
  const { decimal, opensAt, unit } = options;
  // A table refuses a column that is chosen twice, but service may start on arrival.
  const sharesStart = options.columns?.length === 3 && options.columns[0] === options.columns[1];
  const columns = options.columns?.slice(sharesStart ? 1 : 0);
  // A bank refuses a bad number of tellers, which is no fault of the file.
  for (const tellers of levels) new Bank({ tellers });
  function open(table: Table): TraceReader {
    const times = new TraceTimes(table, chooseColumns(table, sharesStart), unit);
    return new TraceReader(table, times, name, levels, opensAt);
  }
  return readTable(
    source,
    { what: 'customers', columns: COLUMNS, advice: ADVICE, allowsGaps: true, open },
    { name, columns, decimal },
  );
}
