import { catalog } from '@pq/bench/catalog';
import type { Listing } from '@pq/bench/internal';
import { byId, h } from '../dom.js';
import { advise, type Needs, type Size } from './advice.js';
import { queueCard } from './card.js';

const MERGING = ' To merge two queues that cannot meld, pop the smaller one into the larger.';

const form = byId<HTMLFormElement>('needs');
const pick = byId('pick');

function readNeeds(): Needs {
  const data = new FormData(form);
  const ticked = Object.fromEntries([...data.keys()].map((name) => [name, true]));
  return { ...ticked, size: data.get('size') as Size };
}

function show(entry: Listing, verdict: string): void {
  pick.replaceChildren(...queueCard(entry, verdict, readNeeds()));
}

function queueButton(entry: Listing, verdict: string, ...details: Node[]): HTMLElement {
  function onclick(): void {
    show(entry, verdict);
    pick.focus();
  }
  return h('button', { onclick }, h('code', {}, entry.spec.name), ...details);
}

function queueRow(entry: Listing, verdict: string): HTMLElement {
  const { bestFor = '', traits = {} } = entry.spec;
  const tags = Object.entries(traits).flatMap(([trait, holds]) =>
    holds && trait !== 'ownsHandles' ? h('span', {}, trait) : [],
  );
  return h(
    'li',
    {},
    queueButton(entry, verdict, h('span', {}, bestFor), h('span', { className: 'tags' }, ...tags)),
  );
}

function noQueue(): HTMLElement {
  return h(
    'div',
    { className: 'about' },
    h('h2', {}, 'No queue does all that'),
    h('p', {}, `Untick a need.${readNeeds().meldable ? MERGING : ''}`),
  );
}

function render(): void {
  const { picks, forStudy, ruledOut } = advise(catalog, readNeeds());
  const [best] = [...picks, ...forStudy];
  const verdict = (entry: Listing): string => (entry === best ? 'Recommended' : 'Also fits');
  if (best === undefined) pick.replaceChildren(noQueue());
  else show(best, verdict(best));
  byId('fit-count').textContent = `To pick from (${picks.length})`;
  byId('fitting').replaceChildren(...picks.map((entry) => queueRow(entry, verdict(entry))));
  byId('study-count').textContent = `For study and special cases (${forStudy.length})`;
  byId('for-study').replaceChildren(...forStudy.map((entry) => queueRow(entry, verdict(entry))));
  byId('ruled-out').replaceChildren(
    ...[...ruledOut].flatMap(([reason, entries]) => [
      h('dt', {}, reason),
      h('dd', { className: 'chips' }, ...entries.map((entry) => queueButton(entry, `Ruled out. ${reason}`))),
    ]),
  );
}

const inputs = [...form.querySelectorAll('input')];
const wordOf = ({ type, name, value }: HTMLInputElement): string => (type === 'radio' ? value : name);

/** Ticks what the address lists, as in `#choose/stable+millions`. */
export function enter(ticks?: string): void {
  if (ticks !== undefined) {
    form.reset();
    for (const input of inputs) if (ticks.split('+').includes(wordOf(input))) input.checked = true;
  }
  if (ticks === undefined && pick.hasChildNodes()) keepInAddress();
  render();
}

function keepInAddress(): void {
  history.replaceState(
    null,
    '',
    `#choose/${inputs
      .filter(({ checked }) => checked)
      .map(wordOf)
      .join('+')}`,
  );
}

form.onchange = (): void => {
  keepInAddress();
  render();
};
