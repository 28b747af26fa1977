import { RoadMap } from '@pq/maps';
import { expect, it, vi } from 'vitest';
import { maps } from '../src/experiments/maps.js';

const [build, route] = maps.cases({ sizes: [16] });
const both = (setting) =>
  Promise.all(
    ['road-map', 'geojson-path-finder'].map((name) => maps.prepare(name, setting, { operations: 2000 })),
  );

it('both build the same map', async () => {
  const [ours, theirs] = (await both(build)).map((trial) => trial.round(1).run());
  expect(ours).toBeGreaterThan(0);
  expect(theirs).toBe(ours);
});

it("both find every route, and ours are no longer than the peer's", async () => {
  const trials = await both(route);
  for (const round of trials.map((trial) => trial.round(1))) expect(round.run()).toBe(round.operations);
  const [ours, theirs] = trials.map((trial) => trial.count().meanMeters);
  expect(ours).toBeLessThan(theirs + 1e-6);
  expect(ours).toBeGreaterThan(0.9 * theirs);
});

it('gives the peer another checksum if our routes are too long', async () => {
  const { route: find } = RoadMap.prototype;
  const wrong = vi.spyOn(RoadMap.prototype, 'route').mockImplementation(function (...args) {
    return { properties: { meters: find.apply(this, args).properties.meters + 1 } };
  });
  const [ours, theirs] = (await both(route)).map((trial) => trial.round(1).run());
  wrong.mockRestore();
  expect(theirs).toBeLessThan(ours);
});
