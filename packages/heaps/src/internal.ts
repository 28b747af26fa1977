// The heaps that a search uses, so that it starts without loading the others. It is not part of the public API.
export { BinaryHeap } from './array/binary-heap.js';
export { DaryHeap } from './array/dary-heap.js';
