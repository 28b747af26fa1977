import { shortestPath } from '@pq/graph';
import { describe, expect, it } from 'vitest';
import { RoadMap } from '../src/index.js';
import { at, collection, line, mapOf, placesOf, STEP, steps } from './sketch.js';

const ONE_WAY = { oneway: 'yes' };
const block = () => mapOf([line('0,0 4,0', ONE_WAY), line('4,0 4,1 0,1 0,0')]);

describe('snapping', () => {
  it('finds the closest point of a road, not its closest vertex', () => {
    const { position, meters } = mapOf([line('0,0 10,0'), line('5,2 5,3')]).nearest(at(5, 0.5));
    expect(placesOf([position])).toBe('5,0');
    expect(meters).toBeCloseTo(STEP / 2, 6);
  });

  it('knows that a degree of longitude is short in the north', () => {
    const map = mapOf([line('0,70001 1,70001'), line('2,69999 2,70000.5')]);
    expect(placesOf([map.nearest(at(0, 70000)).position])).toBe('2,70000');
  });

  it('gives a GeoJSON feature from one snapped point to the other', () => {
    const route = block().route(at(3, -0.2), at(3, 1.1));
    expect(route).toEqual({
      type: 'Feature',
      properties: {
        cost: route.properties.meters,
        meters: expect.closeTo(3 * STEP, 3),
        snapped: expect.any(Array),
      },
      geometry: { type: 'LineString', coordinates: expect.any(Array) },
    });
    expect(placesOf(route.geometry.coordinates)).toBe('3,0 4,0 4,1 3,1');
  });

  it.each([
    ['along a one-way segment', at(1, 0), at(3, 0), '1,0 3,0'],
    ['round the block, against it', at(3, 0), at(1, 0), '3,0 4,0 4,1 0,1 0,0 1,0'],
    ['backwards along a road with bends', at(0, 0.9), at(4, 0.9), '0,0.9 0,1 4,1 4,0.9'],
    ['off its own road, where that is shorter', at(0, 0.1), at(4, 0.1), '0,0.1 0,0 4,0 4,0.1'],
    ['from the junction where a one-way street starts', at(0, 0), at(0, 0.5), '0,0 0,0.5'],
    ['to the junction where it ends', at(4, 0.5), at(4, 0), '4,0.5 4,0'],
    ['nowhere, between two positions beside one point', at(1.3, 0.1), at(1.3, -0.2), '1.3,0 1.3,0'],
  ])('goes %s', (_, from, to, places) => {
    expect(placesOf(block().route(from, to).geometry.coordinates)).toBe(places);
  });

  it('goes the short way round a ring', () => {
    expect(steps(mapOf([line('0,0 1,0 1,1 0,1 0,0')]), at(0.5, 0), at(0, 0.5))).toBe(1);
  });

  it('takes either direction of a street that is drawn once for each', () => {
    const map = mapOf([line('0,0 4,1 8,0', ONE_WAY), line('8,0 4,1 0,0', ONE_WAY)]);
    expect(placesOf(map.route(at(1, 0.25), at(3, 0.75)).geometry.coordinates)).toBe('1,0.25 3,0.75');
    expect(placesOf(map.route(at(3, 0.75), at(1, 0.25)).geometry.coordinates)).toBe('3,0.75 1,0.25');
    expect(map.within(at(2, 0.5), 100).properties.meters).toBeCloseTo(200);
  });

  it('crosses the antimeridian, whether the line is cut there or not', () => {
    for (const lines of [['179999,0 180000,0', '-180000,0 -179998,0'], ['179999,0 -179998,0']]) {
      const map = mapOf(lines.map((each) => line(each)));
      expect(steps(map, at(179999.5, 0.1), at(-179999, 0.1))).toBe(1.5);
    }
  });

  it('finds a road from a pole, and from the other side of the earth', () => {
    expect(block().nearest([0, 90]).meters).toBeCloseTo(89_999 * STEP, 0);
    expect(block().nearest([-180, 0]).meters / (180_000 * STEP)).toBeCloseTo(1, 3);
  });
});

describe('scraps and traps', () => {
  const main = line('0,0 100,0');

  it('a scrap does not capture a position, but has routes of its own', () => {
    const map = mapOf([main, line('10,1 11,1')]);
    expect(steps(map, at(10.5, 1), at(20, 0))).toBe(9.5);
    expect(steps(map, at(20, 0), at(10.5, 1))).toBe(9.5);
    expect(placesOf(map.route(at(10, 1), at(11, 1)).geometry.coordinates)).toBe('10,1 11,1');
    expect(map.within(at(10.5, 1), 2 * STEP).properties.meters).toBeCloseTo(4 * STEP);
    expect(map.nearest(at(10.5, 1)).meters).toBe(0);
  });

  it('an island is not moved to the mainland', () => {
    expect(mapOf([main, line('10,20 11,20')]).whyNoRoute(at(10, 20), at(0, 0)).code).toBe('separate');
  });

  it('a one-way dead end can be driven into, and a route from it starts on the road close by', () => {
    const map = mapOf([line('0,0 10,0 100,0'), line('10,0 10,5', ONE_WAY)]);
    expect(steps(map, at(0, 0), at(10, 0.2))).toBe(10.2);
    expect(steps(map, at(10, 0.2), at(0, 0))).toBe(10);
    expect(map.whyNoRoute(at(10, 4), at(0, 0)).code).toBe('one-way');
  });

  it('a road that the weight closes captures nothing', () => {
    const weight = (meters, tags) => (tags.closed ? Infinity : meters);
    expect(mapOf([main, line('0,1 9,1', { closed: true })], { weight }).nearest(at(1, 1)).meters).toBeCloseTo(
      STEP,
    );
    const closed = mapOf([main], { weight: () => Infinity });
    expect(closed.route(at(0, 0), at(1, 0))).toBeUndefined();
    expect(() => closed.nearest(at(0, 0))).toThrow('closed every road');
  });
});

