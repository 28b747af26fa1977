// Which columns of a log hold the arrival and the service. A service is a length of time, or a start and an end.
import type { Column, Field, Table } from '@pq/tables';
import { isClockTime, isGap, positionsFor } from '@pq/tables/internal';

/** It has a `length`, or `ends`, or both. */
export interface TraceColumns {
  arrival: Field;
  length?: Field;
  ends?: [start: Field, end: Field];
}

export const ADVICE =
  'choose with --columns ARRIVAL,SERVICE or --columns ARRIVAL,START,END, by heading or by position from 1';

/** Words in the headings of a log's other times, which are neither an arrival nor a length of service. */
const OTHER_TIME =
  'inter ?arriv|\\b(iat|between|gap|since|depart|leav|left|exit|finish|complet|done|clos|wait|delay|begin|began|start|end(s|ed)?\\b|out\\b|rate\\b)';
const ANSWER = 'answer(ed)?|connect(ed)?|pick(ed)? ?up|accepted|seen|served';
const HANG_UP = 'disconnect(ed)?|h[au]ng ?up';
const BEGIN = 'start(s|ed)?|begins?|began';
const FINISH = `end(s|ed)?|finish(ed)?|complet(ed?|ion)|done|depart(ure|ed)?|left|leave|exit|closed|stop(ped)?|${HANG_UP}`;
const SERVING = 'service|serv?|serving|talk|handling|processing|treatment|consult(ation)?';
const NOT_SERVING = /\b(queu|q\b|wait|hold|ring|ivr|vru|wrap|acw|shift|by\b|id\b|delay|speed|duration)/;

/** A heading that is one of these words, and perhaps says that it is a time, and in which unit or zone. */
const momentOf = (words: string): RegExp =>
  RegExp(`^(time (of )?)?(${words})( ?(at|date|time|stamp|ts|utc|local|ms|s|secs?|min))*$`);
const serving = (words: string): RegExp =>
  RegExp(`\\b(${SERVING}) (${words})\\b|\\b(${words}) (of )?(${SERVING})\\b`);

const ARRIVAL: Column = {
  role: 'arrival',
  headings: [/^arriv[a-z]*( (time|at))?$/, /\barriv/, /^(time|timestamp|t|date ?time)$/],
  never: RegExp(`${OTHER_TIME}|\\b(${ANSWER}|${HANG_UP})\\b`),
  numeric: true,
};

/** What logs of calls and visits call an arrival. Joining the queue goes before the start of the call. */
const LOGGED_ARRIVAL: Column = {
  role: 'arrival',
  headings: [
    momentOf(`(call )?((en)?queued|enqueue|(entered|joined) queue|(queue|q) (entry|entered|${BEGIN}))`),
    momentOf(`(call |contact )?(offered|received|entered|entry|joined|initiat(ed|ion))|check(ed)? ?in|in`),
    momentOf(`(call|contact|chat) ?(${BEGIN})`),
    momentOf('(call |ticket )?(created|issued|opened)'),
  ],
};

/** This may be the arrival, or the start of service. */
const BARE_START: Column = { role: 'arrival', headings: [momentOf(BEGIN)] };
/** These are an arrival only if they hold clock times. */
const CALL_TIME: Column = { role: 'arrival', headings: [momentOf('call'), /^date$/] };

const LENGTH: Column = {
  role: 'service',
  headings: [
    /^ser(vice)? (time|duration|length)\b/,
    /\b(service|serving|handle|handling|processing|burst)\b/,
    /\b(talk(ing)?|talktime|billsec)\b/,
    /\bduration\b/,
    /^(aht|(call )?length)\b/,
  ],
  never: RegExp(
    `${OTHER_TIME}|\\b(queu|hold\\b|ring(ing)?\\b|idle|sojourn|response|turnaround|system|in line|(type|id|code|level|at|date|timestamp|(${ANSWER}|${HANG_UP})( time)?)$)`,
  ),
  numeric: true,
};

const START: Column = {
  role: 'start',
  headings: [serving(BEGIN), RegExp(`\\b(${ANSWER})\\b`), RegExp(`\\b(${BEGIN}|called)\\b`)],
  never: NOT_SERVING,
  numeric: true,
};

const END: Column = {
  role: 'end',
  headings: [serving(FINISH), RegExp(`\\b(${FINISH})\\b`), momentOf('check(ed)? ?out|out')],
  never: NOT_SERVING,
  numeric: true,
};

/** All the headings that show where a log's header is, and what `--columns` may list. */
export const COLUMNS: Column[] = [
  { role: 'arrival', headings: [ARRIVAL, LOGGED_ARRIVAL, BARE_START].flatMap(({ headings }) => headings) },
  { role: 'service or its start', headings: [...LENGTH.headings, ...START.headings] },
  { ...END, optional: true },
];

