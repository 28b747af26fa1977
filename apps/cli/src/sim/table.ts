import Table from 'cli-table3';
import { readable } from '../output.js';
import { type Figure, FIGURES, type Interval, type Staffing, type Study, tellersInWords } from './study.js';

/** Four significant digits, and every digit before the point. */
function figure(value: number): string {
  if (value === Infinity) return 'unbounded';
  if (value > 0 && value < 1e-4) return value.toExponential(2);
  return readable(value >= 1000 ? Math.round(value) : Number(value.toPrecision(4)));
}

function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

/** Half an interval's width, to two significant digits. */
function reach([low, high]: Interval): number {
  return Number(((high - low) / 2).toPrecision(2));
}

function cell({ result, exact, confidence }: Staffing, field: Figure): string {
  const isShare = field === 'utilization';
  const format = isShare ? percent : figure;
  const theory = (exact as Partial<Record<Figure, number>> | undefined)?.[field];
  const interval = confidence?.intervals[field];
  return (
    format(result[field]) +
    (interval ? ` ± ${isShare ? `${figure(100 * reach(interval))}%` : figure(reach(interval))}` : '') +
    (theory === undefined ? '' : `${interval ? '\n' : ' '}(${format(theory)})`)
  );
}

/** Whether the mean wait differs from that of the row above by more than chance would explain. */
function verdict({ tellers, confidence }: Staffing): string[] {
  if (confidence?.waitChange === undefined) return [];
  const { fromTellers, mean, interval } = confidence.waitChange;
  const change = `${figure(Math.abs(mean))} ± ${figure(reach(interval))}`;
  const finding =
    interval[0] > 0 || interval[1] < 0
      ? `the mean wait is ${mean < 0 ? 'shorter' : 'longer'} by ${change}`
      : `these runs show no clear difference in the mean wait (${change})`;
  return [`With ${tellersInWords(tellers)} in place of ${fromTellers}, ${finding}.`];
}

/** Prints a study, with a row for each number of tellers. */
export function printStudy({ description, staffings }: Study): void {
  const table = new Table({
    head: ['tellers', 'mean wait', 'max wait', 'mean line', 'max line', 'utilisation'],
    style: { head: [], border: [], compact: true },
  });
  for (const staffing of staffings)
    table.push([readable(staffing.tellers), ...FIGURES.map((field) => cell(staffing, field))]);
  console.log(`${description}\n${table}`);
  if (staffings[0].confidence)
    console.log('Each figure is a mean over the runs, ± its 95% confidence interval.');
  if (staffings[0].exact) console.log('In brackets: the exact long-run value, by Erlang C.');
  for (const line of staffings.flatMap(verdict)) console.log(line);
}
