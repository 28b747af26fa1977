import { printable } from '@pq/core/internal';
import Table from 'cli-table3';
import {
  baselineOf,
  type Cell,
  describeCase,
  describeFastest,
  describeMachine,
  formatCell,
  notesOf,
  resultTable,
  summaryTable,
  usedColumns,
} from './cells.js';
import type { Report } from './report.js';

function table(title: string, { columns, rows }: { columns: string[]; rows: Cell[][] }): string {
  const used = usedColumns(columns, rows);
  const output = new Table({
    head: used.map(({ index }) => printable(columns[index])),
    colAligns: used.map(({ numeric }) => (numeric ? 'right' : 'left')),
    style: { head: [], border: [], compact: true },
  });
  output.push(...rows.map((row) => used.map(({ index }) => formatCell(row[index]))));
  return `${printable(title)}\n${output}`;
}

const lines = (...texts: string[]): string => texts.map(printable).join('\n');

/** A report as tables for a terminal. */
export function formatReport(report: Report): string {
  const { experiment, unit, machine, cases, summary, fastest } = report;
  const notes = notesOf(report);
  return [
    lines(
      `${experiment}: ${unit}. A ratio above 1 is faster than ${baselineOf(cases)}.`,
      describeMachine(machine),
    ),
    ...cases.map((each) => table(describeCase(each.setting), resultTable(each))),
    ...(summary ? [table(summary.title, summaryTable(summary, cases))] : []),
    ...(fastest
      ? [lines(describeFastest(fastest.name, cases), ...fastest.code.map((line) => `  ${line}`))]
      : []),
    ...(notes.length > 0 ? [lines(...notes)] : []),
  ].join('\n\n');
}
