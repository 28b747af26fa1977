export { prepareMap, type PrepareMapOptions } from './prepare-map.js';
export { readMap } from './read-map.js';
