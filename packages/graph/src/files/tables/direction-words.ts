// What headings and cells say of a direction. Tables of edges and the lines of a map are read by the same words.

export type Way = 'forward' | 'back' | 'both' | 'closed';

/** What the cells of one kind of column mean. */
export interface Vocabulary {
  /** By cell, in lower case and without spaces. */
  ways: Map<string, Way>;
  /** The guess for a cell that says nothing. */
  unknown: Way;
}

function vocabulary(unknown: Way, words: Partial<Record<Way, string>>): Vocabulary {
  const lists = Object.entries(words) as [Way, string][];
  return {
    unknown,
    ways: new Map(lists.flatMap(([way, list]) => list.split(' ').map((word) => [word, way]))),
  };
}

const TRUE = 'true t yes y 1 on wahr ja vrai oui';
const FALSE = 'false f no n 0 off falsch nein faux non';
const ONE_WAY = 'directed oneway forward';
const TWO_WAY = 'undirected mutual twoway bidirectional';
export const SAYS_NOTHING = /^(|na|n\/a|nan|null|none|\\n|unknown|reversible|alternating)$/;

// Some databases write true as −1. In OpenStreetMap's `oneway`, that means against the row.
export const IS_DIRECTED = vocabulary('forward', {
  forward: `${TRUE} -1 ${ONE_WAY}`,
  both: `${FALSE} both ${TWO_WAY}`,
});
const IS_TWO_WAY = vocabulary('forward', {
  forward: `${FALSE} ${ONE_WAY}`,
  both: `${TRUE} -1 both ${TWO_WAY}`,
});
export const IS_ONE_WAY = vocabulary('both', {
  forward: `${TRUE} ${ONE_WAY}`,
  back: '-1 reverse reversed backward',
  both: `${FALSE} both ${TWO_WAY}`,
});
/** Shapefiles of roads, where `F` is "from" and not false, and `N` is "neither" and not no. */
export const LETTERS = vocabulary('both', { forward: 'f ft', back: 't tf', both: 'b', closed: 'n' });
export const SHOWS_LETTERS = /^(b|ft|tf)$/i;

/** The headings that settle a row's direction, the most telling first. */
export const HEADINGS: [RegExp, Vocabulary][] = [
  [/^((edge|link) )?(is )?directed( flag)?$/, IS_DIRECTED],
  [
    /^((edge|link) )?(is )?(undirected|bi ?dir(ectional|ected)?|two ?way|both (ways|directions)|symmetric)( flag)?$/,
    IS_TWO_WAY,
  ],
  [/^((edge|link) )?(is )?(one ?way|uni ?directional)( flag| yn| street)?$/, IS_ONE_WAY],
];
/** These may as well hold a kind of road or a compass point, so only a word that explains itself counts. */
export const VAGUE_HEADING =
  /^((edge|link) )?(type|directionality|((traf(fic)?|travel|flow|one ?way) ?)?dir(ection)?( flag| code| (of )?travel)?)$/;
export const EXPLAINS_ITSELF =
  /^(undirected|mutual|(two|2).?way|bi.?directional|both.(ways|directions)|<[-=]*>|[↔⇄⇔])$/i;
/** A flag with one of these words may well be a direction, but its heading does not say how to read it. */
export const HINTS_AT_DIRECTION =
  /\b((un)?directed|directional|(one|two|1|2) ?way|bi ?dir\w*|both|mutual|reciprocal|reversible|symmetric|return|round ?trip)\b/;

/** The meaning of the cells under a heading that settles the direction. Headings here are lower-case words. */
export function vocabularyFor(heading: string): Vocabulary | undefined {
  return HEADINGS.find(([pattern]) => pattern.test(heading))?.[1];
}

/** Whether a heading may be that of a direction, though it does not say how to read it. */
export function isDirectionLike(heading: string): boolean {
  const isVague = heading.includes('dir') && VAGUE_HEADING.test(heading);
  return isVague || HINTS_AT_DIRECTION.test(heading) || /\b(dir(ection)?|flow)\b|^oneway/.test(heading);
}

/** What a cell in lower case says, if it is one of the vocabulary's. */
export function wayIn({ ways }: Vocabulary, word: string): Way | undefined {
  return ways.get(word) ?? ways.get(word.replace(/[.,]0+$|(?<=[a-z])[-_ ]/g, ''));
}
