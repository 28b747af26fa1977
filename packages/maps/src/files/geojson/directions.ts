/** Which way a line leads, by its properties. A direction is known, or it is reported with the option that settles it. */
import { show } from '@pq/core/internal';
import { isDirectionLike, type Vocabulary, vocabularyFor, wayIn } from '@pq/graph/internal';
import { wordsOf } from '@pq/tables/internal';
import { ONEWAY, type Tags } from '../../profiles.js';
import type { Doubts } from './doubts.js';

/** A value of OpenStreetMap's `oneway`. The letters T and F have another, for a file that turns out to use B as well. */
export interface Oneway {
  value: string | undefined;
  ifLetters?: string;
}

const AS_TAG = { forward: 'yes', back: '-1', both: 'no', closed: 'reversible' };
/** The codes of GIS programs: FT is from the line's first point to its last. */
const CODES = new Map(
  Object.entries({ yes: 'ft ab with', '-1': 'tf ba against', no: 'b tw bothways' }).flatMap(
    ([value, codes]) => codes.split(' ').map((code) => [code, value]),
  ),
);
/** In a property that is passed over, these are a sign that some lines are one-way. */
const MAY_BE_ONE_WAY =
  /^(-?1|true|y(es)?|[ft]|ft|tf|ab|ba|with|against|(one|1).?way.*|(for|back)wards?|reversed?)$/;
const ONE_WAY = vocabularyFor('oneway') as Vocabulary;
/** So many names of properties are remembered. */
const MOST_KEYS = 10_000;

/** A property that gives the direction, one that may, or `null`. */
type Meaning = Vocabulary | 'perhaps' | null;

export class Directions {
  /** Whether a property has had the value B, beside which T and F mean "to" and "from". */
  usesLetters: boolean = false;
  /** Whether any line has had the property that the user named. */
  private isFound: boolean = false;
  private readonly meanings: Map<string, Meaning> = new Map();

  constructor(
    private readonly named: string | undefined,
    private readonly doubts: Doubts,
  ) {}

  of(tags: Tags): Oneway {
    if (this.named === undefined && (tags.oneway ?? undefined) !== undefined)
      return this.read('oneway', tags, ONE_WAY);
    let passedOver: string | undefined;
    for (const key in tags) {
      const meaning = this.meaningOf(key);
      if (meaning === null) continue;
      this.isFound = true;
      if (tags[key] === null || tags[key] === undefined) continue;
      if (meaning !== 'perhaps') return this.read(key, tags, meaning);
      if (MAY_BE_ONE_WAY.test(textOf(tags[key])) && !isSignpost(key, tags)) passedOver ??= key;
    }
    if (passedOver !== undefined) {
      const word = /^[\w.-]+$/.test(passedOver) ? passedOver : show(passedOver);
      this.doubts.add('passedOver', show(passedOver), show(tags[passedOver]), word);
    }
    return { value: undefined };
  }

  /** Throws if the user has named a property that no line has. */
  check(): void {
    if (this.named === undefined || this.isFound) return;
    const keys = [...this.meanings.keys()].slice(0, 12).map(show).join(', ');
    throw new RangeError(
      `oneway (--oneway) is ${show(this.named)}, which no line has; ${keys ? `they have ${keys}` : 'they have no properties'}`,
    );
  }

  private read(key: string, tags: Tags, vocabulary: Vocabulary): Oneway {
    const text = textOf(tags[key]);
    if (text === 'b') this.usesLetters = true;
    if (vocabulary === ONE_WAY && (text === 'f' || text === 't')) {
      const asLetter = text === 'f' ? 'yes' : '-1';
      // Geofabrik's layers, which have an `fclass`, always use the letters.
      if (tags.fclass !== undefined) return { value: asLetter };
      this.doubts.add(this.named === undefined ? 'letters' : 'guessedLetters', show(key), show(tags[key]));
      return { value: this.named !== undefined && text === 't' ? 'yes' : 'no', ifLetters: asLetter };
    }
    const way = wayIn(vocabulary, text);
    const code =
      vocabulary === ONE_WAY ? (ONEWAY.has(text) ? text : CODES.get(text.replace(/[-_ ]/g, ''))) : undefined;
    if (code !== undefined || way !== undefined) return { value: code ?? AS_TAG[way as 'both'] };
    if (!/^(|nan|none|null)$/.test(text)) this.doubts.add('oneway', show(tags[key]));
    return { value: 'no' };
  }

  private meaningOf(key: string): Meaning {
    let meaning = this.meanings.get(key);
    if (meaning !== undefined) return meaning;
    const words = wordsOf(key);
    if (this.named !== undefined)
      meaning =
        words === wordsOf(this.named) && (words || key === this.named)
          ? (vocabularyFor(words) ?? ONE_WAY)
          : null;
    else
      meaning =
        vocabularyFor(words) ??
        vocabularyFor(words.replace(/^is/, '')) ??
        (isDirectionLike(words) ? 'perhaps' : null);
    if (this.meanings.size < MOST_KEYS) this.meanings.set(key, meaning);
    return meaning;
  }
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value.trim().toLowerCase() : show(value);
}

/** OpenStreetMap's own `direction`, and its keys with a colon, are about signs, slopes and lanes. */
function isSignpost(key: string, tags: Tags): boolean {
  return (
    typeof tags.highway === 'string' &&
    (key.includes(':') || (key === 'direction' && /^[a-z]{3}/.test(tags[key])))
  );
}
