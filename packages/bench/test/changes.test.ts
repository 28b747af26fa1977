import { expect, it } from 'vitest';
import { findExperiment } from '../src/experiments/index.js';

it.each([
  ['decrease-key', [400]],
  ['timers', [3, 200]],
])('%s: every contender gives the same answers', async (name, sizes) => {
  const experiment = findExperiment(name);
  for (const setting of experiment.cases({ sizes })) {
    const answers = [];
    for (const contender of [...experiment.defaults, ...Object.keys(experiment.peers)]) {
      if (experiment.obstacle?.(contender, setting)) continue;
      const trial = await experiment.prepare(contender, setting, { operations: 1000 });
      answers.push(await trial.round(2).run());
    }
    expect(answers.length).toBeGreaterThan(2);
    expect(answers[0]).toBeGreaterThan(0);
    expect(answers).toEqual(answers.map(() => answers[0]));
  }
});

it.each(['decrease-key', 'timers'])('%s skips a queue without handles', async (name) => {
  const experiment = findExperiment(name);
  const [setting] = experiment.cases({ sizes: [16] });
  await expect(experiment.prepare('dary-heap', setting, {})).rejects.toThrow('it has no handles');
});
