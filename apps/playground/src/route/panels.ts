// What the Route page says in words. Names come from the user's file, so they only ever become text nodes.
import { byId, formatNumber, h } from '../dom.js';
import type { Method } from './network.js';
import type { Answer, Overview } from './worker.js';

const METHOD_NAMES: Record<Method, string> = {
  dijkstra: 'Dijkstra',
  bidirectional: 'Bidirectional',
  astar: 'A*',
  hierarchy: 'Hierarchy',
};

/** An end that is more metres than this from where it was asked for gets a warning. */
const FAR_MOVE = 500;

const ABSENCES: Partial<Record<Method, string>> = { astar: 'no heuristic', hierarchy: 'not built' };

const rows = Object.entries(METHOD_NAMES).map(([method, name]) => {
  const box = h('input', { type: 'checkbox', checked: true });
  const [count, time, bar] = [h('b'), h('small'), h('progress', { value: 0, ariaHidden: 'true' })];
  byId('searches').append(
    h('label', { className: `search ${method}` }, box, h('span', {}, name), time, count, bar),
  );
  return { method: method as Method, box, count, time, bar };
});

const counted = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;

function describeTime(milliseconds: number): string {
  const [amount, unit] = milliseconds < 1 ? [1000 * milliseconds, 'µs'] : [milliseconds, 'ms'];
  return `${amount.toLocaleString('en', { maximumSignificantDigits: 2 })} ${unit}`;
}

/** Says where to find a flag that the page lacks. */
export function inPageTerms(message: string): string {
  return message.replace(/(?<=\s)--(?!columns|decimal|profile|fastest)[a-z-]+/g, "the pq command's $&");
}

function describeTrip(meters: number, seconds: number | undefined, moves: number[]): string {
  const time =
    seconds === undefined
      ? ''
      : seconds < 90
        ? `, ${formatNumber(seconds)} s`
        : `, ${formatNumber(seconds / 60)} min`;
  const warnings = moves.flatMap((moved, at) =>
    moved > FAR_MOVE
      ? ` The ${at ? 'end' : 'start'} was moved ${formatNumber(moved)} m, to a road that has a route.`
      : [],
  );
  return `Distance ${formatNumber(meters)} m${time}.${warnings.join('')}`;
}

/** The searches whose area the user has switched off. */
export function hiddenMethods(): Method[] {
  return rows.flatMap(({ method, box }) => (box.checked ? [] : method));
}

export function showOverview(overview: Overview): void {
  const { name, nodes, edges, directed, columns, hasMap, suggestions, warnings } = overview;
  const facts = [counted(nodes, 'node'), counted(edges, directed ? 'edge' : 'two-way edge')];
  if (columns) facts.push(`columns ${columns.from}, ${columns.to} and ${columns.weight ?? 'no weight'}`);
  facts.push(...overview.facts);
  byId('warnings').replaceChildren(...warnings.map((warning) => h('li', {}, inPageTerms(warning))));
  byId('graph-name').textContent = name;
  byId('graph-facts').textContent = facts.join(' · ');
  byId('map-frame').hidden = !hasMap;
  byId('itinerary').hidden = hasMap;
  byId('node-names').replaceChildren(...suggestions.map((value) => h('option', { value })));
}

/** Shows how each search did, or with no answer, clears the last one. */
export function showAnswer(answer?: Answer): void {
  const { searches = [], stops = [], edges = -1 } = answer ?? {};
  const most = Math.max(...searches.map(({ reached }) => reached));
  for (const { method, count, time, bar } of rows) {
    const search = searches.find((each) => each.method === method);
    count.textContent = search ? formatNumber(search.reached) : '–';
    time.textContent = search
      ? describeTime(search.milliseconds)
      : searches.length > 0
        ? (ABSENCES[method] ?? '')
        : '';
    bar.value = search ? search.reached / most : 0;
  }
  if (answer) byId('prepare').hidden = answer.isPrepared;
  const unlisted = edges + 1 - stops.length;
  const names = unlisted > 0 ? [...stops, `and ${formatNumber(unlisted)} more`] : stops;
  byId('stops').replaceChildren(...names.map((name) => h('li', {}, name)));
}

export function describeAnswer({ cost, edges, meters, seconds, moves = [0, 0], obstacle }: Answer): string {
  if (obstacle !== undefined) return `No route: ${obstacle}.`;
  if (meters !== undefined) return describeTrip(meters, seconds, moves);
  if (cost === undefined) return 'No path joins these two.';
  const rounded = cost.toLocaleString('en', { maximumSignificantDigits: Number.isInteger(cost) ? 21 : 8 });
  return `Distance ${rounded}, over ${counted(edges, 'edge')}.`;
}
