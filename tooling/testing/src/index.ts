export { verifyBucketLevels } from './buckets.js';
export { dataFolder, dataPath, type ExpectedSearch, expectedSearches } from './data.js';
export { drain, exercise, fill } from './exercise.js';
export { bellmanFord, randomEdges } from './graphs.js';
export { mutate } from './mutate.js';
export { type Extract, osmPbf, osmXml, pbfData, pbfFrame, pbfHeader, protobuf, varints } from './osm.js';
export { seededRandom } from './random.js';
export { range } from './range.js';
export { freePort, hasRedis, startRedis } from './redis-server.js';
