// The race's chart, and the table that gives the same figures as text.
import * as Plot from '@observablehq/plot';
import type { ContenderResult } from '@pq/bench/internal';
import { formatNumber, h } from '../dom.js';

type Finisher = Required<ContenderResult>;

const LANE_HEIGHT = 36;
const LETTER_WIDTH = 7.3;

/** A bar for each median. Whoever has no result yet gets an empty lane. */
export function chart(names: string[], results: ContenderResult[], width: number): Element {
  const finishers = results.filter(({ status }) => status === 'ok') as Finisher[];
  const idle = names.filter((name) => !finishers.some((each) => each.name === name));
  const svg = Plot.plot({
    width,
    height: LANE_HEIGHT * names.length + 32,
    marginTop: 4,
    marginBottom: 28,
    marginLeft: 14 + LETTER_WIDTH * Math.max(...names.map(({ length }) => length)),
    marginRight: 48,
    ariaLabel: 'The median time of each contender',
    x: {
      domain: [0, Math.max(...finishers.map(({ median }) => median), 0) || 100],
      grid: true,
      label: null,
      ticks: width / 140,
      tickSize: 0,
    },
    y: { domain: [...finishers.map(({ name }) => name), ...idle], label: null, tickSize: 0, padding: 0.3 },
    marks: [
      Plot.barX(finishers, {
        x: 'median',
        y: 'name',
        fill: ({ peer }: Finisher) => (peer ? 'var(--peer)' : 'var(--accent)'),
        rx: 3,
      }),
      Plot.text(finishers, {
        x: 'median',
        y: 'name',
        text: ({ median }: Finisher) => formatNumber(median),
        textAnchor: 'start',
        dx: 8,
      }),
      Plot.text(idle, {
        y: (name: string) => name,
        text: (name: string) => results.find((each) => each.name === name)?.status ?? '',
        frameAnchor: 'left',
        dx: 8,
        fill: 'var(--muted)',
      }),
    ],
  });
  // The Content-Security-Policy allows no inline styles; race.css has the chart's.
  svg.querySelector('style')?.remove();
  return svg;
}

const overlap = (a: Finisher, b: Finisher): boolean => a.min <= b.max && b.min <= a.max;

/** Names the winner, unless the rounds of the first two overlap. */
export function verdict(results: ContenderResult[]): string {
  const finishers = results.filter(({ status }) => status === 'ok') as Finisher[];
  const [first, ...others] = finishers.sort((a, b) => a.median - b.median);
  if (others.length === 0) return '';
  const rival = others.find((other) => overlap(first, other));
  if (rival) return `${first.name} and ${rival.name} are too close to call.`;
  return `${first.name} wins, at ${formatNumber(others[0].median / first.median, 1)} times the speed of ${others[0].name}.`;
}

export function tableRow(result: ContenderResult, baseline: ContenderResult | undefined): HTMLElement {
  const isClose =
    baseline !== undefined && baseline !== result && overlap(result as Finisher, baseline as Finisher);
  const { name, status, reason, median, min, max, cold, ratio } = result as Finisher;
  const cells =
    status === 'ok'
      ? [
          h('td', {}, formatNumber(median, 1)),
          h('td', { className: 'wide' }, `${formatNumber(min)}–${formatNumber(max)}`),
          h('td', { className: 'wide' }, formatNumber(cold)),
          h(
            'td',
            {},
            ratio === undefined ? '–' : isClose ? 'too close to call' : `${formatNumber(ratio, 2)}×`,
          ),
        ]
      : [h('td', { colSpan: 4, className: 'note' }, `${status}: ${reason}`)];
  return h('tr', {}, h('th', { scope: 'row' }, h('code', {}, name)), ...cells);
}
