// Turn restrictions, held against a search that knows nothing of states: it carries the last few roads along.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { dataFolder, dataPath, osmPbf, osmXml, range, seededRandom } from '@pq/testing';
import { describe, expect, it } from 'vitest';
import { parseMap } from '../src/index.js';
import { between, metersBetween } from '../src/position.js';
import { at, CROSSROADS, steps } from './sketch.js';

const SIDE = 4;
const KMH = { primary: 65, residential: 25 };

/** A ragged grid in which each way is one road. A move is a way in one direction. */
function randomTown(seed) {
  const random = seededRandom(seed);
  const pick = (values) => values[Math.floor(random() * values.length)];
  const nodes = range(SIDE * SIDE, (i) => {
    const [lon, lat] = at((i % SIDE) + 0.5 * random(), Math.floor(i / SIDE) + 0.5 * random());
    return { id: i + 1, lon: +lon.toFixed(7), lat: +lat.toFixed(7) };
  });
  const ways = nodes
    .flatMap(({ id }) => [id % SIDE ? [id, id + 1] : [], id + SIDE <= nodes.length ? [id, id + SIDE] : []])
    .filter((refs) => refs.length > 0 && random() < 0.85)
    .map((refs, i) => ({
      id: i + 1,
      refs: random() < 0.5 ? refs : refs.reverse(),
      tags: { highway: pick(Object.keys(KMH)), oneway: random() < 0.15 ? 'yes' : 'no' },
    }));
  const place = (id) => [nodes[id - 1].lon, nodes[id - 1].lat];
  const moves = ways.flatMap((way) =>
    (way.tags.oneway === 'yes' ? [way.refs] : [way.refs, way.refs.toReversed()]).map(([from, to]) => {
      const meters = metersBetween(place(from), place(to));
      return { way: way.id, from, to, meters, seconds: (3.6 * meters) / KMH[way.tags.highway] };
    }),
  );
  const rules = range(14).flatMap(() => {
    const path = [pick(moves)];
    for (let length = pick([2, 2, 3, 4]); path.length < length && path.at(-1);)
      path.push(
        pick(
          moves.filter(({ from, way }) => from === path.at(-1).to && path.every((move) => move.way !== way)),
        ),
      );
    return path.at(-1) ? [{ path, isOnly: random() < 0.3 }] : [];
  });
  // Two commands from one road may contradict each other, and are then skipped.
  const kept = rules.filter(
    ({ path, isOnly }, i) =>
      !isOnly || rules.findIndex((each) => each.isOnly && each.path[0] === path[0]) === i,
  );
  const relations = kept.map(({ path, isOnly }, id) => ({
    id: id + 1,
    tags: { type: 'restriction', restriction: isOnly ? 'only_straight_on' : 'no_left_turn' },
    members: [
      { type: 'way', ref: path[0].way, role: 'from' },
      ...(path.length === 2
        ? [{ type: 'node', ref: path[0].to, role: 'via' }]
        : path.slice(1, -1).map(({ way }) => ({ type: 'way', ref: way, role: 'via' }))),
      { type: 'way', ref: path.at(-1).way, role: 'to' },
    ],
  }));
  return { extract: { nodes, ways, relations }, moves, rules: kept, place, random, pick };
}

/** The moves that may follow these. */
function nextMoves({ moves, rules }, history) {
  const endsWith = (start) =>
    start.length <= history.length && start.every((move, i) => history.at(i - start.length) === move);
  const obeys = (move) =>
    rules.every(({ path, isOnly }) =>
      isOnly
        ? path.every((next, i) => i === 0 || next === move || !endsWith(path.slice(0, i)))
        : path.at(-1) !== move || !endsWith(path.slice(0, -1)),
    );
  const allowed = moves.filter((move) => move.from === history.at(-1).to && obeys(move));
  const onward = allowed.filter(({ way }) => way !== history.at(-1).way);
  return onward.length > 0 ? onward : allowed;
}

/** By move: the least cost, from the middle of a way, at which it can be entered. */
function costsToEnter(town, start, measure, closed) {
  const entered = new Map();
  const seen = new Set();
  const open = town.moves.filter(({ way }) => way === start).map((move) => [move[measure] / 2, [move]]);
  while (open.length > 0) {
    const [cost, history] = open.sort((a, b) => b[0] - a[0]).pop();
    const key = history.map((move) => town.moves.indexOf(move)).join();
    if (seen.has(key)) continue;
    seen.add(key);
    for (const move of nextMoves(town, history).filter(({ way }) => way !== closed)) {
      if (!entered.has(move)) entered.set(move, cost);
      open.push([cost + move[measure], [...history.slice(-2), move]]);
    }
  }
  return entered;
}

const near = (a, b) => a === b || Math.abs(a - b) < 1e-3;

