// One queue in full: what it is, its costs, and a snippet to copy.
import type { Listing } from '@pq/bench/internal';
import { h } from '../dom.js';
import type { Needs } from './advice.js';
import { snippetFor } from './snippet.js';

/** Splitting on it leaves plain code, a comment, a string and a keyword in turn. */
const TOKEN = /(\/\/.*)|('[^']*')|\b(import|from|const|new)\b/;
const TOKEN_CLASSES = ['', 'comment', 'string', 'keyword'];

const LETTERS = { C: 'the span of the priorities above the last one popped', U: '2^53' };

function codeBlock(source: string): HTMLElement {
  const spans = source
    .split(TOKEN)
    .flatMap((text, i) =>
      text ? h('span', { className: TOKEN_CLASSES[i % TOKEN_CLASSES.length] }, text) : [],
    );
  const code = h('code', {}, ...spans);
  const button = h('button', { ariaLive: 'polite' }, 'Copy');
  button.onclick = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(source);
      button.textContent = 'Copied';
    } catch {
      // A page served over plain HTTP has no clipboard.
      getSelection()?.selectAllChildren(code);
      button.textContent = 'Selected: now copy it';
    }
  };
  return h('div', { className: 'snippet' }, h('pre', { tabIndex: 0 }, code), button);
}

export function queueCard(entry: Listing, verdict: string, needs: Needs): HTMLElement[] {
  const { name, summary = '', bestFor, costs = {} } = entry.spec;
  const rows = Object.entries<string>(costs).map(([operation, cost]) => {
    const split = cost.lastIndexOf(' ');
    return h(
      'div',
      {},
      h('dt', {}, operation),
      h('dd', {}, cost.slice(0, split), h('small', {}, cost.slice(split))),
    );
  });
  const legend = Object.entries(LETTERS)
    .flatMap(([letter, meaning]) =>
      Object.values<string>(costs).join().includes(letter) ? `${letter} is ${meaning}.` : [],
    )
    .join(' ');
  const [, folder] = entry.package.split('/');
  const about = h(
    'div',
    { className: 'about' },
    h('p', { className: 'eyebrow' }, verdict),
    h('h2', {}, name),
    h('p', { className: 'sentence' }, `${summary && `${summary}. `}${bestFor ? `For ${bestFor}.` : ''}`),
    h('dl', { className: 'costs' }, ...rows),
    h('p', { className: 'note' }, legend),
    h(
      'p',
      { className: 'note' },
      'To install it, run ',
      h('code', {}, `npm run pack ${folder}`),
      ' in a clone of pq. ',
      h('a', { href: `manual/${folder}.txt` }, 'Its manual'),
    ),
    ...('create' in entry.spec ? [h('a', { href: `#race/${name}` }, 'Race it →')] : []),
  );
  return [about, codeBlock(snippetFor(entry, needs))];
}
