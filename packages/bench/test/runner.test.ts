import { describe, expect, it } from 'vitest';
import { findSpec } from '../src/catalog.js';
import { generateRoads } from '../src/graphs/index.js';
import { formatReport, runExperiment } from '../src/index.js';
import { judge } from '../src/runner/judge.js';
import { queueTrial } from '../src/workloads/queue-trial.js';

const TINY = { rounds: 1, operations: 500 };
const statuses = ({ cases }) =>
  cases.map(({ results }) => results.map(({ name, status }) => `${name} ${status}`));

describe('experiments, at a tiny size', () => {
  it('runs ours beside every peer, and all agree', async () => {
    const report = await runExperiment('sanders', {
      ...TINY,
      sizes: [40],
      items: 'objects',
      queues: ['dary-heap', 'hot-queue'],
      peers: true,
    });
    const peers = ['flatqueue', 'heapify', 'tinyqueue', 'fastpriorityqueue', 'mnemonist'];
    expect(statuses(report)).toEqual([
      ['dary-heap ok', 'hot-queue skipped', ...peers.map((name) => `${name} ok`)],
    ]);
    expect(Object.keys(report.versions)).toEqual(peers);
    expect(formatReport(report)).toContain('skipped: monotone');
  });

  it('runs Dijkstra beside the peers, and all agree', async () => {
    const report = await runExperiment('dijkstra', {
      ...TINY,
      sizes: [400],
      scales: [0.3],
      queues: ['default', 'buckets-2'],
      peers: true,
    });
    expect(statuses(report)).toEqual([
      ['default ok', 'buckets-2 skipped', 'flatqueue ok', 'heapify ok', 'ngraph.path ok'],
    ]);
  });

  it('sums the three workloads up', async () => {
    const { ok, cases, summary } = await runExperiment('queues', {
      ...TINY,
      sizes: [9],
      queues: ['quick-heap', 'flatqueue'],
    });
    const product = cases.reduce((all, { results }) => all * results[0].ratio, 1);
    expect(ok).toBe(true);
    expect(summary.rows[0]).toEqual(['quick-heap', expect.closeTo(Math.cbrt(product))]);
  });

  it.each([
    ['nothing', {}, 'there is no experiment named "nothing"'],
    ['sort', { queues: ['heap-of-sand'] }, 'there is no queue named "heap-of-sand"'],
    ['sort', { sizes: [0] }, 'a size is 0'],
    ['sort', { file: 'roads.gr' }, 'the sort experiment takes no file'],
    ['read', {}, 'needs a file'],
    ['dijkstra', { file: 'no-such.gr' }, 'no-such.gr'],
  ])('refuses %s with %j', async (name, options, message) => {
    await expect(runExperiment(name, options)).rejects.toThrow(message);
  });
});

describe.each(['sort', 'sanders', 'hold'])('the checksum of %s', (workload) => {
  const checksum = (contender, seed) =>
    queueTrial(contender, { workload, size: 50, items: 'integers' }, 200).round(seed).run();

  it('is the same for right queues, and differs for a wrong one or another seed', () => {
    const right = checksum(findSpec('binary-heap'), 1);
    expect(checksum(findSpec('pairing-heap'), 1)).toBe(right);
    expect(checksum(findSpec('binary-heap'), 2)).not.toBe(right);
    expect(checksum({ create: () => findSpec('binary-heap').create({ order: 'max' }) }, 1)).not.toBe(right);
  });
});

describe('the judge', () => {
  const outcome = (name, times, checksum = 1) => ({
    name,
    peer: name.startsWith('peer'),
    times,
    checksums: [checksum],
  });

  it('leaves the cold round and the warm-up out of the median, and compares with the fastest peer', () => {
    const [ours] = judge([
      outcome('ours', [50, 99, 1, 2, 9]),
      outcome('peer 1', [25, 0, 8, 8, 8]),
      outcome('peer 2', [90, 0, 6, 6, 6]),
    ]);
    expect(ours).toMatchObject({ median: 2, min: 1, max: 9, cold: 50, ratio: 3, coldRatio: 0.5 });
  });

  it('fails the minority, or both sides of a tie', () => {
    const verdicts = (...checksums) =>
      judge(checksums.map((checksum, i) => outcome(`${i}`, [1, 1, 1], checksum))).map(({ status }) => status);
    expect(verdicts(1, 2, 1)).toEqual(['ok', 'failed', 'ok']);
    expect(verdicts(1, 2)).toEqual(['failed', 'failed']);
    expect(verdicts(NaN)).toEqual(['failed']);
  });
});

it('generates roads as sparse as real ones', () => {
  const { nodeCount, edgeCount } = generateRoads(10_000);
  expect(nodeCount).toBe(10_000);
  expect((2 * edgeCount) / nodeCount).toBeCloseTo(2.8, 1);
});
