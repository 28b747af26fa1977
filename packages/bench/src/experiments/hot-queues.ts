import type { QueueSpec } from '@pq/core';
import { checkInteger } from '@pq/core/internal';
import { dijkstra } from '@pq/graph';
import { withBucketScan } from '../baselines/bucket-scan.js';
import { catalog, findSpec } from '../catalog.js';
import { FAMILIES, type FamilyName, generateFamily } from '../graphs/families.js';
import { meanRatios } from '../report/summaries.js';
import { countOperations } from '../workloads/operation-counts.js';
import type { Trial } from '../workloads/trial.js';
import { chosen } from './choices.js';
import type { Experiment } from './experiment.js';
import { copyOfSpec } from './graphs.js';

/** With this span, the longest path of the largest graph is still an exact whole number. */
const MAX_SPAN = 2 ** 28;

/** The most buckets that a level has. */
const WIDEST_LEVEL = 2 ** 20;

const OURS = ['bucket-queue', 'buckets-2', 'buckets-3', 'hot-queue-1', 'hot-queue-2', 'hot-queue-3'];
const SCANNING = OURS.map((name) => `${name}-scan`);

/** The paper's seven contenders. The lists go from one level to three. */
export const HEAP = 'indexed-heap';
export const BUCKETS = SCANNING.slice(0, 3);
export const HOT_QUEUES = SCANNING.slice(3);

export const hotQueues: Experiment<{ family: FamilyName; span: number; size: number }> = {
  summary: 'the hot queue study: a heap, buckets and hot queues on six kinds of graph, with operation counts',
  unit: { name: 'ns for a node', nanoseconds: 1 },
  takes: ['sizes', 'families', 'spans', 'operations'],
  budget: 30,
  defaults: [HEAP, ...OURS, ...SCANNING],
  takesSpecs: true,
  peers: {},
  cases({ families, spans = [1, 100, 1e4, 1e6, 1e8], sizes = [2 ** 17] }) {
    for (const span of spans) checkInteger('a span', span, 1, MAX_SPAN);
    return chosen('a family', FAMILIES, families).flatMap((family) =>
      spans.flatMap((span) => sizes.map((size) => ({ family, span, size }))),
    );
  },
  obstacle: (name, { span }) =>
    span > WIDEST_LEVEL && [BUCKETS[0], HOT_QUEUES[0]].includes(name)
      ? 'one level has too few buckets for this span'
      : undefined,
  async prepare(name, { family, span, size }, { operations = 2 ** 20 }): Promise<Trial> {
    const graph = generateFamily(family, size, span);
    const original = findSpec(OURS[SCANNING.indexOf(name)] ?? name);
    const spec = copyOfSpec(original);
    const timed = SCANNING.includes(name) ? withBucketScan(spec) : spec;
    const ours = catalog.some((entry) => entry.spec === original);
    const searches = Math.ceil(operations / graph.nodeCount);
    const search = (queue: QueueSpec): number => {
      const { distances } = dijkstra(graph, 0, { queue });
      let checksum = 0;
      for (let index = 0; index < distances.length; index++) checksum += distances[index];
      return checksum;
    };
    const run = (): number => {
      let checksum = 0;
      for (let i = 0; i < searches; i++) checksum += search(timed);
      return checksum;
    };
    return {
      round: () => ({ operations: searches * graph.nodeCount, run }),
      count: ours ? (): Record<string, number> => countOperations(spec, search) : undefined,
    };
  },
  summarize: (cases) => meanRatios(cases, 'family'),
};
