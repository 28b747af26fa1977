import type { AddressableQueue, Handle } from '@pq/core';
import { nextCapacity, SlotHeap } from '@pq/core/internal';

// The paper's T1 and T2. They are where the two forms cross, in nanoseconds an entry:
//
// | entries                                       | 16 | 32 | 64 | 128 | 256 |
// | fill in random order, and drain: list         | 23 | 31 | 45 |  73 | 129 |
// | the same: heap                                | 60 | 69 | 72 |  76 |  81 |
// | pop, and push an exponential step later: list | 45 | 58 | 86 | 145 | 265 |
// | the same: heap                                | 78 | 91 | 89 |  99 |  99 |
//
// Each is the best of nine runs of 65,536 entries, with both thresholds at 0 or out of reach (AMD EPYC, Node 20).

/** A bucket with more entries than this starts as a heap. */
const LONGEST_NEW_LIST = 128;
/** The list becomes a heap when one operation has to pass more entries than this. */
const LONGEST_SEARCH = 64;

/** What the active bucket asks of its heap. */
type TopHeap = Pick<AddressableQueue<number>, 'push' | 'pop' | 'peek' | 'update' | 'remove' | 'clear'> &
  Iterable<number>;

/** The default heap on top. A slot is its own handle. */
class FourAryTop implements TopHeap {
  private readonly heap: SlotHeap = new SlotHeap();

  push(slot: number, priority: number): Handle {
    while (slot >= this.heap.positions.length)
      this.heap.reserve(nextCapacity(this.heap.positions.length, Infinity));
    this.heap.insert(slot, priority);
    return slot as never;
  }

  pop(): undefined {
    this.heap.remove(this.peek());
  }

  peek(): number {
    return this.heap.slots[0];
  }

  update(slot: Handle, priority: number): void {
    this.heap.update(slot as never, priority);
  }

  remove(slot: Handle): boolean {
    this.heap.remove(slot as never);
    return true;
  }

  clear(): void {
    this.heap.size = 0;
  }

  *[Symbol.iterator](): Iterator<number> {
    for (let at = 0; at < this.heap.size; at++) yield this.heap.slots[at];
  }
}

/**
 * The entries of a hot queue's active bucket, in order: a sorted list while that is cheap, then a heap until
 * the bucket is empty.
 *
 * Invariant: the list or the heap is empty. The list falls in priority, so its first entry is at the end.
 */
export class ActiveBucket {
  size: number = 0;
  private inHeap: boolean = false;
  private readonly slots: number[] = [];
  private readonly priorities: number[] = [];
  private heap: TopHeap | undefined;
  /** By slot. */
  private readonly handles: (Handle | undefined)[] = [];

  constructor(private readonly createHeap: () => TopHeap = (): TopHeap => new FourAryTop()) {}

  /** Chooses the list or the heap for a bucket of `count` entries, which are then added. */
  open(count: number): void {
    this.inHeap = count > LONGEST_NEW_LIST;
  }

  add(slot: number, priority: number): void {
    if (this.inHeap) {
      this.size++;
      return this.addToHeap(slot, priority);
    }
    const { slots, priorities } = this;
    const length = this.size++;
    let at = length;
    for (; at > 0 && priorities[at - 1] < priority; at--) {
      slots[at] = slots[at - 1];
      priorities[at] = priorities[at - 1];
    }
    slots[at] = slot;
    priorities[at] = priority;
    if (length - at > LONGEST_SEARCH) this.switchToHeap();
  }

  /** The slot that leaves first. The bucket must not be empty. */
  first(): number {
    return this.inHeap ? (this.theHeap().peek() as number) : this.slots[this.size - 1];
  }

  removeFirst(): void {
    if (this.inHeap) this.theHeap().pop();
    this.shrink();
  }

  update(slot: number, priority: number): void {
    if (this.inHeap) return this.theHeap().update(this.handles[slot] as Handle, priority);
    this.remove(slot);
    this.add(slot, priority);
  }

  remove(slot: number): void {
    if (this.inHeap) {
      this.theHeap().remove(this.handles[slot] as Handle);
      return this.shrink();
    }
    const { slots, priorities } = this;
    const last = --this.size;
    const found = slots.lastIndexOf(slot, last);
    for (let at = found; at < last; at++) {
      slots[at] = slots[at + 1];
      priorities[at] = priorities[at + 1];
    }
    if (last - found > LONGEST_SEARCH) this.switchToHeap();
  }

  /** Empties the bucket, and returns its slots. */
  takeAll(): number[] {
    const slots = this.inHeap ? [...this.theHeap()] : this.slots.slice(0, this.size);
    if (this.inHeap) this.theHeap().clear();
    this.inHeap = false;
    this.size = 0;
    return slots;
  }

  private shrink(): void {
    if (--this.size === 0) this.inHeap = false;
  }

  private theHeap(): TopHeap {
    return (this.heap ??= this.createHeap());
  }

  private addToHeap(slot: number, priority: number): void {
    // Filling the gap keeps the array dense.
    while (this.handles.length < slot) this.handles.push(undefined);
    this.handles[slot] = this.theHeap().push(slot, priority);
  }

  private switchToHeap(): void {
    for (let at = this.size - 1; at >= 0; at--) this.addToHeap(this.slots[at], this.priorities[at]);
    this.inHeap = true;
  }
}
