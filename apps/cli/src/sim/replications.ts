import { type BankResult, Random, RunningStats } from '@pq/sim';
import { type Figure, FIGURES, type Staffing } from './study.js';

/**
 * Runs a study several times, and gives each number of tellers its means and their confidence intervals.
 * `run` serves the customers of one seed with each number of tellers.
 *
 * The seeds are drawn from `seed`, so that studies with neighbouring seeds share no run. All the banks of one run see
 * the same customers, so the difference between two is known better than their own intervals suggest.
 */
export function replicate(
  levels: number[],
  replications: number,
  seed: number,
  run: (seed: number) => BankResult[],
): Staffing[] {
  const seeds = new Random(seed, 'replications');
  const tallies = levels.map(() => ({
    figures: byFigure(() => new RunningStats()),
    change: new RunningStats(),
  }));
  let customers = 0;
  for (let done = 0; done < replications; done++) {
    const results = run(seeds.integer(0, Number.MAX_SAFE_INTEGER));
    for (const [at, result] of results.entries()) {
      for (const figure of FIGURES) tallies[at].figures[figure].add(result[figure]);
      if (at > 0) tallies[at].change.add(result.meanWait - results[at - 1].meanWait);
    }
    customers = results[0].customers;
  }

  return tallies.map(({ figures, change }, at) => ({
    tellers: levels[at],
    result: { customers, ...byFigure((figure) => figures[figure].mean) },
    confidence: {
      replications,
      intervals: byFigure((figure) => figures[figure].confidenceInterval()),
      waitChange:
        at === 0
          ? undefined
          : { fromTellers: levels[at - 1], mean: change.mean, interval: change.confidenceInterval() },
    },
  }));
}

function byFigure<T>(make: (figure: Figure) => T): Record<Figure, T> {
  return Object.fromEntries(FIGURES.map((figure) => [figure, make(figure)])) as Record<Figure, T>;
}
