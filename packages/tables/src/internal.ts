// What the readers of other formats build on. It is not part of the public API.
export { type Content, parseContent } from './bytes/content.js';
export { Transcoder } from './bytes/encoding.js';
export { atLine, type Feed, type FileOptions, LineError } from './bytes/feed.js';
export { Filler } from './bytes/filler.js';
export { CR, LF, LineFeed, type LineParser, START_BYTES } from './bytes/line-feed.js';
export { TextParser } from './bytes/text-parser.js';
export { CharacterCheck } from './table/characters.js';
export { findColumns } from './table/choice.js';
export { positionsFor, wordsOf } from './table/columns.js';
export { isGap, looksNumeric, parseDecimal } from './table/numbers.js';
export { checkTableOptions, TABLE_OPTIONS } from './table/options.js';
export { Table } from './table/table.js';
export { TableParser } from './table/table-parser.js';
export { ClockReader, epochUnit, isClockTime } from './time/clock.js';
export { parseDuration, unitOf } from './time/duration.js';
