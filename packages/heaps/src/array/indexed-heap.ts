import type { Handle } from '@pq/core';
import { NONE } from '@pq/core/internal';
import { type OptionsFor, TrackedHeap } from './tracked-heap.js';

export type IndexedHeapOptions<P = number> = OptionsFor<P>;

/**
 * A 4-ary array heap that tracks where each entry stands, so that a handle can change or remove it.
 * A priority is a number, or with `compare` a value of any type `P`. With numbers, it is an `AddressableQueue`.
 *
 * Invariant: that of `SlotHeap`, which orders the slots that an `EntryTable` gives out.
 * Choose it when priorities change, entries are cancelled, or ties must leave in order.
 */
export class IndexedHeap<T, P = number> extends TrackedHeap<T, P> {
  /** Builds a heap of `[item, priority]` pairs. They get no handles: `push` those that need one. O(n), worst case. */
  static from<T>(
    entries: Iterable<readonly [item: T, priority: number]>,
    options?: IndexedHeapOptions,
  ): IndexedHeap<T>;
  static from<T, P>(
    entries: Iterable<readonly [item: T, priority: P]>,
    options: IndexedHeapOptions<P>,
  ): IndexedHeap<T, P>;
  static from<T>(entries: Iterable<readonly [T, number]>, options?: IndexedHeapOptions): IndexedHeap<T> {
    return new IndexedHeap<T>(options).loadEntries(entries);
  }

  /** Adds an item, and returns its handle. O(log n), worst case. */
  push(item: T, priority: P): Handle {
    return this.table.newHandle(this.addEntry(item, priority));
  }

  /** Raises or lowers an entry's priority. O(log n), worst case. */
  update(handle: Handle, priority: P): void {
    this.updateEntry(this.table.slotOf(handle), priority);
  }

  /** Removes an entry, and says whether it was there. O(log n), worst case. */
  remove(handle: Handle): boolean {
    const slot = this.table.find(handle);
    if (slot === NONE) return false;
    this.take(slot);
    return true;
  }

  /** Whether the entry is still in the heap. O(1). */
  has(handle: Handle): boolean {
    this.trackRead();
    return this.table.find(handle) !== NONE;
  }

  /** The entry's priority, or `undefined` if it has left. O(1). */
  priorityOf(handle: Handle): P | undefined {
    this.trackRead();
    const slot = this.table.find(handle);
    return slot === NONE ? undefined : this.priorityAt(slot);
  }

  /** A heap of its own with the same options, which pops in the same order. This heap's handles are not its. O(n). */
  clone(): IndexedHeap<T, P> {
    return this.copyAs<IndexedHeap<T, P>>(IndexedHeap as never);
  }
}
