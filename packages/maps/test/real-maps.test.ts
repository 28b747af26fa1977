import { readFileSync } from 'node:fs';
import { dataFolder, dataPath } from '@pq/testing';
import { describe, expect, it } from 'vitest';
import { parseMap } from '../src/index.js';
import { readMap } from '../src/node/index.js';

describe.skipIf(dataFolder === undefined)('real maps', () => {
  const to = [1.520662, 42.571034];

  it("gives GraphHopper's car distances in Andorra, to a metre", async () => {
    const file = dataPath('maps/andorra.osm.pbf');
    for (const map of [await readMap(file), parseMap(readFileSync(file))]) {
      expect(map.route([1.603231, 42.56819], to)?.properties.meters).toBeCloseTo(17_708, 0);
      expect(map.route([1.571302, 42.529176], to)?.properties.meters).toBeCloseTo(11_408, 0);
    }
  });

  it('gives the shortest walks there that GraphHopper has published', async () => {
    const map = await readMap(dataPath('maps/andorra.osm.pbf'), { profile: 'foot' });
    expect(map.route([1.603231, 42.56819], to)?.properties.meters).toBeCloseTo(16_354, 0);
    expect(map.route([1.571302, 42.529176], to)?.properties.meters).toBeCloseTo(12_701, 0);
  });

  it("gives geojson-path-finder's distance on its own network", async () => {
    const map = await readMap(dataPath('maps/network.geojson'));
    expect(map.route([8.44460166, 59.48947469], [8.44651, 59.51392])?.properties.meters).toBeCloseTo(6375, 0);
    expect(map.graph.warnings).toEqual([]);
  });
});
