// Priorities that change and entries that are cancelled, through the public classes.
import type { AddressableQueue } from '@pq/core';
import { partsOf } from '@pq/graph/internal';
import { IndexedHeap, KeyedHeap, naturalOrder } from '@pq/heaps';
import { findSpec } from '../catalog.js';
import { ROUTE_PEERS, type Searcher } from '../contenders/route-peers.js';
import { type Clock, TIMER_PEERS, timersByHandle, timersByKey } from '../contenders/timers.js';
import { searchByHandle, searchByKey } from '../workloads/own-dijkstra.js';
import { type Timers, timersTrial } from '../workloads/timers.js';
import { treeTrial } from '../workloads/tree-trial.js';
import { type Trial, Unsuitable } from '../workloads/trial.js';
import { packagePeers } from './choices.js';
import type { Experiment } from './experiment.js';
import { dijkstra, type GraphCase, loadGraph } from './graphs.js';

/** `KeyedHeap` has no `push`, and so no spec. */
const KEYED = 'keyed-heap';
const DEFAULTS = ['indexed-heap', KEYED, 'hot-queue', 'pairing-heap'];

const TAKE_COMPARE = ['indexed-heap', KEYED, '@tyriar/fibonacci-heap'];

function addressable(name: string): () => AddressableQueue<number> {
  const spec = findSpec(name);
  if (!spec.traits?.addressable) throw new Unsuitable('it has no handles');
  return () => spec.create() as AddressableQueue<number>;
}

export const decreaseKey: Experiment<GraphCase> = {
  ...dijkstra,
  summary:
    "a user's own Dijkstra with update or set, beside duplicates on flatqueue; generated roads, or FILE",
  defaults: DEFAULTS,
  peers: { flatqueue: ['flatqueue'] },
  async prepare(name, setting, { operations = 2 ** 20 }): Promise<Trial> {
    const graph = await loadGraph(setting);
    const { rows } = partsOf(graph);
    let searcher: Searcher;
    if (name === 'flatqueue') searcher = await ROUTE_PEERS.flatqueue(rows);
    else if (name === KEYED) searcher = searchByKey(rows, () => new KeyedHeap());
    else {
      if (findSpec(name).traits?.integer && rows.weights.some((weight) => weight % 1 > 0))
        throw new Unsuitable('it takes whole numbers only');
      searcher = searchByHandle(rows, addressable(name));
    }
    return treeTrial(searcher, graph.nodeCount, operations);
  },
};

const CLOCKS: Record<string, Clock<never>> = {
  numbers: { priority: (due) => due as never },
  bigints: { priority: (due) => (BigInt(due) * 1_000_000n) as never, compare: naturalOrder },
  pairs: {
    priority: (due, connection) => [due, connection] as never,
    compare: (a, b) => a[0] - b[0] || a[1] - b[1],
  },
};

async function timersOf(name: string, clock: Clock<never>): Promise<() => Timers> {
  const { compare } = clock;
  if (Object.hasOwn(TIMER_PEERS, name)) return TIMER_PEERS[name](clock);
  if (name === KEYED) return () => timersByKey(new KeyedHeap<number, never>({ compare }), clock);
  if (compare) return () => timersByHandle(new IndexedHeap<number, never>({ compare }), clock);
  const create = addressable(name);
  return () => timersByHandle(create(), { priority: clock.priority });
}

export const timers: Experiment<{ priorities: string; size: number }> = {
  summary: 'timeouts of which nine in ten are cancelled; sizes are the timeouts that wait',
  unit: { name: 'ns for a cancel and a start', nanoseconds: 1 },
  takes: ['sizes', 'operations'],
  defaults: DEFAULTS,
  takesSpecs: true,
  peers: packagePeers(TIMER_PEERS),
  cases: ({ sizes = [2 ** 10, 2 ** 16] }) =>
    Object.keys(CLOCKS).flatMap((priorities) => sizes.map((size) => ({ priorities, size }))),
  obstacle: (name, { priorities }) =>
    CLOCKS[priorities].compare && !TAKE_COMPARE.includes(name) ? 'it takes numbers only' : undefined,
  prepare: async (name, { priorities, size }, { operations = 2 ** 18 }) =>
    timersTrial(await timersOf(name, CLOCKS[priorities]), size, operations),
};
