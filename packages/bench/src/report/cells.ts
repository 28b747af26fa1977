// The words and tables that the terminal and the web page share.
import { printable } from '@pq/core/internal';
import { doubtOf, type Figure, figure, formatFigure, isMarked, MARK_NOTE, ratioFigure } from './figures.js';
import type { CaseResult, ContenderResult, Report, Summary } from './report.js';

export type Cell = string | number | Figure | null | undefined;

const isFigure = (cell: Cell): cell is Figure => typeof cell === 'object' && cell !== null;

export function formatCell(cell: Cell): string {
  if (isFigure(cell)) return formatFigure(cell);
  if (typeof cell !== 'number') return printable(cell ?? '');
  return cell >= 100 || cell === 0 ? cell.toFixed(0) : cell.toPrecision(3);
}

/** The columns that have something in them. */
export function usedColumns(columns: string[], rows: Cell[][]): { index: number; numeric: boolean }[] {
  return columns.flatMap((_, index) =>
    rows.some((row) => (row[index] ?? null) !== null)
      ? { index, numeric: rows.some((row) => typeof row[index] === 'number' || isFigure(row[index])) }
      : [],
  );
}

/** Why a contender has no figures. */
export function excuseOf({ status, reason }: ContenderResult): string | undefined {
  return reason && `${status}: ${reason}`;
}

export function resultTable(each: CaseResult): { columns: string[]; rows: Cell[][] } {
  const { results } = each;
  const counted = [...new Set(results.flatMap(({ counts }) => Object.keys(counts ?? {})))];
  const rows = results.map((result) => [
    result.peer ? `${result.name} (peer)` : result.name,
    figure(result.median, doubtOf(result)),
    result.min === undefined ? undefined : `${formatCell(result.min)}–${formatCell(result.max)}`,
    ratioFigure(result.name, [each]),
    figure(result.cold),
    ratioFigure(result.name, [each], true),
    result.bytesPerEntry,
    ...counted.map((kind) => result.counts?.[kind]),
    excuseOf(result),
  ]);
  return {
    columns: ['', 'median', 'spread', 'ratio', 'cold', 'cold ratio', 'bytes/entry', ...counted, ''],
    rows,
  };
}

/**
 * A summary of ratios, with the doubt of the cases that each cell sums up: those with the setting that heads its
 * column, or else all. Some summaries choose their own baseline, so a cell within its doubt of 1 is too close too.
 */
export function summaryTable(summary: Summary, cases: CaseResult[]): { columns: string[]; rows: Cell[][] } {
  if (!/\bratios\b/.test(summary.title)) return summary;
  const { columns } = summary;
  const groups = columns.map((column) => {
    const own = cases.filter(({ setting }) => Object.values(setting).map(String).includes(column));
    return own.length > 0 ? own : cases;
  });
  const rows = summary.rows.map((row) => {
    const name = String(row[0]).replace(/, cold$/, '');
    return row.map((value, at): Cell => {
      if (typeof value !== 'number') return value;
      const mean = ratioFigure(name, groups[at], name !== row[0]);
      if (mean && Math.abs(mean.value / value - 1) < 1e-9) return mean;
      const own = figure(value, mean?.doubt) as Figure;
      return { ...own, tooClose: Math.abs(value - 1) < own.doubt };
    });
  });
  return { columns, rows };
}

/** A report's notes, and what the mark means if its tables have one. */
export function notesOf({ cases, notes }: Pick<Report, 'cases' | 'notes'>): string[] {
  const cells = cases.flatMap((each) => resultTable(each).rows.flat());
  return cells.some((cell) => isFigure(cell) && isMarked(cell)) ? [...notes, MARK_NOTE] : notes;
}

/** The line that names the fastest of our queues in a replay. */
export function describeFastest(name: string, [{ results }]: CaseResult[]): string {
  const { max = 0 } = results.find((result) => result.name === name) ?? {};
  const isClear = results.every(
    (other) => other.name === name || other.peer || !other.min || other.min > max,
  );
  return isClear ? `The fastest is ${name}:` : `It is too close to call. One of the fastest is ${name}:`;
}

export function describeCase(setting: CaseResult['setting']): string {
  return Object.entries(setting)
    .map(([key, value]) => `${key}: ${value}`)
    .join(', ');
}

export function describeMachine({ cpu, cores, platform, node }: Report['machine']): string {
  return `${cpu}, ${cores} cores, ${platform}, Node ${node}`;
}

/** What the ratios compare with. */
export function baselineOf(cases: CaseResult[]): string {
  if (cases[0].results.some(({ peer }) => peer)) return 'the fastest peer';
  const firsts = new Set(
    cases.flatMap(({ results }) => results.find(({ status }) => status === 'ok')?.name ?? []),
  );
  return firsts.size === 1 ? [...firsts][0] : 'the first contender';
}
