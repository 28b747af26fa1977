// What the project's own packages need to build a graph from arrays, and to read one's. It is not part of the public API.
export { describeColumns, findNode, matchNode } from './files/find-node.js';
export { isDirectionLike, type Vocabulary, vocabularyFor, wayIn } from './files/tables/direction-words.js';
export { seededRandom } from './generate/random.js';
export { generateRoadMap, generateRoads } from './generate/roads.js';
export { EdgeList } from './graph/edge-list.js';
export { graphFromParts, type GraphParts, partsOf } from './graph/graph.js';
export { checkLimit, checkMatrixSize, limitsOf } from './graph/limits.js';
export { GridNames, ListedNames, NumberedNames } from './graph/names.js';
export { buildRows, emptyRows, type Rows, tailOf } from './graph/rows.js';
export { twoWay } from './graph/two-way.js';
export { NO_ARC } from './search/labels.js';
export { pathBetween, searchFrom, type Seed } from './search/seeded.js';
export { summarize, type TreeSummary } from './search/summary.js';
