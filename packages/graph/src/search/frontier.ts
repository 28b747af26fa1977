import type { PriorityQueue, QueueSpec } from '@pq/core';
import { DaryHeap } from '@pq/heaps/internal';

/**
 * The queue of an A* search, fitted to any kind of queue. A heuristic that never overestimates may still make
 * the priorities fall, or fractional. Lowering one to a whole number, or raising it to the last one popped,
 * leaves it no higher than the cost of the best path, which is all that A* needs.
 *
 * Among equal priorities, the item with the least estimate leaves first. So a search crosses open ground, where all
 * ways are as good, along one of them.
 */
export class Frontier<T> {
  /** The priority of the items in `ties`, or else the last one popped. */
  private level: number = 0;
  /** By their estimates. Made for the first tie. */
  private ties: DaryHeap<T> | undefined;
  private readonly whole: boolean;
  private readonly monotone: boolean;

  /** `estimateOf` gives again the estimate that an item was pushed with. */
  constructor(
    private readonly queue: PriorityQueue<T>,
    traits: QueueSpec['traits'],
    private readonly estimateOf: (item: T) => number,
  ) {
    this.whole = traits?.integer ?? false;
    this.monotone = traits?.monotone ?? false;
  }

  /** An estimate of Infinity says that there is no path, so the item is dropped. One below 0 counts as 0. */
  push(item: T, distance: number, estimate: number): void {
    if (estimate === Infinity) return;
    // A dead end may have a huge estimate, which must not take the sum past what the queue can hold.
    const guess = this.whole
      ? Math.min(distance + Math.floor(estimate), Number.MAX_SAFE_INTEGER)
      : Math.min(distance + estimate, Number.MAX_VALUE);
    const priority = Math.max(this.monotone ? this.level : 0, distance, guess);
    if (priority === this.level && this.ties?.size) this.ties.push(item, estimate);
    else this.queue.push(item, priority);
  }

  pop(): T | undefined {
    const { queue, ties, estimateOf } = this;
    if (ties?.size) return (queue.peekPriority() ?? Infinity) < this.level ? queue.pop() : ties.pop();
    const level = (this.level = queue.peekPriority() ?? 0);
    const item = queue.pop();
    if (item === undefined || queue.peekPriority() !== level) return item;
    const estimate = estimateOf(item);
    if (estimate <= 0) return item;

    const tied = (this.ties ??= new DaryHeap());
    tied.push(item, estimate);
    while (queue.peekPriority() === level) {
      const other = queue.pop() as T;
      tied.push(other, estimateOf(other));
    }
    return tied.pop();
  }
}
