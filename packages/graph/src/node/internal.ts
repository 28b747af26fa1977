// What the project's own packages need: batches of searches, the queries for them, and a worker's file. It is not part of the public API.
export { EVERY_NODE, type QueryList } from '../files/queries/query-list.js';
export { readQueryList } from './read-queries.js';
export { runBatch } from './run-batch.js';
export { workerBeside } from './worker-file.js';
