// The API reference: a page for each package, and an index.
import type { Described, Signature } from './describe.js';
import type { PackageApi } from './read-api.js';

const NOTICE =
  '<!-- Made from the comments in the source by `npm run generate`. Edit those, not this page. -->';

/** Keeps a `<` outside code from starting a tag. */
const prose = (comment: string): string =>
  comment.replace(/(`+)[^]*?\1|<(?=[A-Za-z/])/g, (match) => (match === '<' ? '&lt;' : match));

function bullet({ text, comment }: Signature): string {
  const code = text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
  return `- ${code}${comment && `<br>\n${prose(comment)}`}`.replace(/\n(?=.)/g, '\n  ');
}

function entry({ name, text, comment, members = [] }: Described): string[] {
  return [`### ${name}`, `\`\`\`ts\n${text}\n\`\`\``, prose(comment), members.map(bullet).join('\n')];
}

const page = (blocks: string[]): string => `${[NOTICE, ...blocks].filter(Boolean).join('\n\n')}\n`;

function packagePage({ name, description, sections, unexported }: PackageApi): string {
  return page([
    `# ${name}`,
    `${description}.`,
    ...sections.flatMap(({ specifier, names }) => [`## From \`${specifier}\``, ...names.flatMap(entry)]),
    unexported.length > 0 ? '## Types mentioned above, which cannot be imported' : '',
    ...unexported.flatMap(entry),
  ]);
}

function indexEntry({ id, name, sections }: PackageApi): string[] {
  const links = sections.flatMap(({ names }) =>
    names.map((each) => `[${each.name}](${id}.md#${each.name.toLowerCase()})`),
  );
  return [`## [${name}](${id}.md)`, links.join(',\n')];
}

/** The packages and the names that most programs use. They come first, in this order. */
const EVERYDAY = `quick-heap heaps graph maps hierarchy sim redis
  QuickHeap Heap KeyedHeap IndexedHeap MinMaxHeap DaryHeap PairingHeap HotQueue ExternalSequenceHeap
  Graph shortestPath dijkstra search RoadMap Hierarchy Simulation Resource Store RedisQueue MemoryQueue`.split(
  /\s+/,
);

function everydayFirst<T>(items: T[], nameOf: (item: T) => string): T[] {
  const rank = (item: T): number => EVERYDAY.indexOf(nameOf(item)) + 1 || EVERYDAY.length + 1;
  return items.toSorted((a, b) => rank(a) - rank(b));
}

/** The text of each page, by file name. */
export function referencePages(packages: PackageApi[]): Record<string, string> {
  const api = everydayFirst(packages, ({ id }) => id).map((each) => ({
    ...each,
    sections: each.sections.map((section) => ({
      ...section,
      names: everydayFirst(section.names, ({ name }) => name),
    })),
  }));
  return Object.fromEntries([
    ['README.md', page(['# API reference', ...api.flatMap(indexEntry)])],
    ...api.map((each) => [`${each.id}.md`, packagePage(each)]),
  ]);
}
