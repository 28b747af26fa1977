// A report as one web page, or as one picture. Neither runs a script or loads anything.
import {
  baselineOf,
  describeCase,
  describeFastest,
  describeMachine,
  type Cell,
  excuseOf,
  formatCell,
  notesOf,
  resultTable,
  summaryTable,
  usedColumns,
} from './cells.js';
import { ratioFigure } from './figures.js';
import { escaped, tag } from './markup.js';
import { framed } from './picture.js';
import { barChart, type Drawing, lineChart, PHONE_WIDTH, type Point, timePoint, WIDTH } from './plots.js';
import type { CaseResult, Report } from './report.js';

const THEME = `
:root { --ink: #1f2328; --paper: #ffffff; }
@media (prefers-color-scheme: dark) { :root { --ink: #e6edf3; --paper: #0d1117; } }`;

const PAGE_STYLE = `
body { max-width: ${WIDTH}px; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere;
  font: 15px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper); color-scheme: light dark; }
h2 { margin: 2.5rem 0 0.5rem; font-size: 1.15rem; }
pre { overflow-x: auto; }
svg { max-width: 100%; height: auto; }
.phone { display: none; }
nav ol { columns: 20rem; column-gap: 3rem; }
nav li { padding: 0.15rem 0; break-inside: avoid; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.2rem 1rem; }
dt { font-weight: 600; }
dd { margin: 0; }
.scroll { overflow-x: auto; }
table { border-spacing: 0; white-space: nowrap; overflow-wrap: normal; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: 0.2rem 0.6rem; text-align: left; border-bottom: 1px solid #8884; }
.number { text-align: right; }
.excuse { max-width: 40vw; white-space: normal; overflow-wrap: anywhere; }
tr > :first-child { position: sticky; left: 0; background: var(--paper); }
@media (max-width: 640px) {
  .desk { display: none; }
  .phone { display: block; }
  th, td { padding: 0.2rem 0.4rem; }
}`;

/** Draws a chart at a given width. */
type Chart = (width: number) => Drawing;

interface Section {
  title: string;
  chart?: Chart;
  table?: string;
}

function finishers({ results }: CaseResult): Point[] {
  return results.flatMap((result) => (result.median ? timePoint(result) : []));
}

function groupCases(cases: CaseResult[], keyOf: (each: CaseResult) => unknown): CaseResult[][] {
  return [...new Set(cases.map(keyOf))].map((key) => cases.filter((each) => keyOf(each) === key));
}

/** The numeric setting that takes the most values, if any takes more than one. */
function axisOf(cases: CaseResult[]): string | undefined {
  const variety = (key: string): number => new Set(cases.map(({ setting }) => setting[key])).size;
  return Object.keys(cases[0].setting)
    .filter((key) => cases.every(({ setting }) => typeof setting[key] === 'number') && variety(key) > 1)
    .sort((a, b) => variety(b) - variety(a))[0];
}

/** The geometric mean of the ratios of each of our contenders that finished all these cases. */
function meanPoints(cases: CaseResult[]): Point[] {
  return cases[0].results.flatMap(({ name, peer }) => {
    const mean = ratioFigure(name, cases);
    return mean && !peer ? { name, peer, ...mean } : [];
  });
}

function timeBars(result: CaseResult, unit: string): Chart | undefined {
  const points = finishers(result).sort((a, b) => a.value - b.value);
  return points.length > 0
    ? (width): Drawing => barChart(points, `${unit} (shorter is faster)`, width)
    : undefined;
}

/** "sort, sanders and hold", where a few words tell the cases apart; otherwise their number. */
function nameCases(cases: CaseResult[]): string {
  const words = Object.keys(cases[0].setting)
    .map((key) => cases.map(({ setting }) => setting[key]).filter((value) => typeof value === 'string'))
    .find((values) => new Set(values).size === cases.length && cases.length <= 3);
  return words ? new Intl.ListFormat('en-GB').format(words) : `${cases.length} cases`;
}

/** The one chart that sums a report up. */
function headline({ cases, unit }: Report): Section {
  if (cases.length === 1) return { title: describeCase(cases[0].setting), chart: timeBars(cases[0], unit) };
  const axis = axisOf(cases);
  const groups = groupCases(cases, ({ setting }) => axis && setting[axis]);
  const baseline = baselineOf(cases);
  const label = `times as fast as ${baseline}`;
  const title = groups[0].length > 1 ? `geometric mean of ${nameCases(groups[0])}` : 'speed';
  const points = groups.flatMap((group) =>
    meanPoints(group).map((point) => ({ ...point, at: Number(axis && group[0].setting[axis]) })),
  );
  if (points.length === 0) return { title };
  if (axis !== undefined)
    return {
      title: `${title}, by ${axis}`,
      chart: (width) => lineChart(points, { x: axis, y: label, baseline }, width),
    };
  points.sort((a, b) => b.value - a.value);
  return { title, chart: (width) => barChart(points, label, width) };
}

