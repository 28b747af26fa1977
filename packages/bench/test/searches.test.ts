// This is here, and not in @pq/graph, because the catalog knows every queue.
import { dijkstra, Graph, search, shortestPath, shortestPaths } from '@pq/graph';
import { bellmanFord, randomEdges, range, seededRandom } from '@pq/testing';
import { expect, it, vi } from 'vitest';
import { catalog, findSpec } from '../src/catalog.js';
import { dijkstra as trees, paths } from '../src/experiments/graphs.js';
import { runExperiment } from '../src/index.js';

const NODES = 40;

it.each([{ name: 'the default' }, ...catalog.map(({ spec }) => ({ name: spec.name, queue: spec }))])(
  'every search agrees with Bellman-Ford on $name',
  ({ queue }) => {
    for (const seed of range(24)) {
      const directed = seed % 2 === 0;
      // Eighths add up exactly, in any order.
      const unit = queue?.traits?.integer || seed % 3 === 0 ? 1 : 1 / 8;
      const edges = randomEdges(
        seed,
        NODES,
        100,
        (random) => unit * Math.floor([4, 1e3, 1e10][seed >> 3] * random() ** 2),
      );
      const graph = Graph.fromEdges(edges, { directed, nodes: range(NODES) });
      const expected = bellmanFord(edges, NODES, [0], directed);
      expect(dijkstra(graph, 0, { queue }).distances).toEqual(expected);
      expect(dijkstra(graph, [3, 5], { queue }).distances).toEqual(
        bellmanFord(edges, NODES, [3, 5], directed),
      );

      const target = 1 + seed;
      const random = seededRandom(seed);
      const backwards = edges.map(([a, b, weight]) => [b, a, weight]);
      const estimates = bellmanFord(backwards, NODES, [target], directed).map(
        (distance) => distance * random(),
      );
      const heuristic = (node) => estimates[node];
      const paths = [{}, { heuristic }, { bidirectional: true }, { heuristic, bidirectional: true }].map(
        (options) => shortestPath(graph, 0, target, { ...options, queue }),
      );
      const [first, second] = shortestPaths(graph, 0, target, { queue });
      const [, secondByDefault] = shortestPaths(graph, 0, target);
      expect(second?.cost).toBe(secondByDefault?.cost);
      for (const path of [...paths, first]) {
        expect(path?.cost ?? Infinity).toBe(expected[target]);
        path?.edges.forEach((edge, step) => {
          const ends = edges[edge].slice(0, 2);
          expect(directed ? [ends] : [ends, ends.toReversed()]).toContainEqual(
            path.nodes.slice(step, step + 2),
          );
        });
      }

      const arcs = directed ? edges : [...edges, ...backwards];
      const neighbors = (node) =>
        arcs.filter(([from]) => from === node).map(([, to, weight]) => [to, weight]);
      expect(
        search({ start: 0, neighbors, isGoal: (node) => node === target, heuristic, queue })?.cost ??
          Infinity,
      ).toBe(expected[target]);
    }
  },
);

it.each([
  ['dijkstra', trees],
  ['paths', paths],
])('every peer in the %s experiment gives our distances', async (_, experiment) => {
  const answers = new Set();
  for (const name of ['default', ...Object.keys(experiment.peers)]) {
    const trial = await experiment.prepare(name, { nodes: 400, scale: 0.37 }, { operations: 1000 });
    expect(trial.input).toBeUndefined();
    answers.add(trial.round(2).run());
  }
  expect([...answers]).toEqual([expect.toSatisfy((sum) => sum > 0)]);
});

it('races the hot queue itself under its name, and not the engine that stands in for it', async () => {
  const create = vi.spyOn(findSpec('hot-queue'), 'create');
  (await trees.prepare('hot-queue', { nodes: 400 }, {})).round(1).run();
  expect(create).toHaveBeenCalledOnce();
  create.mockRestore();
});

it.each(['workers', 'route'])('runs the %s experiment at a tiny size', async (name) => {
  expect((await runExperiment(name, { sizes: [400], rounds: 1 })).ok).toBe(true);
});