describe('whyNoRoute', () => {
  const map = mapOf([line('-3000,40000 -2990,40000', ONE_WAY), line('-3000,40005 -2990,40005')]);

  it.each([
    [[-3, 41], 'far', /-3,41 is far from any road: the nearest is 110.6 km away, at -3,40.005/],
    [[40, -3], 'swapped', /40,-3 is off the map, but -3,40 is on it/],
    [[37, -122], 'swapped', /latitude past 90/],
    [[440_000, 4_470_000], 'not-degrees', /440000,4470000 is not in degrees/],
    [[NaN, 0], 'not-degrees', /NaN,0/],
    [[-3, 40.005], 'separate', /separate parts .* share a position/],
    [[-2.991, 40], 'one-way', /against a one-way street/],
  ])('from %j: %s', (from, code, message) => {
    expect(map.whyNoRoute(from, [-2.999, 40])).toEqual({ code, message: expect.stringMatching(message) });
  });

  it('judges the end too, and is silent if there is a route', () => {
    expect(map.whyNoRoute([-3, 40], [40, -3]).code).toBe('swapped');
    expect(map.whyNoRoute([-3, 40], [-2.99, 40])).toBeUndefined();
  });

  it('maxSnap moves the limit', () => {
    expect(map.route([-3, 39], [-2.99, 40])).toBeUndefined();
    expect(map.route([-3, 39], [-2.99, 40], { maxSnap: Infinity })).toBeDefined();
    expect(map.whyNoRoute([-3, 39.999], [-2.99, 40], { maxSnap: 100 }).code).toBe('far');
    expect(mapOf([line('0,0 1000,0')]).route(at(0, 100), at(1000, 0))).toBeDefined();
  });
});

describe('weight', () => {
  const roads = [line('0,0 4,0', { speed: 1 }), line('0,0 0,1 4,1 4,0', { speed: 3 })];

  it('chooses the route, and leaves its length in metres', () => {
    const map = mapOf(roads, { weight: (meters, { speed }) => meters / speed });
    expect(map.route(at(0, 0), at(4, 0)).properties).toMatchObject({
      cost: expect.closeTo(2 * STEP),
      meters: expect.closeTo(6 * STEP),
    });
  });

  it('may differ by direction, and is shared out along a road', () => {
    const map = mapOf([roads[0]], { weight: (meters) => ({ forward: meters, backward: 5 * meters }) });
    expect([steps(map, at(1, 0), at(2, 0)), steps(map, at(2, 0), at(1, 0))]).toEqual([1, 5]);
  });

  it.each([-1, NaN, undefined, '3', 1e308, { forward: 1 }])('is refused if it gives %o', (cost) => {
    expect(() => mapOf(roads, { weight: () => cost })).toThrow(/weight gave .* \{"speed": 1\}/);
  });
});

describe('within', () => {
  const reach = (map, from, count) =>
    map
      .within(from, count * STEP)
      .geometry.coordinates.map(placesOf)
      .sort();

  it('cuts roads where the cost runs out, and obeys one-way streets', () => {
    expect(reach(block(), at(3, 0), 2.5)).toEqual(['3,0 4,0', '4,0 4,1 3.5,1']);
  });

  it('gives a road that is reached from both ends in two pieces, or whole', () => {
    expect(reach(block(), at(0, 0), 4.5)).toEqual(['0,0 4,0', '3.5,1 0,1 0,0', '4,0 4,0.5']);
    expect(reach(block(), at(0, 0), Infinity)).toEqual(['0,0 4,0', '4,0 4,1 0,1 0,0']);
  });

  it('is empty for no cost, and far from any road', () => {
    expect(reach(block(), at(1, 0), 0)).toEqual([]);
    expect(reach(block(), [9, 9], 5)).toEqual([]);
  });
});

it('its graph serves the searches of @pq/graph', () => {
  const map = block();
  const { nodes, cost } = shortestPath(map.graph, map.nodeNear(at(3, 0)), map.nodeNear(at(1, 0)));
  expect(placesOf(nodes.map((node) => map.positionOf(node)))).toBe('4,0 0,0');
  expect(cost).toBeCloseTo(6 * STEP);
});

it.each([
  [() => block().route('1,2' as never, at(0, 0)), /from is "1,2"; it must be a position/],
  [() => block().route(at(0, 0), [500, 0]), /500,0 is not in degrees/],
  [() => block().route(at(0, 0), at(0, 0), { profile: 'foot' } as never), /when the map is read/],
  [() => block().route(at(0, 0), at(0, 0), { maxsnap: 1 } as never), /write "maxSnap"/],
  [() => block().matrix(at(0, 0) as never), /sources\[0\] is 0/],
  [() => block().matrix(Array(40_000).fill(at(0, 0))), /40000 sources by 40000 targets is past the limit/],
  [() => block().within(at(0, 0), -1), /cost is -1/],
  [() => block().positionOf(2), /node 2 is not in the graph/],
  [() => mapOf([], { profile: 'bus' }), /profile is "bus"/],
  [() => mapOf([], { weightFn: () => 1 }), /write "weight"/],
  [() => mapOf([line('0,0 1,0')], { maxNodes: 1 }), /2 nodes is past the limit of 1/],
  [() => mapOf([line('0,0 1,0 2,0')], { maxArcs: 2 }), /more than 2 points/],
  [() => RoadMap.fromGeoJSON(JSON.stringify(collection()) as never), /go to parseMap/],
])('refuses a wrong call: %#', (call, message) => expect(call).toThrow(message));
