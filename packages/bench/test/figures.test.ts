import { expect, it } from 'vitest';
import { formatCell, notesOf, resultTable } from '../src/report/cells.js';
import { formatFigure, MARK_NOTE } from '../src/report/figures.js';

it.each([
  [1.234, 0.01, '1.23'],
  [1.234, 0.1, '1.2'],
  [0.9876, 0.05, '0.99'],
  [99.7, 0.05, '100'],
  [12_345, 0.001, '12300'],
  [12_345, 0.4, '~12000'],
  [1, 0, '1.00'],
])('prints %d, give or take %d of it, as %s', (value, doubt, text) => {
  expect(formatFigure({ value, doubt })).toBe(text);
});

it.each([
  [1.05, '~1.1'],
  [1.5, '1.5'],
])('takes a cold ratio of %d, which is measured once, as %s', (coldRatio, text) => {
  const results = [
    { name: 'ours', cold: 100 / coldRatio, coldRatio },
    { name: 'peer', peer: true, cold: 100, coldRatio: 1 },
  ];
  expect(formatCell(resultTable({ results }).rows[0][5])).toBe(text);
});

it.each([
  [101, ['51.2', '1.95'], []],
  [180, ['51.2', '~2.0'], [MARK_NOTE]],
])('marks a ratio when the peer took up to %d for a median of 100', (max, cells, notes) => {
  const results = [
    { name: 'ours', median: 51.2, min: 51, max: 51.4, ratio: 1.953 },
    { name: 'peer', peer: true, median: 100, min: 99, max, ratio: 1 },
  ];
  const [, median, , ratio] = resultTable({ results }).rows[0];
  expect([median, ratio].map(formatCell)).toEqual(cells);
  expect(notesOf({ cases: [{ results }], notes: [] })).toEqual(notes);
});
