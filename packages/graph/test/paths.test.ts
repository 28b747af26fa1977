import { specs as buckets } from '@pq/buckets/specs';
import { specs as heaps } from '@pq/heaps/specs';
import { describe, expect, it, vi } from 'vitest';
import { dijkstra, Graph, parseGraph, search, shortestPath, shortestPaths } from '../src/index.js';
import { partsOf, pathBetween, searchFrom } from '../src/internal.js';
import { randomEdges, range } from '@pq/testing';

const METHODS = Object.entries({
  plain: {},
  'A*': { heuristic: () => 0 },
  bidirectional: { bidirectional: true },
});

function countReached(graph, from, to, options) {
  const reached = [];
  shortestPath(graph, from, to, { ...options, onReached: (node) => reached.push(node) });
  expect(new Set(reached).size).toBe(reached.length);
  return reached.length;
}

describe.each(METHODS)('shortestPath, %s', (_name, options) => {
  const graph = Graph.fromEdges([
    ['a', 'b', 2],
    ['b', 'c', 3],
    ['c', 'd', 0],
    ['d', 'e', 0],
  ]);

  it('finds a path of one node, one of no weight, and none', () => {
    expect(shortestPath(graph, 'b', 'b', options)).toEqual({ nodes: ['b'], edges: [], cost: 0 });
    expect(shortestPath(graph, 'c', 'e', options)).toEqual({
      nodes: ['c', 'd', 'e'],
      edges: [2, 3],
      cost: 0,
    });
    expect(shortestPath(graph, 'c', 'a', options)).toBeUndefined();
    expect(() => shortestPath(graph, 'a', 'z', options)).toThrow('node "z" is not in the graph');
  });

  it('obeys a cutoff', () => {
    expect([5, 4.9].map((cutoff) => shortestPath(graph, 'a', 'c', { ...options, cutoff })?.cost)).toEqual([
      5,
      undefined,
    ]);
  });

  it('visits only what a short query needs', () => {
    const line = Graph.fromEdges(
      range(20_000).map((i) => [i, i + 1, 1]),
      { directed: false },
    );
    expect(countReached(line, 9000, 9003, options)).toBeLessThan(12);
  });
});

describe('a heuristic', () => {
  const graph = Graph.fromEdges([
    ['s', 'a', 1],
    ['s', 'c', 3],
    ['a', 'c', 1],
    ['c', 't', 3],
  ]);

  it('may be inconsistent, if it never overestimates', () => {
    expect(shortestPath(graph, 's', 't', { heuristic: (node) => (node === 'a' ? 4 : 0) }).cost).toBe(5);
  });

  it('may search the same graph, or throw, and leave it fit for the next search', () => {
    const heuristic = (node, target) => dijkstra(graph, node).distanceTo(target);
    expect(() => shortestPath(graph, 's', 't', { heuristic: (node) => (node === 'c' ? NaN : 0) })).toThrow(
      'the heuristic gave NaN for "c"',
    );
    expect(shortestPath(graph, 's', 't', { heuristic }).nodes).toEqual(['s', 'a', 'c', 't']);
  });

  it.each(buckets)('may be huge at a dead end, on $name', (queue) => {
    const forked = Graph.fromEdges([
      ['s', 'dead end', 1],
      ['s', 't', 2],
    ]);
    const heuristic = (node) => (node === 'dead end' ? Number.MAX_VALUE : 0);
    expect(shortestPath(forked, 's', 't', { queue, heuristic }).cost).toBe(2);
  });

  it('comes by itself on a grid map', () => {
    const field = parseGraph(`type octile\nheight 40\nwidth 60\nmap\n${`${'.'.repeat(60)}\n`.repeat(40)}`);
    expect(shortestPath(field, '5,20', '50,30').cost).toBeCloseTo(35 + 10 * Math.SQRT2, 9);
    expect(countReached(field, '5,20', '50,20', {})).toBeLessThan(
      countReached(field, '5,20', '50,20', { heuristic: () => 0 }) / 8,
    );
  });
});

describe('shortestPaths', () => {
  function everyPath(edges, directed, nodes, used, target) {
    if (nodes.at(-1) === target) return [used];
    return edges.flatMap(([a, b], edge) => {
      const next = a === nodes.at(-1) ? b : !directed && b === nodes.at(-1) ? a : undefined;
      return next === undefined || nodes.includes(next)
        ? []
        : everyPath(edges, directed, [...nodes, next], [...used, edge], target);
    });
  }

  it.each([true, false])('gives every loop-free path once, cheapest first (directed: %s)', (directed) => {
    for (const seed of range(60)) {
      const edges = randomEdges(seed, 7, directed ? 22 : 13, (random) =>
        seed % 2 ? random() : Math.floor(4 * random()),
      );
      const graph = Graph.fromEdges(edges, { directed, nodes: range(7) });
      const paths = [...shortestPaths(graph, 0, 6)];
      const costs = paths.map(({ cost }) => cost);
      expect(paths.map((path) => path.edges.join()).sort()).toEqual(
        everyPath(edges, directed, [0], [], 6).map(String).sort(),
      );
      expect(costs).toEqual(costs.toSorted((a, b) => a - b));
      expect([...shortestPaths(graph, 0, 6, { cutoff: 2 })]).toHaveLength(
        costs.filter((cost) => cost <= 2).length,
      );
    }
  });

  it('is lazy among 2^200 paths, but checks its nodes at once', () => {
    const graph = Graph.fromEdges(
      range(200).flatMap((i) => [
        [i, i + 1, 1],
        [i, i + 1, 2 + i],
      ]),
    );
    const [first, second, third] = shortestPaths(graph, 0, 200);
    expect([first.cost, second.cost, third.cost]).toEqual([200, 201, 202]);
    expect([...shortestPaths(graph, 5, 5)]).toEqual([{ nodes: [5], edges: [], cost: 0 }]);
    expect(() => shortestPaths(graph, 0, 999)).toThrow('node 999');
    expect(() => shortestPaths(graph, 0, 1, { queue: 'fast' })).toThrow('queue is "fast"');
  });

  it('does not search from every node of a two-way road', () => {
    const road = Graph.fromEdges(
      range(500).map((i) => [i, i + 1, 1]),
      { directed: false },
    );
    const queue = { name: 'counted', create: vi.fn(heaps[0].create) };
    expect([...shortestPaths(road, 0, 500, { queue })]).toHaveLength(1);
    expect(queue.create).toHaveBeenCalledTimes(1);
  });
});

