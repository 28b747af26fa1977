import type { Listing } from '@pq/bench/internal';
import type { Needs } from './advice.js';

type Ticked = Partial<Needs>;

/** The options that give a class with priorities what was ticked. */
function optionsFor({ ownOrder, stable }: Ticked): string {
  const options = [ownOrder && 'compare: (a, b) => a.localeCompare(b)', stable && 'stable: true'].filter(
    Boolean,
  );
  return options.length > 0 ? `{ ${options.join(', ')} }` : '';
}

const prioritiesFor = ({ ownOrder }: Ticked): string[] =>
  ownOrder ? ["'A'", "'B'", "'C'"] : ['1', '3', '5'];

/** The classes that have no `push(item, priority)`, or need more than it. */
const OWN_LINES: Record<string, (needs: Ticked) => string[]> = {
  Heap: ({ ownOrder, stable }) => [
    `const queue = new Heap({ ${ownOrder ? 'compare: (a, b) => a.due - b.due' : 'key: (job) => job.due'}${stable ? ', stable: true' : ''} });`,
    "queue.push({ name: 'write', due: 5 });",
    "queue.push({ name: 'read', due: 3 });",
    "queue.pop().name; // => 'read'",
  ],
  KeyedHeap(needs): string[] {
    const [first, second, third] = prioritiesFor(needs);
    return [
      `const queue = new KeyedHeap(${optionsFor(needs)});`,
      `queue.set('write', ${third}).set('read', ${second}).set('rest', ${first});`,
      `queue.set('write', ${first}); // changes it`,
      "queue.delete('rest'); // cancels it",
      "queue.pop(); // => 'write'",
    ];
  },
  IndexedHeap(needs): string[] {
    const [first, second, third] = prioritiesFor(needs);
    return [
      `const queue = new IndexedHeap(${optionsFor(needs)});`,
      `const write = queue.push('write', ${third});`,
      `const read = queue.push('read', ${second});`,
      `queue.update(write, ${first});`,
      'queue.remove(read);',
      "queue.pop(); // => 'write'",
    ];
  },
  ExternalSequenceHeap: () => [
    'const codec = { encode: JSON.stringify, decode: JSON.parse };',
    'const queue = new ExternalSequenceHeap({ codec });',
    "queue.push('write', 5);",
    "queue.push('read', 3);",
    'const first = queue.pop();',
    'queue.close();',
    "first; // => 'read'",
  ],
};

/** A module that makes this queue, and shows each of its traits and what was ticked. */
export function snippetFor({ package: home, spec }: Listing, needs: Ticked = {}): string {
  const { name, usage = '', traits = {} } = spec;
  const own = name === 'indexed-heap' ? 'IndexedHeap' : name;
  if (Object.hasOwn(OWN_LINES, own))
    return [`import { ${own} } from '${home}';`, '', ...OWN_LINES[own](needs)].join('\n');
  const className = /^new (\w+)/.exec(usage)?.[1];
  const make = className ? usage : `specs.find(({ name }) => name === '${name}').create()`;
  const lines = [
    className ? `import { ${className} } from '${home}';` : `import { specs } from '${home}/specs';`,
    '',
    `const queue = ${make};`,
    `${traits.addressable ? 'const handle = ' : ''}queue.push('write', 5);`,
    "queue.push('read', 3);",
  ];
  if (traits.stable) lines.push("queue.push('think', 3); // leaves after 'read'");
  if (traits.addressable) lines.push('queue.update(handle, 1);', "queue.remove(queue.push('skip', 2));");
  if (traits.meldable)
    lines.push('', `const other = ${make};`, "other.push('rest', 8);", 'queue.meld(other);');
  lines.push(`queue.pop(); // => '${traits.addressable ? 'write' : 'read'}'`);
  return lines.join('\n');
}
