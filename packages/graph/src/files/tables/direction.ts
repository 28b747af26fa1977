// Which way each row of a table leads, where a column says so in words or as true and false.
import { show } from '@pq/core/internal';
import type { Table } from '@pq/tables';
import {
  EXPLAINS_ITSELF,
  HEADINGS,
  HINTS_AT_DIRECTION,
  IS_DIRECTED,
  IS_ONE_WAY,
  LETTERS,
  SAYS_NOTHING,
  SHOWS_LETTERS,
  VAGUE_HEADING,
  type Vocabulary,
  type Way,
  wayIn,
} from './direction-words.js';

export interface DirectionColumn {
  position: number;
  wayOf(row: string[], line: number): Way;
}

/** The column that says which way the rows lead, if any does. */
export function findDirection(table: Table): DirectionColumn | undefined {
  const { words, rows, width } = table;
  // Gephi's column is `Type` only in English, but its cells are the same in any language.
  const isStated = (at: number): boolean => {
    const { length } = table.cellsAt(at).filter((cell) => /^(un)?directed$/i.test(cell));
    return (
      length > 0 &&
      (VAGUE_HEADING.test(words[at] ?? '') || (length === rows.length && (at > 1 || words.length > 0)))
    );
  };
  const stated = Array.from({ length: width }, (_, at) => at).find(isStated);
  if (stated !== undefined) return plainColumn(table, stated, IS_DIRECTED);

  for (const [heading, usual] of HEADINGS) {
    const position = words.findIndex((each) => heading.test(each));
    if (position < 0) continue;
    const hasLetters =
      usual === IS_ONE_WAY && table.cellsAt(position).some((cell) => SHOWS_LETTERS.test(cell));
    return plainColumn(table, position, hasLetters ? LETTERS : usual);
  }
  const vague = [...words.keys()].filter((at) => VAGUE_HEADING.test(words[at]));
  const explained = vague.find((at) => table.cellsAt(at).some((cell) => EXPLAINS_ITSELF.test(cell)));
  const hinted = words.findIndex((each, at) => HINTS_AT_DIRECTION.test(each) && isFlag(table.cellsAt(at)));
  if (explained === undefined && hinted >= 0)
    return { position: hinted, wayOf: (row, line) => doubt(table, hinted, row, line) };
  const position = explained ?? vague.find((at) => words[at].includes('dir')) ?? vague[0];
  return position === undefined ? undefined : vagueColumn(table, position);
}

function isFlag(cells: string[]): boolean {
  const said = cells.filter((cell) => cell !== '');
  return said.length > 0 && said.every((cell) => IS_ONE_WAY.ways.has(cell.toLowerCase()));
}

/** Reads a row as it is written, and reports the cell that may say otherwise. */
function doubt(table: Table, position: number, row: string[], line: number): Way {
  table.warn(
    `line ${line}: ${show(row[position] ?? '')} in column ${table.list([position])} may be a direction, but the edge was read as one-way; use --undirected, or a column "oneway" of true and false`,
    'direction',
  );
  return 'forward';
}

function plainColumn(table: Table, position: number, vocabulary: Vocabulary): DirectionColumn {
  const { unknown } = vocabulary;
  const column = `column ${table.list([position])}`;
  function wayOf(row: string[], line: number): Way {
    const cell = row[position] ?? '';
    const word = cell.toLowerCase();
    const way = wayIn(vocabulary, word);
    if (way !== undefined) return way;
    if (!SAYS_NOTHING.test(word))
      throw new RangeError(
        `${show(cell)} in ${column} is not a direction; write true or false, or overrule the column with --undirected`,
      );
    const guess = unknown === 'both' ? 'both ways' : 'one way';
    table.warn(
      `line ${line}: where ${column} has ${show(cell)}, the edge was taken to lead ${guess}; write true or false, or use --undirected`,
      'direction',
    );
    return unknown;
  }
  return { position, wayOf };
}

function vagueColumn(table: Table, position: number): DirectionColumn {
  const isDirection = table.words[position].includes('dir');
  function wayOf(row: string[], line: number): Way {
    const cell = row[position] ?? '';
    if (EXPLAINS_ITSELF.test(cell) || (isDirection && /^both$/i.test(cell))) return 'both';
    // In some programs these mean both ways or backwards, and in others a bus's way out or the order of a shape.
    const isDoubtful = isDirection && /^(0|-1|2|b|tf|ba|back(wards?)?|reversed?|<[-=]*|←)$/i.test(cell);
    return isDoubtful ? doubt(table, position, row, line) : 'forward';
  }
  return { position, wayOf };
}
