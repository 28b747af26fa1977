// The two kinds of chart, drawn by Observable Plot as SVG elements. Names go in only as text.
import * as Plot from '@observablehq/plot';
import { printable } from '@pq/core/internal';
import { parseHTML } from 'linkedom';
import { doubtOf, type Figure, formatFigure } from './figures.js';
import { escaped } from './markup.js';
import type { ContenderResult } from './report.js';

export const WIDTH = 760;
export const PHONE_WIDTH = 350;
/** Below this width, names leave the margins to make room for the chart. */
const NARROW = 500;
const FONT_SIZE = 13;
/** Enough for a bold letter of a wide font. */
const LETTER_WIDTH = 8.6;
const LINE_HEIGHT = 16;
const KEY_LINE = 18;
const MARGIN_TOP = 32;
/** The pixels between the frame and the first or last point of a line. */
const INSET = 10;
const LONGEST_NAME = 36;
/** Each has a contrast of at least 3.5 with both backgrounds. */
const COLORS = [
  '#3b7ddd',
  '#d9600f',
  '#1f9556',
  '#d6457f',
  '#9465e0',
  '#0e919e',
  '#a57f0a',
  '#e0463c',
  '#6b8e23',
  '#c04fd0',
  '#a8704f',
  '#6e7f99',
];
const PEER_COLOR = '#7d8590';

/** A chart's markup, and its size in pixels. */
export interface Drawing {
  svg: string;
  width: number;
  height: number;
}

export interface Point extends Figure {
  name: string;
  peer: boolean;
  min?: number;
  max?: number;
}

/** The time of a contender that finished. */
export function timePoint(result: ContenderResult): Point {
  const { name, peer, median, min, max } = result;
  return { name, peer, value: median as number, doubt: doubtOf(result), min, max };
}

