import { describe, expect, it } from 'vitest';
import { Random, RunningStats, Simulation, TimeWeightedStats } from '../src/index.js';

function statsOf(values) {
  const stats = new RunningStats();
  for (const value of values) stats.add(value);
  return stats;
}

const sample = (length, draw) => Array.from({ length }, (_, i) => draw(i));

describe('Random', () => {
  it.each([
    // The variate, its mean and variance, and a point with the share of values below it.
    ['uniform', [2, 8], 5, 3, 3.5, 0.25],
    ['exponential', [4], 0.25, 1 / 16, 0.25, 1 - 1 / Math.E],
    ['triangular', [1, 2, 6], 3, 21 / 18, 2, 0.2],
    ['normal', [10, 2], 10, 4, 12, 0.8413],
    ['lognormal', [1, 0.5], Math.exp(1.125), Math.expm1(0.25) * Math.exp(2.25), Math.E, 0.5],
  ])('draws %s(%j)', (name, parameters, mean, variance, point, share) => {
    const random = new Random(5);
    const values = sample(100_000, () => random[name](...parameters));
    const stats = statsOf(values);
    expect(Math.abs(stats.mean - mean)).toBeLessThan(4 * Math.sqrt(variance / values.length));
    expect(stats.variance / variance).toBeCloseTo(1, 1);
    expect(values.filter((value) => value < point).length / values.length).toBeCloseTo(share, 2);
  });

  it.each([
    ['integers', (random) => random.integer(-1, 2) + 1, [0.25, 0.25, 0.25, 0.25]],
    ['integers of 53 bits', (random) => Math.floor(random.integer(0, 2 ** 53 - 1) / 2 ** 52), [0.5, 0.5]],
    ['choices', (random) => random.choice([0, 1]), [0.5, 0.5]],
    ['weighted choices', (random) => random.choice([0, 1, 2, 3, 4], [0, 3, 0, 1, 0]), [0, 0.75, 0, 0.25, 0]],
  ])('draws %s in proportion', (_, draw, shares) => {
    const random = new Random(5);
    const counts = shares.map(() => 0);
    for (let i = 0; i < 50_000; i++) counts[draw(random)]++;
    expect(counts.map((count) => count / 50_000)).toEqual(
      shares.map((share) => share && expect.closeTo(share, 2)),
    );
  });

  it.each([
    [(random) => random.integer(2, 1), 'max is 1'],
    [(random) => random.integer(0.5, 1), 'min is 0.5'],
    [(random) => random.integer(6), 'max is undefined'],
    [(random) => random.choice([]), 'items is empty'],
    [(random) => random.choice(new Set([1])), 'it must be an array'],
    [(random) => random.choice([1, 2], [1]), 'weights has length 1'],
    [(random) => random.choice([1, 2], [1, -1]), 'a weight is -1'],
    [(random) => random.choice([1, 2], [0, 0]), 'the sum of the weights is 0'],
  ])('refuses %s', (call, message) => expect(() => call(new Random())).toThrow(message));

  it('keeps a stream the same, whatever is drawn from the others', () => {
    const sim = new Simulation({ seed: 9 });
    const alone = new Random(9, 'b');
    const mixed = sample(5, () => [sim.random('a').uniform(), sim.random('b').uniform()][1]);
    expect(mixed).toEqual(sample(5, () => alone.uniform()));
  });

  it.each([
    ['seeds', (i) => new Random(i)],
    ['large seeds', (i) => new Random(i * 2 ** 32)],
    ['names', (i) => new Random(1, `teller ${i}`)],
  ])('starts neighbouring %s on unrelated numbers', (_, stream) => {
    const firsts = sample(20_000, (i) => stream(i).uniform(-1, 1));
    expect(new Set(firsts).size).toBe(firsts.length);
    expect(Math.abs(statsOf(firsts).mean)).toBeLessThan(0.015);
    expect(Math.abs(statsOf(firsts.slice(1).map((value, i) => value * firsts[i])).mean)).toBeLessThan(0.01);
  });

  it('takes a distribution of no width, and refuses impossible ones', () => {
    const random = new Random();
    expect([random.uniform(2, 2), random.triangular(2, 2, 2), random.normal(2, 0)]).toEqual([2, 2, 2]);
    expect(() => random.uniform(3, 1)).toThrow('max is 1');
    expect(() => random.exponential(0)).toThrow('rate is 0');
    expect(() => random.triangular(1, 0, 2)).toThrow('mode is 0');
    expect(() => random.normal(0, -1)).toThrow('standardDeviation is -1');
    expect(() => random.lognormal(NaN)).toThrow('mu is NaN');
  });
});

describe('RunningStats', () => {
  it('stays accurate far from zero', () => {
    const { count, mean, variance, standardDeviation, min, max } = statsOf(
      [4, 7, 13, 16].map((x) => 1e12 + x),
    );
    expect([count, mean - 1e12, min - 1e12, max - 1e12]).toEqual([4, 10, 4, 16]);
    expect([variance, standardDeviation]).toEqual([30, Math.sqrt(30)]);
  });

  it('has no figures without values, and refuses NaN', () => {
    const stats = statsOf([1]);
    stats.reset();
    expect(() => stats.add(NaN)).toThrow('value is NaN');
    expect([stats.count, stats.mean, stats.variance, stats.min, stats.max]).toEqual([0, NaN, NaN, NaN, NaN]);
  });
});

describe('a confidence interval', () => {
  it.each([
    [2, undefined, 12.7062047],
    [2, 0.5, 1],
    [3, 0.99, 9.9248432],
    [4, 0.95, 3.1824463],
    [10, 0.9, 1.8331129],
    [31, 0.999, 3.6459586],
    [1001, 0.95, 1.9623391],
    [10_001, 0.95, 1.9602012],
    [100_001, 0.99, 2.5758785],
  ])('of %d values at level %s reaches %d standard errors to each side', (count, level, factor) => {
    const stats = statsOf(sample(count, (i) => 5 + (i % 7)));
    const error = stats.standardDeviation / Math.sqrt(count);
    const reaches = stats.confidenceInterval(level).map((end) => (end - stats.mean) / error);
    expect(reaches).toEqual([expect.closeTo(-factor, 6), expect.closeTo(factor, 6)]);
  });

  it('needs two values, and has no width if they are equal', () => {
    const intervals = [[], [3], [3, 3]].map((values) => statsOf(values).confidenceInterval());
    expect(intervals.join(' ')).toBe('NaN,NaN NaN,NaN 3,3');
  });

  it.each([0, 1, 95, NaN, null])('refuses a level of %s', (level) => {
    expect(() => statsOf([]).confidenceInterval(level)).toThrow(`level is ${level}`);
  });
});

describe('TimeWeightedStats', () => {
  it('weighs each level by how long it lasted', () => {
    const clock = { now: 10 };
    const level = new TimeWeightedStats(clock, 2);
    expect(level.mean).toBe(2);
    clock.now = 11;
    level.set(100);
    level.set(6);
    clock.now = 14;
    expect([level.value, level.mean, level.min, level.max]).toEqual([6, 5, 2, 6]);
    level.reset();
    clock.now = 13;
    expect(() => level.set(1)).toThrow('went back from 14 to 13');
    clock.now = 15;
    expect([level.mean, level.min]).toEqual([6, 6]);
  });
});
