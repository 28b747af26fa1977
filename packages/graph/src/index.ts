export { type Coordinates, parseCoordinates } from './files/coordinates.js';
export { GraphFileError } from './files/file-error.js';
export { parseGraph, type ReadOptions } from './files/parse-graph.js';
export { parseQueries, type RouteQuery } from './files/queries/parse-queries.js';
export { type Edge, Graph, type GraphColumns, type GraphOptions } from './graph/graph.js';
export type { NodeId } from './graph/names.js';
export { dijkstra } from './search/dijkstra.js';
export type { Path } from './search/path.js';
export type { DijkstraOptions } from './search/query.js';
export { search, type SearchProblem } from './search/search.js';
export { shortestPath, type ShortestPathOptions } from './search/shortest-path.js';
export { shortestPaths } from './search/shortest-paths.js';
export type { ShortestPathTree } from './search/tree.js';
export { heapsort } from './select/heapsort.js';
export { mergeSorted, mergeSortedAsync } from './select/merge-sorted.js';
export {
  kthLargest,
  kthSmallest,
  largest,
  largestAsync,
  type SelectOptions,
  smallest,
  smallestAsync,
} from './select/select.js';
