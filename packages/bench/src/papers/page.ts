// The measured parts of docs/papers.md, for scripts/write-papers.js.
import { describeMachine } from '../report/cells.js';
import { framed } from '../report/picture.js';
import { lineChart, timePoint } from '../report/plots.js';
import type { CaseResult, Report } from '../report/report.js';
import { geometricMean } from '../report/summaries.js';
import { Figures, matches } from './figures.js';
import { absencesOf, FINDING_COLUMNS, findingCells, findingsOf } from './findings.js';
import type { Paper } from './paper.js';

/** A page shrinks a picture to fit a phone, and one this wide can still be read there. */
const CHART_WIDTH = 400;

/** A paper's chart as a standalone SVG. Contenders that the paper did not have are dashed. */
export function paperChart({ chart, contenders }: Paper, { cases, unit, machine }: Report): string {
  const points = cases
    .filter(({ setting }) => matches(setting, chart.where))
    .flatMap(({ setting, results }) =>
      results.flatMap((result) =>
        result.median
          ? { ...timePoint(result), peer: !contenders.includes(result.name), at: Number(setting[chart.axis]) }
          : [],
      ),
    );
  if (points.length === 0) throw new RangeError(`the report has no case for the chart "${chart.title}"`);
  const drawing = lineChart(points, { x: chart.label, y: `${unit} (lower is faster)` }, CHART_WIDTH);
  return framed(drawing, chart.title, describeMachine(machine));
}

/** How each contender that the paper did not have compares with the best of those that it had. */
function besideThem({ contenders }: Paper, { cases }: Report): string[] {
  const timed = ({ results }: CaseResult): string[] =>
    results.flatMap(({ name, median }) => (median ? name : []));
  const others = [...new Set(cases.flatMap(timed))].filter((name) => !contenders.includes(name));
  const figures = new Figures(cases);
  const phrases = others.map((name) => {
    const ratios = cases
      .filter((each) => timed(each).includes(name))
      .map((each) => {
        const rivals = timed(each).filter((rival) => contenders.includes(rival));
        return figures.time(name, each.setting) / figures.fastest(rivals, each.setting);
      });
    return `${name} ${geometricMean(ratios)?.toPrecision(2)} (${ratios.length} cases)`;
  });
  if (phrases.length === 0) return [];
  return [`Others ran too. Their time over that of each case's fastest contender: ${phrases.join(', ')}.`];
}

/** A paper's verdicts, its differences and a link to its chart, in Markdown. Without a report, nothing is judged. */
export function paperSection(paper: Paper, report?: Report): string {
  const row = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const findings = findingsOf(paper, report?.cases ?? []);
  const notes = [...paper.differences, ...(report ? absencesOf(paper, report.cases) : [])];
  return [
    [FINDING_COLUMNS, ['-', '-', '-', '-:', '-:', '-'], ...findings.map(findingCells)].map(row).join('\n'),
    `${report ? `Measured on ${describeMachine(report.machine)}. ` : ''}How this run differs from the source:`,
    notes.map((note) => `- ${note}`).join('\n'),
    ...(report
      ? [...besideThem(paper, report), `![${paper.chart.title}](papers/${paper.experiment}.svg)`]
      : []),
  ].join('\n\n');
}

/** Replaces what stands between the two comments that name the paper's experiment. */
export function withSection(page: string, paper: Paper, report?: Report): string {
  const [open, close] = [`<!-- ${paper.experiment} -->`, `<!-- /${paper.experiment} -->`];
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start < 0 || end < start) throw new RangeError(`the page has no ${open} followed by ${close}`);
  return `${page.slice(0, start)}${open}\n\n${paperSection(paper, report)}\n\n${page.slice(end)}`;
}
