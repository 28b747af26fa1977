// Storage for queues that keep their entries in arrays.
export { type Column, doubles, integers } from './columns.js';
export { ItemStore } from './item-store.js';