/** Times along the axis, for each combination of the other settings. */
function trends({ cases, unit }: Report): Section[] {
  const axis = axisOf(cases);
  if (axis === undefined) return [];
  const others = ({ setting }: CaseResult): string =>
    describeCase(Object.fromEntries(Object.entries(setting).filter(([key]) => key !== axis)));
  return groupCases(cases, others).flatMap((group) => {
    const points = group.flatMap((each) =>
      finishers(each).map((point) => ({ ...point, at: Number(each.setting[axis]) })),
    );
    if (group.length < 2 || points.length === 0) return [];
    return {
      title: [`Time by ${axis}`, others(group[0])].filter(Boolean).join('; '),
      chart: (width: number) => lineChart(points, { x: axis, y: `${unit} (lower is faster)` }, width),
    };
  });
}

/** A row that has an excuse shows it next to its name, where a narrow screen does not hide it. */
function table(
  { columns, rows }: { columns: string[]; rows: Cell[][] },
  excuses: (string | undefined)[] = [],
): string {
  const used = usedColumns(columns, rows).filter(
    ({ index }) => excuses.length === 0 || index < columns.length - 1,
  );
  const row = (name: string, cells: Cell[], excuse?: string): string => {
    const [first, ...figures] = used.map(
      ({ index, numeric }) =>
        `<${name}${numeric ? ' class="number"' : ''}>${escaped(formatCell(cells[index]))}</${name}>`,
    );
    const rest = excuse
      ? `<td colspan="${figures.length || 1}"><div class="excuse">${escaped(formatCell(excuse))}</div></td>`
      : figures.join('');
    return `<tr>${first}${rest}</tr>`;
  };
  return `<div class="scroll"><table>${row('th', columns)}${rows.map((cells, at) => row('td', cells, excuses[at])).join('\n')}</table></div>`;
}

function sectionsOf(report: Report): Section[] {
  const { cases, summary, unit } = report;
  const overview = cases.length > 1 ? headline(report) : undefined;
  return [
    ...(overview?.chart ? [{ ...overview, title: `Overview: ${overview.title}` }] : []),
    ...(summary ? [{ title: summary.title, table: table(summaryTable(summary, cases)) }] : []),
    ...trends(report),
    ...cases.map((each) => ({
      title: describeCase(each.setting),
      chart: timeBars(each, unit),
      table: table(resultTable(each), each.results.map(excuseOf)),
    })),
  ];
}

function contents(sections: Section[]): string {
  const links = sections.map(({ title }, i) => `<li><a href="#part-${i + 1}">${escaped(title)}</a></li>`);
  return `<nav><h2>Contents</h2><ol>${links.join('\n')}</ol></nav>`;
}

/** A chart is drawn twice, since one that is shrunk to fit a phone cannot be read. The style shows one of them. */
function formatSection({ title, chart, table = '' }: Section, index: number): string {
  const charts = chart
    ? `<div class="desk">${chart(WIDTH).svg}</div>\n<div class="phone">${chart(PHONE_WIDTH).svg}</div>`
    : '';
  return `<h2 id="part-${index + 1}">${escaped(title)}</h2>\n${charts}\n${table}`;
}

/** A report as one self-contained HTML page: its charts and tables, the machine, the versions and the command. */
export function formatHtml(report: Report): string {
  const { experiment, unit, machine, versions, command, cases, fastest, pq } = report;
  const facts = Object.entries({
    Command: command,
    Machine: describeMachine(machine),
    Versions: Object.entries({ ...(pq && { pq }), ...versions })
      .map((pair) => pair.join(' '))
      .join(', '),
    Times: `${unit}. A bar is the median of the rounds, and its line their spread.`,
    Ratios: `Above 1 is faster than ${baselineOf(cases)}.`,
    Failed: [
      ...new Set(
        cases.flatMap(({ results }) =>
          results.flatMap(({ name, status }) => (status === 'failed' ? name : [])),
        ),
      ),
    ].join(', '),
  });
  const sections = sectionsOf(report);
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    tag('title', `pq bench ${experiment}`),
    `<style>${THEME}${PAGE_STYLE}\n</style>`,
    tag('h1', `pq bench ${experiment}`),
    `<dl>${facts.map(([term, fact]) => (fact ? tag('dt', term) + tag('dd', fact) : '')).join('\n')}</dl>`,
    ...(fastest
      ? [tag('p', describeFastest(fastest.name, cases)), `<pre>${fastest.code.map(escaped).join('\n')}</pre>`]
      : []),
    ...notesOf(report).map((note) => tag('p', note)),
    ...(sections.length > 1 ? [contents(sections)] : []),
    ...sections.map(formatSection),
    '</html>\n',
  ].join('\n');
}

/**
 * A report's main chart as a standalone SVG. It follows the reader's colour scheme, and brings its own
 * background, so it stays readable on a page that does not. Throws if there is nothing to draw.
 */
export function formatSvg(report: Report): string {
  const { title, chart } = headline(report);
  if (chart === undefined)
    throw new RangeError('there is nothing to chart: no contender has a result to compare');
  return framed(chart(WIDTH), `${report.experiment}: ${title}`, describeMachine(report.machine));
}
