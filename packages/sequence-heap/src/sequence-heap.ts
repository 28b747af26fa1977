import { checkPriority, type PriorityQueue } from '@pq/core';
import { ItemStore, itemsOf } from '@pq/core/internal';
import { CodeHeap } from './code-heap.js';
import { type SequenceHeapOptions, shapeOf } from './options.js';

/**
 * A small heap of new entries before groups of sorted sequences, each group's k times as long as the last's
 * (Sanders, "Fast priority queues for cached memory"). It reads and writes its memory in order, a page at a time.
 *
 * Invariant: deletion buffer <= each group's buffer <= that group's sequences.
 * Choose it for queues that outgrow the processor's cache, where an occasional long merge does no harm.
 */
export class SequenceHeap<T> implements PriorityQueue<T> {
  private heap: CodeHeap;
  private items: ItemStore<T> = new ItemStore();

  constructor(options: SequenceHeapOptions = {}) {
    this.heap = new CodeHeap(shapeOf(options));
  }

  /** The number of entries. */
  get size(): number {
    return this.heap.size;
  }

  /** Adds an item. O(log n), amortised. */
  push(item: T, priority: number): void {
    checkPriority(priority);
    this.heap.makeRoom();
    this.heap.insert(priority, this.items.add(item));
  }

  /** Removes and returns the first item. O(log n), amortised. */
  pop(): T | undefined {
    return this.heap.size === 0 ? undefined : this.items.take(this.heap.pop());
  }

  /** The item that `pop` would return. O(1). */
  peek(): T | undefined {
    return this.heap.size === 0 ? undefined : this.items.get(this.heap.topCode());
  }

  /** The priority of the item that `pop` would return. O(1). */
  peekPriority(): number | undefined {
    return this.heap.size === 0 ? undefined : this.heap.topKey();
  }

  /** Removes every entry, and gives its memory back. */
  clear(): void {
    this.heap = new CodeHeap(this.heap.shape);
    this.items = new ItemStore();
  }

  /** Every item with its priority, in no particular order, as they were at the loop's first step. O(n). */
  *entries(): IterableIterator<[item: T, priority: number]> {
    const { keys, codes } = this.heap.copy();
    const items = this.items.copy();
    for (let at = 0; at < codes.length; at++) yield [items.get(codes[at]), keys[at]];
  }

  [Symbol.iterator](): IterableIterator<T> {
    return itemsOf(this);
  }
}
