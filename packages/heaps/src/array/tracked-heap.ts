import { checkPriority } from '@pq/core';
import {
  addEntries,
  badType,
  collect,
  popEntry,
  checkBoolean,
  checkComparator,
  checkOptions,
  type Comparator,
  drainOf,
  EntryTable,
  initialCapacity,
  INSPECT,
  type InspectCall,
  inspectQueue,
  KEPT_CAPACITY,
  queueOptions,
  show,
  signOf,
  SlotHeap,
} from '@pq/core/internal';
import { Arrivals, tick } from './arrivals.js';
import { ComparedOrder } from './compared-order.js';

export interface TrackedHeapOptions<P = number> {
  /** How many entries to make room for. The heap grows past it as needed. */
  capacity?: number | undefined;
  /** Which priority leaves first. Default: `'min'`. */
  order?: 'min' | 'max' | undefined;
  /** Equal priorities leave in the order pushed; a change of priority counts as a new push. Default: `false`. */
  stable?: boolean | undefined;
  /**
   * Orders the priorities, as for `Array.prototype.sort`. With it, a priority is any value but `undefined`; without
   * it, a number. If it throws, the heap stays as it was. If it tries to change the heap, it gets a `TypeError`.
   * After you change a priority in place, give it to `set` or `update` before any other call.
   */
  compare?: Comparator<P> | undefined;
}

/** Priorities other than numbers need `compare`. */
export type OptionsFor<P> = TrackedHeapOptions<P> &
  ([P] extends [number] ? unknown : { compare: Comparator<P> });

/** So only with numbers may the options be left out. */
export type ArgumentsFor<P> = [P] extends [number] ? [options?: OptionsFor<P>] : [options: OptionsFor<P>];

const OPTIONS = /* @__PURE__ */ queueOptions({
  order: true,
  stable: true,
  compare: true,
  comparator: { wayOut: 'write "compare"' },
});
const FIRST_CAPACITY = 16;

/**
 * What `IndexedHeap` and `KeyedHeap` share: a `SlotHeap` that orders the slots that an `EntryTable` gives out.
 * They differ in how a caller names a slot.
 *
 * A priority that is a number is its slot's key, negated in a max-heap. With `compare`, a `ComparedOrder` keeps the
 * priorities and makes every change to the heap.
 */
export class TrackedHeap<T, P> implements Iterable<T> {
  declare protected readonly table: EntryTable<T>;
  declare private readonly sign: number;
  declare private heap: SlotHeap;
  declare private arrivals: Arrivals | undefined;
  declare private compared: ComparedOrder<P> | undefined;
  declare private lastUpdate: number;

  constructor(...options: ArgumentsFor<P>);
  constructor(options: TrackedHeapOptions<P> = {}) {
    const capacity = initialCapacity(checkOptions(options, OPTIONS).capacity) || FIRST_CAPACITY;
    this.sign = signOf(options.order);
    this.lastUpdate = 0;
    this.table = new EntryTable(capacity, (length): void => this.heap.reserve(length));
    const stable = checkBoolean('stable', options.stable ?? false);
    this.makeHeap(capacity, stable, checkComparator(options.compare || undefined, false));
  }

  /** The number of entries. */
  get size(): number {
    return this.heap.size;
  }

  /** The same as `size`. */
  get length(): number {
    return this.size;
  }

  /** Removes and returns the first item. O(log n), worst case. */
  pop(): T | undefined {
    return this.heap.size === 0 ? undefined : this.take(this.heap.slots[0]);
  }

  /** The item that `pop` would return. O(1). */
  peek(): T | undefined {
    this.trackRead();
    return this.heap.size === 0 ? undefined : this.table.get(this.heap.slots[0]);
  }

  /** The priority of the item that `pop` would return. O(1). */
  peekPriority(): P | undefined {
    this.trackRead();
    return this.heap.size === 0 ? undefined : this.priorityAt(this.heap.slots[0]);
  }

  /** Pops an item at each step of the iteration, until the heap is empty. The loop may push more. */
  drain(): IterableIterator<T> {
    return drainOf(this);
  }

  /** The items in the order that they would leave. The heap keeps them. O(n log n), worst case. */
  toSorted(): T[] {
    return [...this.scratchCopy().drain()];
  }

  /**
   * The `[item, priority]` pairs in the order that they would leave, which `from` takes. O(n log n), worst case.
   * In JSON, an infinite priority is the text `"Infinity"` or `"-Infinity"`. Bigints need a replacer.
   */
  toJSON(): [item: T, priority: P][] {
    return this.firstEntries(this.size);
  }

  /** Removes every entry. It keeps storage for up to 4096, and gives back any more. */
  clear(): void {
    const { compared } = this;
    compared?.checkIdle();
    this.table.clear();
    if (this.heap.keys.length > KEPT_CAPACITY + 1)
      return this.makeHeap(FIRST_CAPACITY, this.arrivals !== undefined, compared?.compare);
    this.heap.size = 0;
    if (compared !== undefined) compared.priorities.length = 1;
  }

  /**
   * Every item with its priority, as they were at the loop's first step. They come in no particular order, except that
   * a stable heap gives its ties in the order pushed. That step takes O(n), or O(n log n) in a stable heap.
   */
  *entries(): IterableIterator<[item: T, priority: P]> {
    this.trackRead();
    const slots = [...this.table.slots()];
    const times = this.arrivals?.times;
    if (times !== undefined) slots.sort((a, b) => times[a] - times[b]);
    const items = slots.map((slot) => this.table.get(slot));
    const priorities = slots.map((slot) => this.priorityAt(slot));
    for (let at = 0; at < items.length; at++) yield [items[at], priorities[at]];
  }