/** Whether a cell is empty, or says in words that there is no time. */
export function isMissing(cell: string | undefined): boolean {
  return isGap(cell) || isAbandoned(cell ?? '');
}

export function isAbandoned(cell: string): boolean {
  return /^(abandon(ed)?|missed|no[ _-]?answer|unanswered|not answered|hang)$/i.test(cell);
}

/** The first cells of a column, less those that are missing. */
export function cellsOf(table: Table, position: number): string[] {
  return table.cellsAt(position).filter((cell) => !isMissing(cell));
}

/** The positions that have a column's headings, of those that `fits` accepts. */
function find(table: Table, column: Column, fits: (position: number) => boolean): number[] {
  return positionsFor(
    table.words.map((words, position) => (fits(position) ? words : '')),
    column,
  );
}

/** The position of the arrivals, if one heading names them. */
function findArrival(table: Table): number | undefined {
  const first = (position: number): string => cellsOf(table, position)[0] ?? '';
  const hasDigits = (position: number): boolean => /\d/.test(first(position));
  const found = [
    find(table, ARRIVAL, hasDigits),
    find(table, LOGGED_ARRIVAL, (position) => hasDigits(position) && !isFlag(table, position)),
    find(table, BARE_START, (position) => isClockTime(first(position))),
    find(table, CALL_TIME, (position) => isClockTime(first(position))),
    find(table, BARE_START, hasDigits),
  ].find((positions) => positions.length > 0);
  // A date may stand apart, under a heading much like that of its time.
  const clocks = found?.filter((position) => isClockTime(first(position)));
  return [found, clocks].find((positions) => positions?.length === 1)?.[0];
}

/** Whether a column says yes or no, as `answered` may, in a table whose other columns hold clock times. */
function isFlag(table: Table, position: number): boolean {
  return table.rows[0].some(isClockTime) && cellsOf(table, position).every((cell) => /^[01]$/.test(cell));
}

/** `sharesStart` says that `--columns` gave one column for both the arrival and the start. */
function chosenColumns(table: Table, sharesStart: boolean): TraceColumns {
  if (sharesStart) {
    const [arrival, end] = table.choose([ARRIVAL, END]);
    return { arrival, ends: [arrival, end] };
  }
  if (table.options.columns?.length === 3) {
    const [arrival, start, end] = table.choose([ARRIVAL, START, END]);
    return { arrival, ends: [start, end] };
  }
  const [arrival, length] = table.choose([ARRIVAL, LENGTH]);
  return { arrival, length };
}

export function chooseColumns(table: Table, sharesStart: boolean): TraceColumns {
  const at = table.options.columns || table.rows.length === 0 ? undefined : findArrival(table);
  if (at === undefined) return chosenColumns(table, sharesStart);

  const isClock = (position: number): boolean => isClockTime(cellsOf(table, position)[0] ?? '');
  const isMoment = (position: number): boolean =>
    position !== at &&
    cellsOf(table, position).every(
      (cell, i) => i > 0 || (/\d/.test(cell) && isClockTime(cell) === isClock(at)),
    );
  const [starts, ends] = [START, END].map((column) => find(table, column, isMoment));
  const hasLength =
    find(table, LENGTH, (position) => cellsOf(table, position).some((cell) => /^(pt)?[-.,]?\d/i.test(cell)))
      .length > 0;
  const isStart = RegExp(`\\b(${BEGIN})\\b`).test(table.words[at]) && starts.length === 0;
  const heading = table.list([at]);
  // By its position, since other headings may fit the same patterns.
  const only = (column: Column, positions: number[]): Column => ({
    ...column,
    headings: [RegExp(`^(${positions.map((position) => table.words[position]).join('|')})$`)],
    never: undefined,
  });

  if (!hasLength && ends.length > 0 && starts.length > 0) {
    const [arrival, start, end] = table.choose([only(ARRIVAL, [at]), only(START, starts), only(END, ends)]);
    return { arrival, ends: [start, end] };
  }
  if (!hasLength && ends.length > 0 && isStart) {
    const [arrival, end] = table.choose([only(ARRIVAL, [at]), only(END, ends)]);
    table.warn(
      `guessed column ${heading} for both the arrival and the start of service, so any wait in the file counts as service; ${ADVICE}`,
    );
    return { arrival, ends: [arrival, end] };
  }
  const [arrival, length] = table.choose([only(ARRIVAL, [at]), LENGTH]);
  if (isStart && BARE_START.headings[0].test(table.words[at]))
    table.warn(`guessed column ${heading} for "arrival", though it may be the start of service; ${ADVICE}`);
  const start = starts.length === 1 ? table.field(starts[0], { role: 'start' }) : isStart && arrival;
  if (!start || ends.length !== 1) return { arrival, length };
  return { arrival, length, ends: [start, table.field(ends[0], { role: 'end' })] };
}