function shortened(name: string): string {
  const letters = [...printable(name)];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…` : letters.join('');
}

/** Room for the longest label, in bold and in a wide font. */
const widthOf = (labels: string[]): number =>
  28 + LETTER_WIDTH * Math.max(...labels.map(({ length }) => length));

/** 1048576 as 2²⁰, and 1000000 as 10⁶, where every large value on the axis is such a power. */
function tickFormatFor(values: number[]): (value: number) => string {
  const exponent = (value: number, base: number): number => Math.round(Math.log(value) / Math.log(base));
  const isPower = (value: number, base: number): boolean =>
    value >= 1 && base ** exponent(value, base) === value;
  const large = values.filter((value) => value >= 10_000);
  const base = [10, 2].find((each) => large.length > 0 && large.every((value) => isPower(value, each)));
  return (value) =>
    base !== undefined && isPower(value, base)
      ? base + String(exponent(value, base)).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)])
      : value.toLocaleString('en-US');
}

/** Round numbers for a logarithmic axis: as fine a series as gives no more than eight. */
function logTicks([low, high]: number[]): number[] {
  const powers: number[] = [];
  for (let power = Math.floor(Math.log10(low)); power <= Math.log10(high); power++) powers.push(power);
  const series = [[1, 1.5, 2, 3, 4, 5, 6, 8], [1, 2, 5], [1]].map((steps) =>
    powers
      .flatMap((power) => steps.map((step) => Number(`${step}e${power}`)))
      .filter((tick) => tick >= low && tick <= high),
  );
  return series.find(({ length }) => length <= 8) ?? series[2];
}

/** The labels of an axis, less each that would run into the next. `places` are in pixels, in rising order. */
function thinned(labels: string[], places: number[]): string[] {
  const kept = [...labels];
  for (let i = labels.length - 1, edge = Infinity; i >= 0; i--) {
    const half = (LETTER_WIDTH * labels[i].length) / 2;
    if (places[i] + half > edge) kept[i] = '';
    else edge = places[i] - half;
  }
  return kept;
}

function draw(width: number, height: number, options: Plot.PlotOptions): Drawing {
  const { document } = parseHTML('<!doctype html><html></html>');
  const chart = Plot.plot({ ...options, document, width, height, className: 'plot' });
  chart.querySelector('style')?.remove();
  chart.setAttribute('font-size', String(FONT_SIZE));
  return { svg: chart.outerHTML, width, height };
}

/** One bar for each contender, in the order given, with its spread if it has one. A narrow chart has names above. */
export function barChart(points: Point[], label: string, width: number): Drawing {
  const narrow = width < NARROW;
  const names = points.map(({ name }) => shortened(name));
  const y = (_: Point, i: number): number => i;
  const end = ({ value, max = value }: Point): number => max;
  const words = (point: Point, i: number): string => `${names[i]}: ${formatFigure(point)}`;
  return draw(width, 56 + (narrow ? 38 : 22) * points.length, {
    marginLeft: narrow ? 10 : widthOf(names),
    marginRight: narrow ? 24 : 64,
    marginTop: 8,
    marginBottom: 48,
    x: { label: printable(label), labelAnchor: 'center', labelArrow: 'none', grid: true, tickSpacing: 90 },
    y: {
      type: 'band',
      axis: narrow ? null : 'left',
      label: null,
      tickSize: 0,
      tickFormat: (i: number) => names[i],
      padding: narrow ? 0.65 : 0.25,
    },
    color: { type: 'identity' },
    marks: [
      Plot.barX(points, { x: 'value', y, fill: ({ peer }: Point) => (peer ? PEER_COLOR : COLORS[0]) }),
      Plot.ruleY(points, { x1: 'min', x2: 'max', y, strokeWidth: 1.5 }),
      narrow
        ? Plot.text(points, { y, text: words, frameAnchor: 'left', dy: -15 })
        : Plot.text(points, { x: end, y, text: formatFigure, textAnchor: 'start', dx: 6 }),
    ],
  });
}

/**
 * Moves labels apart until each has a line to itself, and centres each crowd of them on its values. Positions are
 * pixels above the axis, in rising order.
 */
function spreadOut(positions: number[], ceiling: number): number[] {
  const crowds: { sum: number; count: number }[] = [];
  const bottomOf = ({ sum, count }: (typeof crowds)[number]): number => {
    const span = LINE_HEIGHT * (count - 1);
    return Math.max(0, Math.min(sum / count - span / 2, ceiling - span));
  };
  for (const position of positions) {
    let crowd = { sum: position, count: 1 };
    for (
      let below;
      (below = crowds.at(-1)) && bottomOf(below) + LINE_HEIGHT * below.count > bottomOf(crowd);
      crowds.pop()
    )
      crowd = { sum: below.sum + crowd.sum, count: below.count + crowd.count };
    crowds.push(crowd);
  }
  return crowds.flatMap((crowd) =>
    Array.from({ length: crowd.count }, (_, i) => bottomOf(crowd) + LINE_HEIGHT * i),
  );
}

/**
 * One line for each contender, with a thread from its end to its name and last value. A narrow chart has only the
 * values there, and a key below in the same order. Times are on a logarithmic scale. Ratios are on a linear one,
 * with a rule at 1 that is named `baseline`.
 */
export function lineChart(
  points: (Point & { at: number })[],
  labels: { x: string; y: string; baseline?: string },
  width: number,
): Drawing {
  const narrow = width < NARROW;
  const isRatio = labels.baseline !== undefined;
  const sorted = points.toSorted((a, b) => a.at - b.at);
  const ticks = [...new Set(sorted.map(({ at }) => at))];
  const formatTick = tickFormatFor(ticks);
  // Plot's own logarithmic scale leaves some of the given ticks without a label.
  const along = ticks[0] > 0 ? Math.log : Number;
  const names = [...new Set(points.map(({ name }) => name))];
  const colorOf = ({ name }: Point): string => COLORS[names.indexOf(name) % COLORS.length];

  const ends = [...new Map(sorted.map((point) => [point.name, point])).values()];
  const tags = ends.map((end) => {
    const figure = formatFigure(end) + (isRatio ? '×' : '');
    const early = end.at === ticks.at(-1) ? '' : ` at ${formatTick(end.at)}`;
    return { ...end, figure, text: `${shortened(end.name)} ${figure}${early}`, color: colorOf(end) };
  });
  if (isRatio) {
    const name = shortened(labels.baseline as string);
    const at = ticks.at(-1) as number;
    tags.push({ name, peer: true, value: 1, doubt: 0, at, figure: '1×', text: name, color: 'currentColor' });
  }
  tags.sort((a, b) => a.value - b.value);

  const values = points.map(({ value }) => value);
  const domain = isRatio
    ? [0, 1.08 * Math.max(1, ...values)]
    : [Math.min(...values) / 1.2, 1.2 * Math.max(...values)];
  const scale = isRatio ? Number : Math.log;
  const inner = Math.max(280, 1.5 * LINE_HEIGHT * (tags.length + 1));
  const pixels = (value: number): number =>
    (inner * (scale(value) - scale(domain[0]))) / (scale(domain[1]) - scale(domain[0]));
  const places = spreadOut(
    tags.map(({ value }) => pixels(value)),
    inner,
  );

  const channels = {
    x: ({ at }: { at: number }): number => along(at),
    y: ({ value }: Point): number => scale(value),
    z: 'name',
  };
  const line = (peers: boolean): Plot.Markish =>
    Plot.line(
      sorted.filter(({ peer }) => peer === peers),
      { ...channels, stroke: colorOf, strokeWidth: 2.25, strokeDasharray: peers ? '5 4' : undefined },
    );
  const beside = tags.map(({ figure, text }) => (narrow ? figure : text));
  const formatValue = (value: number): string =>
    isRatio ? `${value}×` : value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
  const levels = isRatio ? [] : logTicks(domain);
  const marginLeft = Math.max(44, widthOf(['', ...levels.map(formatValue)]) - 14);
  const marginRight = widthOf(beside);
  const keyHeight = narrow ? KEY_LINE * tags.length + 4 : 0;
  const [first, last] = [along(ticks[0]), along(ticks.at(-1) as number)];
  const across = (at: number): number =>
    marginLeft +
    INSET +
    (width - marginLeft - marginRight - 2 * INSET) *
      (last > first ? (along(at) - first) / (last - first) : 0.5);
  const tickLabels = thinned(ticks.map(formatTick), ticks.map(across));
  const floor = MARGIN_TOP + inner;
  const edge = width - marginRight;

  const notes = tags.map(({ at, value, text, color, peer }, i) => {
    const [from, to] = [floor - pixels(value), floor - places[i]].map((y) => y.toFixed(1));
    const words = (x: number, y: number | string, content: string): string =>
      `<text x="${x}" y="${y}" dy="0.32em" stroke="none">${escaped(content)}</text>`;
    const row = floor + 56 + KEY_LINE * (tags.length - 1 - i);
    const key = `<path d="M8 ${row}h24" stroke-width="2.25"${peer ? ' stroke-dasharray="5 4"' : ''}/>${words(40, row, text)}`;
    const thread = `<path d="M${across(at).toFixed(1)} ${from}H${edge - INSET / 2}L${edge + 13} ${to}" fill="none" stroke-dasharray="1 2"/>`;
    return `<g fill="${color}" stroke="${color}" font-weight="600" text-anchor="start">${thread}${words(edge + 16, to, beside[i])}${narrow ? key : ''}</g>`;
  });

  const drawing = draw(width, floor + 48 + keyHeight, {
    marginTop: MARGIN_TOP,
    marginBottom: 48 + keyHeight,
    marginLeft,
    marginRight,
    x: {
      label: printable(labels.x),
      labelAnchor: 'center',
      labelArrow: 'none',
      labelOffset: 40,
      ticks: ticks.map(along),
      tickFormat: (_: number, i: number) => tickLabels[i],
      inset: INSET,
    },
    y: {
      domain: domain.map(scale),
      label: printable(labels.y),
      labelArrow: 'none',
      grid: true,
      ticks: isRatio ? 6 : levels.map(scale),
      tickFormat: (value: number, i: number) => formatValue(isRatio ? value : levels[i]),
    },
    color: { type: 'identity' },
    marks: [
      isRatio ? Plot.ruleY([1], { strokeDasharray: '5 4' }) : null,
      line(true),
      line(false),
      Plot.dot(sorted, { ...channels, fill: colorOf, r: 3.5 }),
    ],
  });
  return { ...drawing, svg: `${drawing.svg.slice(0, -'</svg>'.length)}${notes.join('')}</svg>` };
}
