import { catalog } from '@pq/bench/catalog';
import { type ContenderResult, QUEUE_PEERS, type QueueCase } from '@pq/bench/internal';
import { byId, formatNumber, h } from '../dom.js';
import { race } from './race.js';
import { chart, tableRow, verdict } from './results.js';

const TICKED_AT_FIRST = ['quick-heap', 'dary-heap', 'flatqueue', 'tinyqueue'];

const form = byId<HTMLFormElement>('race-form');
const button = byId('race-button');
const status = byId('race-status');
const progress = byId<HTMLProgressElement>('race-progress');
const chartBox = byId('race-chart');
const INVITATION = status.textContent;
const boxes = new Map<string, HTMLInputElement>();

let running: AbortController | undefined;
/** The last race. Until there is one, the chart has a lane for whoever is ticked. */
let shown: { names: string[]; results: ContenderResult[] } | undefined;

function chip(name: string): HTMLElement {
  const box = h('input', { type: 'checkbox', checked: TICKED_AT_FIRST.includes(name), onchange: render });
  boxes.set(name, box);
  return h('label', {}, box, h('code', {}, name));
}

function ticked(): string[] {
  return [...boxes].flatMap(([name, box]) => (box.checked ? name : []));
}

function render(): void {
  const { names, results } = shown ?? { names: ticked(), results: [] };
  const width = chartBox.clientWidth;
  chartBox.replaceChildren(...(names.length > 0 && width > 0 ? [chart(names, results, width)] : []));
  byId('race-table').hidden = results.length === 0;
  const baseline = results.find(({ ratio }) => ratio === 1);
  byId('race-rows').replaceChildren(...results.map((result) => tableRow(result, baseline)));
  byId('race-baseline').textContent = baseline
    ? `Speed is relative to ${baseline.name}${baseline.peer ? ', the fastest peer' : ''}. Five rounds count, after a cold one and a warm-up.`
    : '';
}

async function start(): Promise<void> {
  const names = ticked();
  if (names.length === 0) {
    status.textContent = 'Tick at least one contender.';
    return;
  }
  const { workload, size, items } = Object.fromEntries(new FormData(form));
  const setting = { workload, size: Number(size), items } as QueueCase;
  const title = `${workload}, ${formatNumber(setting.size)} ${items}`;
  const { signal } = (running = new AbortController());
  const show = (results: ContenderResult[]): void => {
    shown = { names, results };
    render();
  };

  button.textContent = 'Stop';
  show([]);
  byId('race-board').scrollIntoView({ block: 'nearest' });
  await race(names, setting, {
    signal,
    onResults: show,
    onRound(name, done) {
      progress.value = done;
      const text = `Running ${name}: ${title}…`;
      // A screen reader speaks every change.
      if (status.textContent !== text) status.textContent = text;
    },
  });
  running = undefined;
  progress.value = 0;
  button.textContent = 'Start the race';
  status.textContent =
    `${signal.aborted ? 'Stopped' : 'Finished'}: ${title}. ${signal.aborted ? '' : verdict(shown?.results ?? [])}`.trim();
}

/** Ticks the queue that a link to this page names. */
export function enter(name: string = ''): void {
  const box = boxes.get(name);
  if (box !== undefined) {
    box.checked = true;
    if (running === undefined) [shown, status.textContent] = [undefined, INVITATION];
  }
  render();
}

byId('race-queues').append(...catalog.map(({ spec }) => chip(spec.name)));
byId('race-peers').append(...Object.keys(QUEUE_PEERS).map(chip));
// The second click of a double click would stop the race that the first began.
button.onclick = (event): void => void (event.detail > 1 && event.preventDefault());
form.onsubmit = (): unknown => (running ? running.abort() : start());
addEventListener('resize', render);
