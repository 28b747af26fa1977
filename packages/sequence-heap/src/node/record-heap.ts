import { CodeHeap } from '../code-heap.js';
import { shapeOf } from '../options.js';
import { rewrite } from '../rewrite.js';
import type { FileGroups } from './file-groups.js';
import { type Payload, Records, recordSize } from './records.js';

/** What an entry counts for at least, in bytes of records, so that tiny items cannot swell the heap beside them. */
const ENTRY_BYTES = 20;
const FIRST_BYTES = 1024;

/**
 * The part of an external queue that is in memory: a sequence heap whose codes are the offsets of records.
 *
 * Invariant: live <= end <= records.length, and records.length <= limit unless a single record is larger.
 * New records go at `end`. The gaps that pops leave are closed when that reaches the end of the memory.
 */
export class RecordHeap {
  readonly heap: CodeHeap;
  records: Records = new Records(0);
  private end: number = 0;
  /** The bytes of the records that are still in the heap. */
  private live: number = 0;

  constructor(readonly limit: number) {
    // Pages must be small beside the limit, since each sequence has some that are partly empty.
    const bufferSize = Math.min(Math.ceil(limit / ENTRY_BYTES / 256) + 7, 2048);
    this.heap = new CodeHeap(shapeOf({ bufferSize, mergeDegree: 32 }));
  }

  /** Adds a record. If memory is full, those before it move to `files` first. O(log n), amortised. */
  push(priority: number, tag: number, payload: Payload, files: FileGroups): void {
    const size = recordSize(tag);
    if (this.heap.size * ENTRY_BYTES >= this.limit) this.spill(files);
    if (this.end + size > this.records.length) this.makeRoom(size, files);
    this.heap.makeRoom();
    this.records.write(this.end, priority, tag, payload);
    this.heap.insert(priority, this.end);
    this.end += size;
    this.live += size;
  }

  /** Removes the smallest record. */
  pop(): void {
    this.live -= this.records.sizeAt(this.heap.pop());
  }

  private makeRoom(size: number, files: FileGroups): void {
    const { heap, limit } = this;
    // Closing gaps pays only if it frees a good share of the limit.
    if (heap.size > 0 && this.live + size > 0.75 * limit) this.spill(files);
    const old = this.records;
    if (heap.size === 0 && size <= old.length && old.length <= limit) {
      this.end = 0;
      return;
    }
    const needed = this.live + size;
    const wanted = Math.max(2 * needed, FIRST_BYTES);
    this.records = new Records(wanted > limit / 2 ? Math.max(limit, needed) : wanted);
    this.end = 0;
    rewrite(heap, heap.size, (at) => {
      const to = this.end;
      this.end += old.copy(at, this.records, to);
      return to;
    });
  }

  /** Moves every record to a new sequence on disk, or none if that fails. */
  private spill(files: FileGroups): void {
    const { heap, records } = this;
    const order = new Int32Array(heap.size);
    let taken = 0;
    try {
      files.add(heap.topKey(), (writer) => {
        while (taken < order.length) order[taken++] = heap.pop();
        for (let i = 0; i < taken; i++) writer.add(records, order[i]);
      });
    } catch (error) {
      for (const at of order.subarray(0, taken)) {
        heap.makeRoom();
        heap.insert(records.priorityAt(at), at);
      }
      throw error;
    }
    this.end = this.live = 0;
  }
}
