import { type AddressableQueue, checkPriority, type Handle } from '@pq/core';
import { EntryTable, grown, itemsOf, NONE, snapshot } from '@pq/core/internal';
import { CodeHeap } from './code-heap.js';
import { type SequenceHeapOptions, type Shape, shapeOf } from './options.js';
import { NO_KEYS } from './page-pool.js';
import { DROP, rewrite } from './rewrite.js';

/**
 * A sequence heap whose entries can be changed or removed, by tombstones: the old record stays in its sequence,
 * dead, until it reaches the top or a purge finds it.
 *
 * Invariant: each entry has a record (priorities[slot], slot) in the heap, the top record is such a one, and
 * heap.size <= 2 × size. If several records match an entry, any of them may stand for it; the others are dead.
 * Choose it for millions of entries, some of which change; `IndexedHeap` is faster on small queues.
 */
export class AddressableSequenceHeap<T> implements AddressableQueue<T> {
  private heap: CodeHeap;
  private readonly table: EntryTable<T>;
  /** By slot. NaN in a free one, which no record matches. */
  private priorities: Float64Array;
  /** By slot: equal to `mark`, except while a purge has yet to meet the entry's record. */
  private marks: Uint8Array;
  private mark: number = 0;

  constructor(options: SequenceHeapOptions = {}) {
    const shape = shapeOf(options);
    this.heap = this.emptyHeap(shape);
    this.priorities = new Float64Array(shape.capacity + 1);
    this.marks = new Uint8Array(shape.capacity + 1);
    this.table = new EntryTable(shape.capacity, (length): void => {
      this.priorities = grown(this.priorities, length);
      this.marks = grown(this.marks, length);
    });
  }

  /** The number of entries. */
  get size(): number {
    return this.table.size;
  }

  /** Adds an item, and returns its handle. O(log n), amortised. */
  push(item: T, priority: number): Handle {
    checkPriority(priority);
    this.heap.makeRoom();
    // Making room can bring another record of the same key to the top.
    this.discardDead();
    const slot = this.table.add(item);
    this.priorities[slot] = priority;
    this.marks[slot] = this.mark;
    this.heap.insert(priority, slot);
    return this.table.newHandle(slot);
  }

  /** Removes and returns the first item. O(log n), amortised. */
  pop(): T | undefined {
    return this.table.size === 0 ? undefined : this.release(this.heap.pop());
  }

  /** The item that `pop` would return. O(1). */
  peek(): T | undefined {
    return this.table.size === 0 ? undefined : this.table.get(this.heap.topCode());
  }

  /** The priority of the item that `pop` would return. O(1). */
  peekPriority(): number | undefined {
    // Not the record's key, which may be 0 where the entry has −0.
    return this.table.size === 0 ? undefined : this.priorities[this.heap.topCode()];
  }

  /** Raises or lowers an entry's priority. O(log n), amortised. */
  update(handle: Handle, priority: number): void {
    checkPriority(priority);
    const slot = this.table.slotOf(handle);
    this.heap.makeRoom();
    this.priorities[slot] = priority;
    this.heap.insert(priority, slot);
    this.discardDead();
  }

  /** Removes an entry, and says whether it was there. O(log n), amortised. */
  remove(handle: Handle): boolean {
    const slot = this.table.find(handle);
    if (slot !== NONE) this.release(slot);
    return slot !== NONE;
  }

  /** Whether the entry is in this heap. O(1). */
  has(handle: Handle): boolean {
    return this.table.find(handle) !== NONE;
  }

  /** The entry's priority, or `undefined` if it has left. O(1). */
  priorityOf(handle: Handle): number | undefined {
    const slot = this.table.find(handle);
    return slot === NONE ? undefined : this.priorities[slot];
  }

  /** Removes every entry, and gives its memory back. */
  clear(): void {
    this.heap = this.emptyHeap(this.heap.shape);
    this.table.clear();
    this.priorities = NO_KEYS;
    this.marks = new Uint8Array(0);
  }

  /** Every item with its priority, in no particular order, as they were at the loop's first step. O(n). */
  entries(): IterableIterator<[item: T, priority: number]> {
    return snapshot(this.walk());
  }

  [Symbol.iterator](): IterableIterator<T> {
    return itemsOf(this);
  }

  private *walk(): IterableIterator<[item: T, priority: number]> {
    for (const slot of this.table.slots()) yield [this.table.get(slot), this.priorities[slot]];
  }

  private emptyHeap(shape: Shape): CodeHeap {
    return new CodeHeap(shape, (slots, start, end) => {
      const { priorities, table } = this;
      let count = 0;
      for (let cell = start; cell < end; cell++) {
        count += +(priorities[slots[cell]] < 0) + +(table.get(slots[cell]) === null);
      }
      return count;
    });
  }

  private release(slot: number): T {
    const item = this.table.take(slot);
    this.priorities[slot] = NaN;
    this.discardDead();
    return item;
  }

  private discardDead(): void {
    const { heap, priorities } = this;
    const { size } = this.table;
    if (heap.size > 2 * size) this.purge();
    while (heap.size > size && priorities[heap.topCode()] !== heap.topKey()) heap.pop();
  }

  /** Keeps one record for each entry. O(n), which the dead records pay for, since they are the greater part. */
  private purge(): void {
    const { priorities, marks } = this;
    const mark = (this.mark ^= 1);
    rewrite(this.heap, this.table.size, (slot, key) => {
      if (priorities[slot] !== key || marks[slot] === mark) return DROP;
      marks[slot] = mark;
      return slot;
    });
  }
}
