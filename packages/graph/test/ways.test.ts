import { specs as heaps } from '@pq/heaps/specs';
import { bellmanFord, randomEdges, range, seededRandom } from '@pq/testing';
import { expect, it } from 'vitest';
import { dijkstra, shortestPath, shortestPaths } from '../src/index.js';
import { NO_WAY } from '../src/graph/edge-list.js';
import { buildRows, EdgeList, graphFromParts, NumberedNames } from '../src/internal.js';

function graphOf(edges, nodes, { oneWay = true, firstThrough = 0, maxArcs = Infinity } = {}) {
  const list = new EdgeList(oneWay, maxArcs);
  for (const edge of edges) list[edge.length === 4 ? 'addWays' : 'add'](...edge);
  const rows = { ...buildRows(list, nodes), firstThrough };
  return graphFromParts({ names: new NumberedNames(0, nodes), rows, directed: list.directed });
}

it('counts an edge once, whichever ways it leads', () => {
  const edges = [
    [0, 1, 1],
    [1, 2, NO_WAY, NO_WAY],
    [2, 1, NO_WAY, 2],
    [2, 3, 3, 4],
    [3, 0, 9],
  ];
  const graph = graphOf(edges, 4);
  expect([graph.edgeCount, graph.directed, graph.warnings]).toEqual([5, true, []]);
  expect(shortestPath(graph, 0, 3)).toEqual({ nodes: [0, 1, 2, 3], edges: [0, 2, 3], cost: 6 });
  expect([...dijkstra(graph, 3).distances]).toEqual([9, 10, 4, 0]);
  expect([...dijkstra(graphOf(edges, 4, { oneWay: false }), 3).distances]).toEqual([6, 5, 3, 0]);
  expect(graphOf([[0, 1, 2, 2]], 2).directed).toBe(false);
  expect(() => graphOf([[0, 1, 2, 2]], 2, { maxArcs: 1 })).toThrow('2 arcs is past the limit of 1');
});

it.each([
  [12, 30, 8],
  [1500, 4000, 1],
])('obeys directions, and passes through no end-only node, among %i nodes', (nodes, count, seeds) => {
  for (const seed of range(seeds)) {
    const random = seededRandom(seed + 99);
    const weigh = () => (random() < 0.3 ? NO_WAY : Math.floor(5 * random()));
    const edges = randomEdges(seed, nodes, count, weigh).map((edge) => [...edge, weigh()]);
    const firstThrough = nodes / 4;
    const graph = graphOf(edges, nodes, { firstThrough });
    const arcs = edges
      .flatMap(([a, b, there, back]) => [
        [a, b, there],
        [b, a, back],
      ])
      .filter(([, , weight]) => weight !== NO_WAY);
    for (const from of [0, nodes - 1]) {
      const expected = bellmanFord(
        arcs.filter(([tail]) => tail === from || tail >= firstThrough),
        nodes,
        [from],
      );
      expect(dijkstra(graph, from).distances).toEqual(expected);
      for (const to of range(12)) {
        const [first, second] = shortestPaths(graph, from, to);
        const paths = [{ queue: heaps[0] }, { heuristic: () => 0 }, { bidirectional: true }].map((options) =>
          shortestPath(graph, from, to, options),
        );
        for (const path of [first, ...paths]) expect(path?.cost ?? Infinity).toBe(expected[to]);
        for (const path of [second, ...paths])
          expect(Math.min(...(path?.nodes.slice(1, -1) ?? []))).toBeGreaterThanOrEqual(firstThrough);
      }
    }
  }
});
