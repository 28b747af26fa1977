import { type AddressableQueue, checkIntegerPriority, checkMonotonePriority, type Handle } from '@pq/core';
import { EntryTable, itemsOf, NONE, snapshot } from '@pq/core/internal';

/** Orders slot numbers, from 1 up, by priority. It trusts its caller, and checks nothing. */
export interface SlotOrder {
  /** By slot. */
  readonly priorities: Float64Array;
  /** Makes room for the slots below `length`. */
  reserve(length: number): void;
  insert(slot: number, priority: number): void;
  update(slot: number, priority: number): void;
  remove(slot: number): void;
  /** The slot that leaves next, or `NONE`. */
  first(): number;
  /** Removes and returns that slot. */
  pop(): number;
  /** Throws if the order is in the middle of a call, from which the user's code has called the queue. */
  checkIdle?(): void;
}

export interface MonotoneSetup {
  /** What errors call the queue. */
  name: string;
  integer: boolean;
  capacity: number;
  createOrder(): SlotOrder;
}

/** Adds items, handles and checks to a `SlotOrder`. Each subclass states what its operations cost. */
export abstract class MonotoneQueue<T> implements AddressableQueue<T> {
  private readonly table: EntryTable<T>;
  private order: SlotOrder;
  /** The last priority popped. */
  private floor: number = 0;

  protected constructor(private readonly setup: MonotoneSetup) {
    this.table = new EntryTable(setup.capacity, (length): void => this.order.reserve(length));
    this.order = setup.createOrder();
    this.order.reserve(setup.capacity + 1);
  }

  /** The number of entries. */
  get size(): number {
    return this.table.size;
  }

  /** Adds an item, and returns its handle. */
  push(item: T, priority: number): Handle {
    this.check(priority);
    const slot = this.table.add(item);
    const handle = this.table.newHandle(slot);
    try {
      this.order.insert(slot, priority);
    } catch (error) {
      this.table.take(slot);
      throw error;
    }
    return handle;
  }

  /** Removes and returns the first item. No priority may be below its own from then on. */
  pop(): T | undefined {
    const slot = this.order.pop();
    if (slot === NONE) return undefined;
    this.floor = this.order.priorities[slot];
    return this.table.take(slot);
  }

  /** The item that `pop` would return. It does the searching that the next pop would do. */
  peek(): T | undefined {
    return this.table.get(this.order.first());
  }

  /** The priority of the item that `pop` would return. */
  peekPriority(): number | undefined {
    // An empty queue reads index −1. With a literal `undefined` here, V8 would box every result.
    return this.order.priorities[this.order.first() || -1];
  }

  /** Raises or lowers an entry's priority. */
  update(handle: Handle, priority: number): void {
    this.check(priority);
    this.order.update(this.table.slotOf(handle), priority);
  }

  /** Removes an entry, and says whether it was there. */
  remove(handle: Handle): boolean {
    const slot = this.table.find(handle);
    if (slot === NONE) return false;
    this.order.remove(slot);
    this.table.take(slot);
    return true;
  }

  /** Whether the entry is in this queue. O(1). */
  has(handle: Handle): boolean {
    return this.table.find(handle) !== NONE;
  }

  /** The entry's priority, or `undefined` if it has left. O(1). */
  priorityOf(handle: Handle): number | undefined {
    const slot = this.table.find(handle);
    return slot === NONE ? undefined : this.order.priorities[slot];
  }

  /** Removes every entry, gives its memory back, and takes priorities from 0 again. */
  clear(): void {
    this.order.checkIdle?.();
    this.order = this.setup.createOrder();
    this.table.clear();
    this.floor = 0;
  }

  /** Every item with its priority, in no particular order, as they were at the loop's first step. O(n). */
  entries(): IterableIterator<[item: T, priority: number]> {
    return snapshot(this.walk());
  }

  [Symbol.iterator](): IterableIterator<T> {
    return itemsOf(this);
  }

  /** The usual case is one test, which V8 can inline. */
  private check(priority: number): void {
    if (
      this.setup.integer ||
      typeof priority !== 'number' ||
      !(priority >= this.floor && priority < Infinity)
    )
      this.checkFully(priority);
  }

  private checkFully(priority: number): void {
    const { name, integer } = this.setup;
    if (integer) checkIntegerPriority(priority, name);
    checkMonotonePriority(priority, this.floor, name);
  }

  private *walk(): IterableIterator<[item: T, priority: number]> {
    for (const slot of this.table.slots()) yield [this.table.get(slot), this.order.priorities[slot]];
  }
}
