// What the maps, the playground and the benchmarks need of a hierarchy. It is not part of the public API.
export { buildLinks } from './build/build-links.js';
export { decode, encode } from './file/format.js';
export { routerOf } from './hierarchy.js';
export { Router } from './query/router.js';
export { searchSpace } from './search-space.js';
export { SplitGraph } from './split-graph.js';
