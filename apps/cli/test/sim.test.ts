import { erlangC, randomCustomers, simulateBank } from '@pq/sim';
import { describe, expect, it } from 'vitest';
import { studyRates } from '../src/sim/rates.js';
import { inNewFolder } from './run-pq.js';

const { expectRefusal, pq, pqJson } = inNewFolder();

const RATES = ['--arrival-rate', '3.2', '--service-rate', '1', '--customers', '2e4'];

describe('pq sim, from rates', () => {
  it('prints what simulateBank returns, and an array for several staffing levels', () => {
    const customers = randomCustomers({ arrivalRate: 3.2, serviceRate: 1, count: 2e4, seed: 7 });
    const [five, four] = [5, 4].map((tellers) => simulateBank({ tellers, customers }));
    expect(pqJson(['sim', '--tellers', '4', ...RATES, '--seed', '7'])).toEqual(four);
    expect(pqJson(['sim', '--tellers', '5,4', ...RATES, '--seed', '7'])).toEqual([five, four]);
  });

  it("sets Erlang C's values beside its own, and warns of too few tellers", () => {
    const { status, stdout, stderr } = pq(['sim', '--tellers', '3,4,5', ...RATES]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/│ 3 +│ [\d.]+ \(unbounded\)/);
    expect(stdout).toMatch(/│ 4 +│ 0\.\d+ \(0\.7455\).* \(2\.386\).* \(80\.0%\)/);
    expect(stderr).toMatch(/^pq: warning: 3 tellers .* grows without bound.* 3\.2\n$/);
  });

  it.each([
    [['--tellers', '0', ...RATES], 'tellers is 0'],
    [['--tellers', '4,2.5', ...RATES], 'tellers is 2.5'],
    [RATES, '--tellers'],
    [['--tellers', '4', '--arrival-rate', '1'], '--service-rate'],
    [['--tellers', '4', ...RATES, '--arrival-rate', '-1'], "'-1' is invalid"],
    [['--tellers', '4', ...RATES, '--customers', '0.5'], "'0.5' is invalid"],
    [['--tellers', '4', ...RATES, '--seed', '0.5'], 'seed is 0.5'],
    [['--tellers', '4', ...RATES, '--replications', '1'], 'from 2 to'],
    [['--tellers', '4', '--replications', '5', '--trace', 'day.csv'], 'cannot be used with'],
    [['--tellers', '4', ...RATES, '--trace', 'day.csv'], 'cannot be used with'],
  ])('refuses %j', (args, message) => expectRefusal(['sim', ...args], message));
});

describe('pq sim --replications', () => {
  const study = (levels, draw) => studyRates(levels, { arrivalRate: 1, serviceRate: 1, ...draw }, () => {});

  it('prints means with their intervals, and says which differences are clear', () => {
    const args = ['sim', '--tellers', '4,5,5', ...RATES, '--replications', '5'];
    const [four, five] = pqJson(args);
    expect([four.customers, four.replications, four.waitChange]).toEqual([2e4, 5, undefined]);
    expect((four.intervals.meanWait[0] + four.intervals.meanWait[1]) / 2).toBeCloseTo(four.meanWait, 12);
    expect(five.waitChange).toMatchObject({
      fromTellers: 4,
      mean: expect.closeTo(five.meanWait - four.meanWait, 12),
    });
    const { stdout } = pq(args);
    expect(stdout).toMatch(/│ 4 +│ 0\.\d+ ± 0\.\d+ /);
    expect(stdout).toMatch(/With 5 tellers in place of 4, the mean wait is shorter by 0\.5\d* ± 0\.\d+/);
    expect(stdout).toContain('With 5 tellers in place of 5, these runs show no clear difference');
  });

  it("covers Erlang C's wait, and the change in it, about 95 times in 100", () => {
    const [two, three] = [2, 3].map(
      (tellers) => erlangC({ tellers, arrivalRate: 1, serviceRate: 1 }).meanWait,
    );
    const studies = Array.from({ length: 300 }, (_, seed) =>
      study([2, 3], { count: 1000, replications: 4, seed }),
    );
    const coverage = (exact, intervalOf) =>
      studies.map(intervalOf).filter(([low, high]) => low <= exact && exact <= high).length / studies.length;
    // Of 300 true intervals, 274 to 296 cover; with the normal curve's 1.96 in place of Student's factor, about 257 would.
    for (const share of [
      coverage(two, ({ staffings }) => staffings[0].confidence.intervals.meanWait),
      coverage(three - two, ({ staffings }) => staffings[1].confidence.waitChange.interval),
    ]) {
      expect(share).toBeGreaterThan(0.91);
      expect(share).toBeLessThan(0.99);
    }
  });

  it('warns of runs that are too short to reach the long-run figures', () => {
    const warnings = (count) => study([1], { arrivalRate: 0.9, count, replications: 10, seed: 1 }).warnings;
    expect([warnings(200), warnings(20_000)]).toEqual([[expect.stringContaining('raise --customers')], []]);
  });
});
