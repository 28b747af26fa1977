// Storage for queues whose entries can be changed or removed.
export { EntryTable, foreignHandle, NONE, staleHandle } from './entry-table.js';
export { SlotHeap, type TieBreak } from './slot-heap.js';
