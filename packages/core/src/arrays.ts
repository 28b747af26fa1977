// Storage for queues that keep their entries in arrays.
export { type Column, doubles, integers } from './columns.js';
export { FourAryHeap, siftDown, siftUp } from './four-ary-heap.js';
export { ItemStore } from './item-store.js';
export { addEntries, collect, popEntry } from './saved-entries.js';
