// Works out from a table's first lines how it is written: its separator, and where its header and data start.
import { show } from '@pq/core/internal';
import { LineError } from '../bytes/feed.js';
import { filled, type HeaderFinder, isLike, usualWidth, withCorner } from './header.js';
import { looksNumeric } from './numbers.js';
import { isComment, MAX_COLUMNS, SPACES, splitLine, Splitter } from './splitter.js';

export interface Line {
  text: string;
  line: number;
}

export interface Layout {
  separator: string;
  header: string[] | undefined;
  isMatrix?: boolean;
  /** The line of the header, or else of the first row. It sets the table's width. */
  line: number;
  /** The first rows of data, and the line on which they start. */
  rows: string[][];
  dataLine: number;
}

/** The rarer a separator is in names and numbers, the earlier it stands. */
const SEPARATORS = ['\t', ';', '|', ',', SPACES];
const NUMBER = /^[+-]?[\d.]+(,\d+)?$/;

/** The first lines, as one separator splits them. */
interface Reading {
  separator: string;
  rows: string[][];
  /** By row: the lines that it starts and ends on. They differ if a quoted cell holds a line end. */
  lines: { first: number; last: number }[];
}

function readWith(separator: string, sample: Line[]): Reading {
  const splitter = new Splitter(separator);
  const reading: Reading = { separator, rows: [], lines: [] };
  for (const { text, line } of sample) {
    if (!splitter.isInQuotes && isComment(text)) continue;
    try {
      const cells = splitter.split(text, line);
      if (cells === undefined || cells.length === 0) continue;
      // In `9:15,` the second cell is empty, but it is there. A first line of words is more likely a padded title.
      const hasGap =
        cells.length === 1 &&
        separator !== SPACES &&
        text.includes(separator) &&
        !cells[0].includes(separator);
      if (hasGap && (reading.rows.length > 0 || looksNumeric(cells[0]))) cells.push('');
      reading.rows.push(cells.slice(0, MAX_COLUMNS + 1));
      reading.lines.push({ first: splitter.rowLine, last: line });
    } catch (error) {
      // It counts against this separator. If that wins all the same, the error comes again with the real reading.
      if (!(error instanceof LineError)) throw error;
    }
  }
  return reading;
}

/** Whether spaces separate the fields, although tabs or commas would also split the lines. */
function isSpaced({ separator, rows }: Reading, spaced: string[][]): boolean {
  const { width, count } = usualWidth(spaced);
  if (width < 2 || count < spaced.length || rows.length !== spaced.length) return false;
  const isNumbers = (cells: string[]): boolean => cells.every((cell) => NUMBER.test(cell));
  // Tabs that line columns up, or that are mixed with spaces.
  if (separator === '\t') {
    const isRagged = usualWidth(rows.map(filled)).count < rows.length;
    return (
      (isRagged && width > 2) ||
      spaced.every((cells, i) => filled(rows[i]).length === width || isNumbers(cells))
    );
  }
  // Decimal commas, as in `a b 0,5`.
  const hasNoOtherComma = (cells: string[]): boolean =>
    cells.every((cell) => !cell.includes(',') || NUMBER.test(cell));
  return separator === ',' && spaced.every(width > 2 ? hasNoOtherComma : isNumbers);
}

/** The reading with a known header, or else the one that gives the most rows the same width. */
function bestReading(sample: Line[], finder: HeaderFinder): Reading {
  const readings = SEPARATORS.map((separator) => readWith(separator, sample));
  const spaced = readings[readings.length - 1];
  const score = ({ separator, rows }: Reading): number => {
    // `a,<tab>b` has commas, and padding.
    const split = rows.filter((cells) => filled(cells).length > 1 && !/[,;]$/.test(cells[0]));
    return separator === SPACES || 2 * split.length < rows.length ? 0 : usualWidth(split).count;
  };
  const scores = readings.map(score);
  const most = Math.max(...scores);
  const headed = readings.find(
    ({ separator, rows }, i) =>
      (scores[i] > 0 || most === 0 || (separator === SPACES && !/[,;|]$/.test(rows.at(-1)?.[0] ?? ''))) &&
      finder.byHeadings(rows, separator !== SPACES) >= 0,
  );
  const best = headed ?? (most > 0 ? readings[scores.indexOf(most)] : spaced);
  return isSpaced(best, spaced.rows) ? spaced : best;
}

/** A header that is written as a comment, as SNAP and NumPy do. In `#,from,to` the mark is itself a heading. */
function commentedHeader(
  { text }: Line,
  { separator, rows }: Reading,
  finder: HeaderFinder,
): string[] | undefined {
  return [text.replace(/^\s*[#%]+ */, ''), text]
    .map((form) => splitLine(form, separator).slice(0, MAX_COLUMNS))
    .map((cells) => (cells[0] === '' ? ['#', ...cells.slice(1)] : cells))
    .find((cells) => finder.byHeadings([cells, ...rows], false) === 0);
}

/** `comment` is the last comment above the sample, which starts with a line that is neither blank nor a comment. */
export function findLayout(sample: Line[], comment: Line | undefined, finder: HeaderFinder): Layout {
  // Excel's way to state a separator.
  const stated = /^"?sep=([^"])"?[,;]*$/i.exec(sample[0].text)?.[1];
  const reading = stated === undefined ? bestReading(sample, finder) : readWith(stated, sample.slice(1));
  const { separator, rows, lines } = reading;
  const start = sample[0].line + (stated === undefined ? 0 : 1);

  const wide = rows.findIndex(({ length }) => length > MAX_COLUMNS);
  if (wide >= 0)
    throw new LineError(lines[wide].first, `the row is past the limit of ${MAX_COLUMNS} columns`);

  const top = finder.byNames(rows);
  if (top >= 0) {
    const data = rows.slice(top + 1);
    const { first: line, last } = lines[top];
    return {
      separator,
      header: withCorner(rows[top], data),
      isMatrix: true,
      line,
      rows: data,
      dataLine: last + 1,
    };
  }

  let index = finder.byHeadings(rows, separator !== SPACES);
  if (index < 0) {
    const header = comment && commentedHeader(comment, reading, finder);
    if (header) return { separator, header, line: comment.line, rows, dataLine: start };
    index = finder.byShape(rows);
  }
  if (index < 0)
    return { separator, header: undefined, line: lines[0]?.first ?? start, rows, dataLine: start };

  const { first: line, last } = lines[index];
  const data = rows.slice(index + 1);
  const stray = rows.slice(0, index).findIndex((cells) => isLike(cells, data[0] ?? rows[index]));
  if (stray >= 0) {
    const cause = `looks like data, but the header is on line ${line}; if it is a title, start it with #`;
    throw new LineError(lines[stray].first, `${show(rows[stray].join(separator))} ${cause}`);
  }
  // R's `write.table` puts a quoted number before each row, and no heading above it.
  const hasRowNames = sample.some((each) => each.line === last + 1 && each.text.startsWith('"1"'));
  const header = hasRowNames ? withCorner(rows[index], data) : rows[index];
  return { separator, header, line, rows: data, dataLine: last + 1 };
}