it.each(range(24, (i) => i + 1))('agrees with brute force in town %i', (seed) => {
  const town = randomTown(seed);
  const { ways } = town.extract;
  const measure = seed % 2 ? 'meters' : 'seconds';
  const plain = parseMap((seed % 3 ? osmXml : osmPbf)(town.extract), { fastest: measure === 'seconds' });
  expect(plain.graph.warnings).toEqual([]);
  const middles = ways.map(({ refs }) => between(town.place(refs[0]), town.place(refs[1]), 0.5));
  const closed = seed % 4 === 0 ? town.pick(ways).id : undefined;
  // No end may move to another road.
  const options = { maxSnap: 0.01, avoid: closed ? [closed] : [] };
  const expected = ways.map(({ id: start }) => {
    const entered = [...costsToEnter(town, start, measure, closed)];
    return ways.map(({ id: end }) => {
      if (start === closed || end === closed) return Infinity;
      return start === end
        ? 0
        : Math.min(
            ...entered.filter(([{ way }]) => way === end).map(([move, cost]) => cost + move[measure] / 2),
          );
    });
  });
  for (const map of [plain, parseMap(plain.toBytes())]) {
    const [matrix, table] = [map.matrix(middles, middles, options), map.table(middles, middles, options)];
    expected.forEach((row, i) =>
      row.forEach((cost, j) => {
        const {
          cost: found = Infinity,
          meters = Infinity,
          seconds = Infinity,
        } = map.route(middles[i], middles[j], options)?.properties ?? {};
        assert(
          near(found, cost) && near(matrix[i][j], cost),
          `from way ${i + 1} to ${j + 1}: ${found} and ${matrix[i][j]}, not ${cost}`,
        );
        assert(near(table.meters[i][j], meters) && near(table.seconds[i][j], seconds));
      }),
    );
  }
  const limit = measure === 'meters' ? 400 : 40;
  const entered = costsToEnter(town, ways[0].id, measure, closed);
  const reach = ways.map(({ id }) => {
    const own = town.moves.filter(({ way }) => way === id);
    const shares = own.map((move) =>
      Math.min(1, Math.max(0, limit - (entered.get(move) ?? Infinity)) / move[measure]),
    );
    return (
      own[0].meters *
      Math.min(
        1,
        id === ways[0].id
          ? Math.max(shares[0], 0.5 * own.length, Math.min(shares[0], 0.5) + 0.5)
          : shares[0] + (shares[1] ?? 0),
      )
    );
  });
  if (closed !== ways[0].id)
    expect(plain.within(middles[0], limit, options).properties.meters).toBeCloseTo(
      reach.reduce((a, b) => a + b),
      2,
    );
});

it('does not turn round to evade a restriction, except at a dead end', () => {
  const [west, north] = [at(-1, 0), at(0, 1)];
  const withWays = (ways) => parseMap(osmXml({ ...CROSSROADS, ways }));
  expect(steps(withWays(CROSSROADS.ways), west, north)).toBe(6);
  expect(steps(withWays(CROSSROADS.ways), at(0, 0), north)).toBe(1);
  expect(steps(parseMap(osmXml(CROSSROADS), { restrictions: false }), west, north)).toBe(2);
  const [a, b, c] = CROSSROADS.ways;
  expect(steps(withWays([a, b, { ...c, refs: c.refs.slice(0, 2) }]), west, north)).toBe(4);
  expect(
    withWays([a, b, { ...c, tags: { ...c.tags, oneway: 'yes' } }]).whyNoRoute(west, north, { maxSnap: 1 })
      .message,
  ).toContain('forbidden turn');
});

describe.skipIf(dataFolder === undefined)('Moscow', () => {
  const read = () => gunzipSync(readFileSync(dataPath('maps/moscow.osm.gz'))).toString();

  it("gives other routers' distances", () => {
    const map = parseMap(read());
    expect(map.route([37.5958585, 55.813357], [37.594689, 55.811042]).properties.meters).toBeCloseTo(1044, 0);
    expect(map.route([37.5941933, 55.8131546], [37.5937073, 55.8130154]).properties.meters / 680).toBeCloseTo(
      1,
      1,
    );
  });

  it('breaks none of its own relations, as a quarter of the bare routes do', () => {
    const xml = read();
    const places = new Map(
      Array.from(xml.matchAll(/<node id="(\d+)"[^>]*/g), ([text, id]) => [
        id,
        ['lon', 'lat'].map((key) => +text.split(` ${key}="`)[1].split('"')[0]).join(),
      ]),
    );
    const ways = new Map(
      Array.from(xml.matchAll(/<way id="(\d+)".*?<\/way>/gs), ([text, id]) => [
        id,
        Array.from(text.matchAll(/ref="(\d+)"/g), ([, ref]) => places.get(ref)),
      ]),
    );
    const rules = Array.from(xml.matchAll(/<relation .*?<\/relation>/gs)).flatMap(([text]) => {
      const [from, via, to] = ['from', 'via', 'to'].map(
        (role) => RegExp(`ref="(\\d+)" role="${role}"`).exec(text)?.[1],
      );
      const kind = /k="restriction" v="(no|only)_/.exec(text)?.[1];
      const beside = (way) =>
        ways.get(way)?.filter((_, i, all) => [all[i - 1], all[i + 1]].includes(places.get(via))) ?? [];
      return kind && places.has(via) && beside(from).length === 1 && beside(to).length === 1
        ? [[kind, beside(from)[0], places.get(via), beside(to)[0]]]
        : [];
    });
    expect(rules.length).toBeGreaterThan(70);
    const illegalShare = (map) => {
      const random = seededRandom(1);
      const anywhere = () => map.positionOf(Math.floor(random() * map.graph.nodeCount));
      const paths = range(
        400,
        () => map.route(anywhere(), anywhere())?.geometry.coordinates.map(String) ?? [],
      );
      const breaks = (path) =>
        rules.some(([kind, from, via, to]) =>
          path.some(
            (place, i) =>
              place === via &&
              path[i - 1] === from &&
              i + 1 < path.length &&
              (path[i + 1] === to) === (kind === 'no'),
          ),
        );
      expect(paths.filter(({ length }) => length > 0).length).toBeGreaterThan(350);
      return paths.filter(breaks).length / paths.length;
    };
    expect(illegalShare(parseMap(xml, { restrictions: false }))).toBeGreaterThan(0.15);
    expect([illegalShare(parseMap(xml)), illegalShare(parseMap(xml).prepare())]).toEqual([0, 0]);
  });
});
