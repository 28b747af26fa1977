import { proxy } from 'comlink';
import { byId, messageOf } from '../dom.js';
import { Connection } from '../remote.js';
import { MapView } from './map-view.js';
import { describeAnswer, hiddenMethods, inPageTerms, showAnswer, showOverview } from './panels.js';
import { type FileOptions, isCoordinateFile, type Sample } from './sources.js';
import { type State, Steps } from './state.js';
import type { Router } from './worker.js';

const worker = new Connection<Router>(
  new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
);
const steps = new Steps(worker);
const page = byId('route-page');
const status = byId('route-status');
const alert = byId('route-error');
const [from, to, chooser, undirected, columns, decimal, profile, fastest] = [
  'from',
  'to',
  'files',
  'undirected',
  'columns',
  'decimal',
  'profile',
  'fastest',
].map(byId<HTMLInputElement>);

let state: State = { files: [], refused: [], ends: ['', ''] };
let lastAction: Promise<void> = Promise.resolve();

function showError(message: string = ''): void {
  alert.textContent = inPageTerms(message);
  if (message) alert.scrollIntoView({ block: 'nearest' });
}

function render(next: State): void {
  const { overview, ends, answer, error } = next;
  if (overview !== undefined && overview !== state.overview) {
    showOverview(overview);
    if (overview.name !== state.overview?.name || overview.nodes !== state.overview.nodes) map.fit();
  }
  state = next;
  [from.value, to.value] = ends;
  showAnswer(answer);
  status.textContent = answer ? describeAnswer(answer) : ends[0] && !ends[1] ? 'Now pick where to go.' : '';
  showError(error);
  void map.redraw();
}

/** Runs the user's actions in order. One that fails leaves the state as it was, with its error. */
function act(waiting: string, step: (state: State) => Promise<State>): void {
  const turn = (lastAction = lastAction.then(async () => {
    status.textContent = waiting;
    render(
      await step({ ...state, error: undefined }).catch((error) => ({ ...state, error: messageOf(error) })),
    );
    if (turn === lastAction) page.ariaBusy = 'false';
  }));
  page.ariaBusy = 'true';
}

function generate(sample: Sample): void {
  act('Generating the map…', () => steps.generate(sample));
}

function readOptions(): FileOptions {
  const names = columns.value.split(',').map((name) => name.trim());
  return {
    directed: undirected.checked ? false : undefined,
    columns: columns.value.trim() === '' ? undefined : names,
    decimal: (decimal.value || undefined) as FileOptions['decimal'],
    profile: (profile.value || undefined) as FileOptions['profile'],
    fastest: fastest.checked,
  };
}

function read(files: File[]): void {
  if (files.length === 0) return;
  // These belong to one file. The traveller carries over, and the heading names it.
  if (!files.every(isCoordinateFile)) [undirected.checked, columns.value, decimal.value] = [false, '', ''];
  const options = readOptions();
  act('Reading…', (now) => steps.open(now, files, options));
}

const map = new MapView(byId<HTMLCanvasElement>('map'), {
  draw: (view, palette): Promise<ImageBitmap> =>
    worker.call((api) => api.draw(view, palette, hiddenMethods())),
  fail: (error): void => showError(messageOf(error)),
  pick(x, y, view): void {
    const clicked = state.overview;
    act('Searching…', async (now) => {
      if (now.overview !== clicked) return state;
      const name = await worker.call((api) => api.nodeAt(x, y, view));
      return steps.route(now, from.value !== '' && to.value === '' ? [from.value, name] : [name, '']);
    });
  },
});

byId('route-form').onsubmit = (): void => {
  const [start, end] = [from.value, to.value];
  act('Searching…', (now) => steps.route(now, [start, end]));
};
byId('prepare').onclick = (): void =>
  act('Building the hierarchy…', async (now) => {
    let isBuilding = true;
    // Progress comes by a channel of its own, so its last word may come late.
    const onPercent = (percent: number): unknown =>
      isBuilding && (status.textContent = `Building the hierarchy: ${percent}%`);
    await worker.call((api) => api.prepare(proxy(onPercent))).finally(() => (isBuilding = false));
    byId('prepare').hidden = true;
    return steps.route(now, now.ends);
  });
byId('searches').onchange = (): unknown => map.redraw();
byId('zoom-in').onclick = (): void => map.zoomBy(2);
byId('zoom-out').onclick = (): void => map.zoomBy(0.5);
byId('zoom-fit').onclick = (): void => map.fit();
byId('read-options').onchange = (): void => act('Reading…', (now) => steps.reread(now, readOptions()));
for (const button of byId('samples').querySelectorAll('button')) {
  button.onclick = (): void => generate(button.value as Sample);
}
chooser.onchange = (): void => {
  read([...(chooser.files ?? [])]);
  // Otherwise the same file, once mended, could not be chosen again.
  chooser.value = '';
};

// A file may be dropped anywhere in the window.
for (const type of ['dragover', 'dragleave', 'drop'] as const) {
  addEventListener(type, (event) => {
    if (page.hidden || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    page.classList.toggle('dropping', type === 'dragover');
    if (type === 'drop') read([...event.dataTransfer.files]);
  });
}

generate('town');
