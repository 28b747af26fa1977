import { fileURLToPath } from 'node:url';
import { parseHTML } from 'linkedom';
import { expect, it } from 'vitest';
import { formatReport, readReport } from '../src/index.js';
import { formatHtml, formatSvg } from '../src/report/charts.js';
import { lineChart, PHONE_WIDTH, WIDTH } from '../src/report/plots.js';
import { meanRatios } from '../src/report/summaries.js';

const report = readReport(fileURLToPath(new URL('fixtures/report-1.json', import.meta.url)));
const texts = (markup, selector) =>
  [...parseHTML(markup).document.querySelectorAll(selector)].map(({ textContent }) => textContent);

it('charts the geometric mean of the ratios by size, as the summary has it', () => {
  const labels = texts(formatSvg(report), 'text');
  const [name, , atLargest] = report.summary.rows[0];
  const cell = texts(formatHtml(report), 'td')[2];
  expect(Number(cell.replace('~', ''))).toBeCloseTo(atLargest, 1);
  expect(labels).toContain(`${name} ${cell}×`);
  expect(labels).toEqual(expect.arrayContaining(['the fastest peer', '64', '1,024']));
  expect(labels[0]).toBe('queues: geometric mean of sort, sanders and hold, by size');
});

const race = (size, ours) => ({
  setting: { size },
  results: [
    { name: 'ours', peer: false, status: 'ok', ...ours, ratio: 100 / ours.median },
    { name: 'peer', peer: true, status: 'ok', median: 100, min: 98, max: 102, ratio: 1 },
  ],
});

it.each([
  ['steady', { median: 50, min: 49.9, max: 50.1 }, '2.00'],
  ['scattered', { median: 50, min: 40, max: 70 }, '~2.0'],
  ['too close to call', { median: 95, min: 94, max: 99 }, '~1.05'],
])('marks a ratio that is %s alike in the chart, the summary and the case', (_, ours, text) => {
  const cases = [race(64, { median: 10, min: 9.9, max: 10.1 }), race(128, ours)];
  const page = formatHtml({ ...report, cases, summary: meanRatios(cases, 'size') });
  expect(texts(page, '.desk text')).toContain(`ours ${text}×`);
  expect(texts(page, 'td').filter((cell) => cell === text)).toHaveLength(2);
});

it.each([
  [60, 'The fastest is ours:'],
  [50, 'It is too close to call. One of the fastest is ours:'],
])('names a winner only if it is clear of a second whose best round took %d', (min, line) => {
  const each = race(64, { median: 50, min: 49, max: 51 });
  each.results.push({ name: 'second', peer: false, status: 'ok', median: 61, min, max: 62 });
  const replay = { ...report, cases: [each], summary: undefined, fastest: { name: 'ours', code: [] } };
  expect(formatReport(replay)).toContain(line);
  expect(texts(formatHtml(replay), 'p')).toContain(line);
});

it('puts the reason for a skipped row next to its name', () => {
  const each = race(64, { median: 50, min: 49, max: 51 });
  each.results.push({ name: 'slow', peer: false, status: 'skipped', reason: 'too slow' });
  const page = formatHtml({ ...report, cases: [each], summary: undefined });
  expect(texts(page, 'tr:last-child td')).toEqual(['slow', 'skipped: too slow']);
});

it('labels every size, and says where a line ends early', () => {
  const [{ setting, results }] = report.cases;
  const cases = [6, 10, 14, 22].map((power) => ({
    setting: { ...setting, size: 2 ** power },
    results: results.map((result, i) => ({ ...result, ratio: i === 0 && power > 10 ? undefined : 2 })),
  }));
  expect(texts(formatSvg({ ...report, cases }), 'text')).toEqual(
    expect.arrayContaining(['2⁶', '2¹⁰', '2¹⁴', '2²²', 'quick-heap 2.00× at 2¹⁰', 'dary-heap 2.00×']),
  );
});

it('writes a page with every case, the machine, the versions and the command, and nothing to fetch', () => {
  const page = formatHtml(report);
  for (const screen of ['.desk', '.phone'])
    expect(texts(page, `${screen} svg`)).toHaveLength(1 + 3 + report.cases.length);
  for (const fact of [report.command, report.machine.cpu, `flatqueue ${report.versions.flatqueue}`])
    expect(texts(page, 'dd').join('\n')).toContain(fact);
  expect(page).not.toMatch(/<script|<link|src=|href="[^#]|url\(|NaN|undefined/);
});

it('lists every part of the page in its contents', () => {
  const { document } = parseHTML(formatHtml(report));
  const links = [...document.querySelectorAll('nav a')];
  expect(links).toHaveLength(document.querySelectorAll('h2[id]').length);
  expect(links.length).toBeGreaterThan(report.cases.length);
  for (const link of links)
    expect(document.querySelector(link.getAttribute('href')).textContent).toBe(link.textContent);
});

it.each([WIDTH, PHONE_WIDTH])(
  'leads a thread from the end of each line to its own label, at %d px',
  (width) => {
    const points = [10, 10.1, 10.2, 10.3, 900].flatMap((value, i) =>
      [1, 2].map((at) => ({ name: `q${i}`, peer: false, at, value: value * at })),
    );
    const { document } = parseHTML(lineChart(points, { x: 'size', y: 'ns' }, width).svg);
    const dots = [...document.querySelectorAll('circle')].slice(-5);
    const heights = [...document.querySelectorAll('g[font-weight="600"]')].map((label, i) => {
      const [x, y, , , end] = label
        .querySelector('path')
        .getAttribute('d')
        .match(/[\d.]+/g)
        .map(Number);
      expect([x, y]).toEqual(
        ['cx', 'cy'].map((name) => expect.closeTo(Number(dots[i].getAttribute(name)), 0)),
      );
      expect(Number(label.querySelector('text').getAttribute('y'))).toBe(end);
      expect(label.textContent).toContain(`q${i} `);
      return end;
    });
    expect(heights).toHaveLength(5);
    for (let i = 1; i < 5; i++) expect(heights[i - 1] - heights[i]).toBeGreaterThan(15);
  },
);

it('keeps every name as text', () => {
  const name = '</svg><img src=x>&"\u001b';
  const marked = JSON.stringify(report).replace(/quick-heap|sanders|queues|size|flatqueue/g, (word) =>
    JSON.stringify(name + word[0] + word[2]).slice(1, -1),
  );
  const hostile = { ...JSON.parse(marked), notes: [name], fastest: { name, code: [name] } };
  for (const markup of [formatHtml(hostile), formatSvg(hostile)]) {
    expect(markup).not.toContain('<img');
    expect(markup).not.toContain('\u001b');
    expect(texts(markup, 'text').join()).toContain('</svg><img src=x>&"\\x1b');
  }
  expect(formatReport(hostile)).not.toContain('\u001b');
});

it('still writes a page when everyone has failed, but no empty picture', () => {
  const results = [{ name: 'mine', peer: false, status: 'failed', reason: 'it lost entries' }];
  const failed = { ...report, summary: undefined, cases: report.cases.map((each) => ({ ...each, results })) };
  expect(texts(formatHtml(failed), 'td')).toContain('failed: it lost entries');
  expect(() => formatSvg(failed)).toThrow('nothing to chart');
});