describe('search', () => {
  it('solves a puzzle with endless states', () => {
    const neighbors = (n) => [
      [n + 1, 1],
      [2 * n, 1],
    ];
    expect(search({ start: 0, neighbors, isGoal: (n) => n === 10, heuristic: () => -5 })).toMatchObject({
      cost: 5,
      nodes: [0, 1, 2, 4, 5, 10],
    });
    expect(search({ start: 0, neighbors, isGoal: () => true })).toEqual({ nodes: [0], cost: 0 });
  });

  it('knows states by their key, and so ends when there is no way', () => {
    const neighbors = ({ n }) => [[{ n: (n + 2) % 10 }, 0]];
    expect(
      search({ start: { n: 0 }, neighbors, isGoal: ({ n }) => n === 5, key: ({ n }) => n }),
    ).toBeUndefined();
  });

  it('takes a problem whose functions are methods', () => {
    class Ladder {
      start = { rung: 0 };
      top = 3;
      stride = 1;
      neighbors({ rung }) {
        return [[{ rung: rung + this.stride }, 1]];
      }
      isGoal({ rung }) {
        return rung === this.top;
      }
      heuristic({ rung }) {
        return this.top - rung;
      }
      key({ rung }) {
        return rung / this.stride;
      }
    }
    expect(search(new Ladder()).cost).toBe(3);
  });

  it('refuses a bad move, and a missing function', () => {
    const moving = (neighbors) => () => search({ start: 1, neighbors, isGoal: () => false });
    expect(moving(() => [2])).toThrow('a move from 1 is 2; it must be [next, cost]');
    expect(moving(() => {})).toThrow('neighbors(1) is undefined; it must be an iterable');
    expect(() => search({ start: 'a', neighbors: () => [['b', -1]], isGoal: () => false })).toThrow(
      'the move from "a" to "b" costs -1',
    );
    expect(() => search({ start: 'a', isGoal: () => false })).toThrow(
      'neighbors is undefined; it must be a function',
    );
  });
});

describe('A* among equal estimates', () => {
  const side = 64;
  const cells = range(side * side);
  const edges = cells.flatMap((cell) => [
    ...(cell % side < side - 1 ? [[cell, cell + 1]] : []),
    ...(cell + side < side * side ? [[cell, cell + side]] : []),
  ]);
  const grid = Graph.fromEdges(edges, { directed: false });
  const heuristic = (a, b) =>
    Math.abs((a % side) - (b % side)) + Math.abs(Math.floor(a / side) - Math.floor(b / side));

  it.each([undefined, ...buckets, heaps[0]])('crosses open ground along one path: queue %#', (queue) => {
    expect(shortestPath(grid, 0, side * side - 1, { heuristic, queue }).cost).toBe(2 * side - 2);
    expect(countReached(grid, 0, side * side - 1, { heuristic, queue })).toBeLessThan(6 * side);
  });

  it.each([undefined, ...buckets, heaps[0]])('does so without a graph too: queue %#', (queue) => {
    const goal = side * side - 1;
    const neighbors = vi.fn((cell) => grid.edgesFrom(cell).map(([to, cost]) => [to, cost] as const));
    const problem = { start: 0, neighbors, isGoal: (cell) => cell === goal, queue };
    expect(search({ ...problem, heuristic: (cell) => heuristic(cell, goal) }).cost).toBe(2 * side - 2);
    expect(neighbors).toHaveBeenCalledTimes(2 * side - 2);
  });
});

it.each([30, 3000])('searches between seeds as if an edge led to each, on %i nodes', (size) => {
  const edges = randomEdges(7, size, 3 * size, (random) => Math.floor(100 * random()));
  const nodes = range(size + 2);
  const { rows } = partsOf(Graph.fromEdges(edges, { nodes }));
  for (let round = 0; round < 10; round++) {
    const seeds = (first) => range(3).map((i) => [(first + 7 * i * round) % size, (i * round * 37.5) % 200]);
    const [sources, targets] = [seeds(round), seeds(round + 11)];
    const ends = [
      ...sources.map(([node, cost]) => [size, node, cost]),
      ...targets.map(([node, cost]) => [node, size + 1, cost]),
    ];
    const cost = shortestPath(Graph.fromEdges([...edges, ...ends], { nodes }), size, size + 1)?.cost;
    expect(pathBetween(rows, sources, targets, () => 0)?.cost).toBe(cost);
    searchFrom(rows, sources, {}, (open) => {
      const end = open.nearest(targets);
      expect(end && open.labels.distances[end[0]] + end[1]).toBe(cost);
    });
  }
});