  *[Symbol.iterator](): IterableIterator<T> {
    for (const [item] of this.entries()) yield item;
  }

  /** @internal */
  [INSPECT](...call: InspectCall): string {
    return inspectQueue(this, call, (count) => this.firstEntries(count));
  }

  /** Adds an entry, and returns its slot. */
  protected addEntry(item: T, priority: P): number {
    if (this.compared !== undefined) return this.addCompared(item, priority, this.compared);
    const key = this.numberKey(priority);
    const slot = this.table.add(item);
    if (this.arrivals !== undefined) this.arrivals.times[slot] = tick();
    this.heap.insert(slot, key);
    return slot;
  }

  protected updateEntry(slot: number, priority: P): void {
    if (this.compared !== undefined) {
      this.checkCompared(priority).update(slot, priority);
    } else {
      const key = this.numberKey(priority);
      if (this.arrivals !== undefined) this.arrivals.times[slot] = tick();
      this.heap.update(slot, key);
    }
    this.lastUpdate = tick();
  }

  /** Removes the entry in a slot, and returns its item. */
  protected take(slot: number): T {
    if (this.compared === undefined) {
      this.heap.remove(slot);
    } else {
      this.compared.checkIdle();
      this.compared.remove(slot);
    }
    return this.table.take(slot);
  }

  protected priorityAt(slot: number): P {
    return (
      this.compared === undefined ? this.heap.keyOf(slot) * this.sign : this.compared.priorities[slot]
    ) as P;
  }

  /** Reactive state cannot watch a large heap's typed arrays. So each read looks at what changes along with them. */
  protected trackRead(): void {
    void this.heap.size;
    void this.lastUpdate;
  }

  /** Fills a new heap, in O(n). */
  protected loadEntries(entries: Iterable<readonly [item: T, priority: P]>): this {
    addEntries(entries, (item, priority) => this.loadEntry(item, priority as P, tick()), !!this.compared);
    this.heap.heapify();
    this.compared?.rethrow();
    return this;
  }

  /** The slot for an item that is being loaded. */
  protected slotToLoad(item: T): number {
    return this.table.add(item);
  }

  /** A heap of the given class with these options, and each entry at the same position. It compares nothing. */
  protected copyAs<H extends TrackedHeap<T, P>>(Class: new (options: OptionsFor<P>) => H): H {
    this.trackRead();
    const { heap, table, arrivals } = this;
    const options: TrackedHeapOptions<P> = {
      capacity: heap.size,
      order: this.sign < 0 ? 'max' : 'min',
      stable: arrivals !== undefined,
      compare: this.compared?.compare,
    };
    const copy = new Class(options as OptionsFor<P>);
    for (let at = 0; at < heap.size; at++) {
      const slot = heap.slots[at];
      copy.loadEntry(table.get(slot), this.priorityAt(slot), arrivals?.times[slot] ?? 0);
    }
    return copy;
  }

  /** Puts an entry at the end of the heap, out of order; or, if its slot is in the heap already, where that stands. */
  private loadEntry(item: T, priority: P, arrival: number): void {
    const { heap, arrivals, compared } = this;
    const slot = this.slotToLoad(item);
    if (compared !== undefined) this.checkCompared(priority).priorities[slot] = priority;
    if (arrivals !== undefined) arrivals.times[slot] = arrival;
    const at = heap.size < this.table.size ? heap.size++ : heap.positions[slot];
    heap.place(at, slot, compared === undefined ? this.numberKey(priority) : 0);
  }

  private addCompared(item: T, priority: P, compared: ComparedOrder<P>): number {
    this.checkCompared(priority);
    const slot = this.table.add(item);
    try {
      compared.insert(slot, priority);
    } catch (error) {
      this.table.take(slot);
      throw error;
    }
    return slot;
  }

  private numberKey(priority: P): number {
    if (typeof priority !== 'number' || priority !== priority) refuseAsNumber(priority);
    return (priority as number) * this.sign;
  }

  /** Returns the order by `compare`, once it is known that it may take this priority now. */
  private checkCompared(priority: P): ComparedOrder<P> {
    const compared = this.compared as ComparedOrder<P>;
    compared.checkIdle();
    if (priority === undefined) throw badType('priority', priority, 'a value for compare to order');
    return compared;
  }

  private firstEntries(count: number): [item: T, priority: P][] {
    const copy = this.scratchCopy();
    return collect(count, () => popEntry(copy));
  }

  /** To read the order, a copy is emptied: a call that only reads must write nothing. */
  private scratchCopy(): TrackedHeap<T, P> {
    return this.copyAs<TrackedHeap<T, P>>(TrackedHeap as never);
  }

  private makeHeap(capacity: number, stable: boolean, compare: Comparator<P> | undefined): void {
    const arrivals = stable ? new Arrivals() : undefined;
    const compared = compare && new ComparedOrder(capacity + 1, compare, this.sign, arrivals);
    this.arrivals = arrivals;
    this.compared = compared;
    this.heap = compared?.heap ?? new SlotHeap(capacity + 1, arrivals);
  }
}

function refuseAsNumber(priority: unknown): void {
  if (typeof priority === 'number') checkPriority(priority);
  throw new TypeError(`priority ${show(priority)} is not a number; other priorities need the option compare`);
}
