import { Heap } from '@pq/heaps';
import { COMPARATOR_PEERS } from '../contenders/peers.js';
import { meanRatios } from '../report/summaries.js';
import {
  type ComparatorCase,
  comparatorTrial,
  type MakeQueue,
  ORDERS,
  WORKLOADS,
} from '../workloads/comparator-trial.js';
import { packagePeers } from './choices.js';
import type { Experiment } from './experiment.js';

const SIZES = [4, 32, 256, 4096, 2 ** 16, 2 ** 20];
/** For the orders other than the first. */
const FEWER_SIZES = [256, 2 ** 14];

const ours: MakeQueue = ({ compare }) => new Heap(compare);

export const comparator: Experiment<ComparatorCase> = {
  summary: 'a new Heap of objects for each job, beside the libraries that take a comparator',
  unit: { name: 'ns for a push and its pops', nanoseconds: 1 },
  takes: ['sizes', 'operations'],
  defaults: ['heap'],
  takesSpecs: false,
  peers: packagePeers(COMPARATOR_PEERS),
  cases: ({ sizes }) =>
    (Object.keys(ORDERS) as ComparatorCase['order'][]).flatMap((order, index) =>
      (sizes ?? (index === 0 ? SIZES : FEWER_SIZES)).flatMap((size) =>
        WORKLOADS.map((workload) => ({ order, workload, size })),
      ),
    ),
  prepare: async (name, setting, { operations = setting.order === 'localeCompare' ? 2 ** 15 : 2 ** 18 }) =>
    comparatorTrial(name === 'heap' ? ours : await COMPARATOR_PEERS[name](), setting, operations),
  summarize(cases) {
    const orders = [...new Set(cases.map(({ setting }) => setting.order))];
    const sizes = [...new Set(cases.map(({ setting }) => String(setting.size)))].sort((a, b) => +a - +b);
    const rows = orders.flatMap((order) => {
      const { columns, rows } = meanRatios(
        cases.filter(({ setting }) => setting.order === order),
        'size',
      );
      return rows
        .slice(0, 1)
        .map((row) => [order, ...sizes.map((size) => row[columns.indexOf(size)] ?? null)]);
    });
    return { title: "Heap's mean ratio over the three workloads, by size", columns: ['', ...sizes], rows };
  },
};
