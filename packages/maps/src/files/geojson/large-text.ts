/** The text of one JSON value. `JSON.parse` takes many times a text's size, so a large one's coordinates are read as they are used. */
import { printable } from '@pq/core/internal';

/** A longer text is large. What it has beside coordinates must be no longer than this. */
const SMALL_MIB = 8;
const SMALL = SMALL_MIB * 2 ** 20;
const OPENS_COORDINATES = /"coordinates"\s*:\s*$/;
const MARKS = /\\.?|["[\]]/gs;

function parse(text: string, reviver?: (key: string, value: unknown) => unknown): unknown {
  try {
    return JSON.parse(text, reviver);
  } catch (cause) {
    const detail = (cause as Error).message.replace(/( in JSON)? at position.*/, '');
    throw new RangeError(`the object that starts here is not valid JSON: ${printable(detail)}`, { cause });
  }
}

export class JsonText {
  private start: string = '';
  /** The rest of a large text, as UTF-8, which takes no room in the heap. */
  private readonly rest: Uint8Array[] = [];

  add(text: string): void {
    if (this.rest.length === 0 && this.start.length < SMALL) this.start += text;
    else this.rest.push(new TextEncoder().encode(text));
  }

  /** In a large text, each `coordinates` is a `LongCoordinates`. */
  parse(): unknown {
    if (this.rest.length === 0) return parse(this.start);
    const taken: LongCoordinates[] = [];
    let [outer, depth, inString, isEscaped] = ['', 0, false, false];
    for (const text of this.pieces()) {
      let from = 0;
      const skipped = +isEscaped;
      isEscaped = false;
      for (const { 0: mark, index } of text.slice(skipped).matchAll(MARKS)) {
        const at = skipped + index;
        if (mark[0] === '\\') isEscaped = mark.length === 1;
        else if (mark === '"') inString = !inString;
        else if (inString) continue;
        else if (depth > 0) {
          if ((depth += mark === '[' ? 1 : -1) === 0)
            taken[taken.length - 1].add(text.slice(from, (from = at + 1)));
        } else if (
          mark === '[' &&
          OPENS_COORDINATES.test(
            at - from < 200 ? outer.slice(-200) + text.slice(from, at) : text.slice(at - 200, at),
          )
        ) {
          outer += `${text.slice(from, (from = at))}${taken.push(new LongCoordinates()) - 1}`;
          depth = 1;
        }
      }
      if (depth > 0) taken[taken.length - 1].add(text.slice(from));
      else outer += text.slice(from);
      if (outer.length > SMALL)
        throw new RangeError(
          `what one feature has beside its coordinates is past the limit of ${SMALL_MIB} MiB`,
        );
    }
    return parse(outer, (key, value) =>
      key === 'coordinates' && typeof value === 'number' ? taken[value] : value,
    );
  }

  private *pieces(): Generator<string> {
    yield this.start;
    for (const bytes of this.rest.splice(0)) yield new TextDecoder().decode(bytes);
  }
}

/** Nested arrays of positions, still as text. */
export class LongCoordinates {
  private readonly pieces: Uint8Array[] = [];

  add(text: string): void {
    this.pieces.push(new TextEncoder().encode(text));
  }

  /** Each innermost list of positions. One must be read to its end before the next is asked for. */
  *lines(): Generator<Iterable<unknown>> {
    const all = this.positions();
    function* line(first: unknown): Generator<unknown> {
      for (let position = first; position !== undefined; position = all.next().value) yield position;
    }
    for (let next = all.next(); !next.done; next = all.next())
      if (next.value !== undefined) yield line(next.value);
  }

  /** Each position, and `undefined` where a list of them ends. */
  private *positions(): Generator<unknown, undefined> {
    let open = '';
    for (const bytes of this.pieces) {
      const text = open + new TextDecoder().decode(bytes);
      for (const [found] of text.matchAll(/\[[^[\]]*\]|\]/g)) yield found === ']' ? undefined : parse(found);
      open = text.lastIndexOf('[') > text.lastIndexOf(']') ? text.slice(text.lastIndexOf('[')) : '';
      if (open.length > SMALL) throw new RangeError(`one position is past the limit of ${SMALL_MIB} MiB`);
    }
  }
}
