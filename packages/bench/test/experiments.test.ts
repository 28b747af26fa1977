import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Heap } from '@pq/heaps';
import { QuickHeap } from '@pq/quick-heap';
import { seededRandom } from '@pq/testing';
import { expect, it, vi } from 'vitest';
import { loadExperiment } from '../src/experiments/home.js';
import { EXPERIMENTS, findExperiment } from '../src/experiments/index.js';

it.each(Object.entries(EXPERIMENTS))('%s is where its contenders will look for it', async (_, experiment) => {
  expect({ ...(await loadExperiment(experiment.home)), home: experiment.home }).toEqual(experiment);
});

const contendersOf = ({ defaults, peers }) => [...defaults, ...Object.keys(peers)];

it.each([
  ['comparator', 5],
  ['median', 5],
  ['smallest', 3],
])('%s has %d contenders', (name, count) => expect(contendersOf(findExperiment(name))).toHaveLength(count));

it.each([
  ['jones', [1, 70], 10],
  ['sequences', [1, 1100], 8],
  ['hot-queues', [1, 300], 60],
  ['build', [1, 300], 4],
  ['selection', [1, 300], 5],
  ['ticks', [1, 5], 8],
  ['short-lives', [1, 50], 8],
  ['comparator', [300], 15],
  ['median', [300], 8],
  ['smallest', [300], 3],
  ['holders', [30], 3],
  ['scaling', [20, 200], 2],
])('%s: every contender gives the same answers in every case', async (name, sizes, caseCount) => {
  const experiment = findExperiment(name);
  const cases = experiment.cases({ sizes });
  expect(cases).toHaveLength(caseCount);
  for (const setting of cases) {
    const answers = {};
    for (const contender of contendersOf(experiment)) {
      const trial = await experiment.prepare(contender, setting, { operations: 2 });
      const checksums = [1, 2].map((seed) => trial.round(seed).run());
      expect(checksums).not.toContain(NaN);
      expect(checksums, `${contender} ${JSON.stringify(setting)}`).toEqual(
        (answers[trial.input] ??= checksums),
      );
    }
  }
});

it.each(findExperiment('packages').cases({}))(
  '%j gives the same answers on its own queue and ours',
  async (setting) => {
    const file = fileURLToPath(new URL('../.reports/points.co', import.meta.url));
    const random = seededRandom(1);
    const places = Array.from(
      { length: 1500 },
      (_, i) => `v ${i + 1} ${(1e6 * random()) | 0} ${(1e6 * random()) | 0}`,
    );
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, ['p aux sp co 1500', ...places].join('\n'));
    const answers = [];
    for (const name of ['own-queue', 'quick-heap', ...(setting.package === 'flatbush' ? [] : ['heap'])]) {
      const pop = vi.spyOn((name === 'heap' ? Heap : QuickHeap).prototype, 'pop');
      const trial = await findExperiment('packages').prepare(name, setting, { file, operations: 1500 });
      answers.push(trial.round(1).run());
      expect(pop.mock.calls.length > 0).toBe(name !== 'own-queue');
      pop.mockRestore();
    }
    expect(answers[0]).toBeGreaterThan(0);
    expect(new Set(answers).size).toBe(1);
  },
);
