import { NONE } from '@pq/core/internal';
import { KeyIndex } from './key-index.js';
import { type OptionsFor, TrackedHeap } from './tracked-heap.js';

export type KeyedHeapOptions<P = number> = OptionsFor<P>;

/**
 * A map from key to priority that pops the key of the smallest. Keys are told apart as a `Map` does.
 * A priority is a number, or with `compare` a value of any type `P`.
 *
 * Invariant: that of `SlotHeap`, and `slots` leads from each key to the slot that holds it.
 * Choose it when each item is in the queue at most once, and you would rather not keep handles.
 * Keys that are 32-bit integers are the fastest. Each further 2^20 keys that are objects add a step to a look-up.
 */
export class KeyedHeap<K, P = number> extends TrackedHeap<K, P> {
  private slots: KeyIndex = new KeyIndex();

  /** Builds a heap of `[key, priority]` pairs. A key's last pair counts. O(n), expected. */
  static from<K>(
    entries: Iterable<readonly [key: K, priority: number]>,
    options?: KeyedHeapOptions,
  ): KeyedHeap<K>;
  static from<K, P>(
    entries: Iterable<readonly [key: K, priority: P]>,
    options: KeyedHeapOptions<P>,
  ): KeyedHeap<K, P>;
  static from<K>(entries: Iterable<readonly [K, number]>, options?: KeyedHeapOptions): KeyedHeap<K> {
    return new KeyedHeap<K>(options).loadEntries(entries);
  }

  /** Adds a key, or raises or lowers its priority. O(log n) at worst, beside an amortised O(1) look-up. */
  set(key: K, priority: P): this {
    const slot = this.slots.find(key);
    if (slot === NONE) this.slots.add(key, this.addEntry(key, priority));
    else this.updateEntry(slot, priority);
    return this;
  }

  /** The key's priority, or `undefined` if it is not there. O(1), expected. */
  get(key: K): P | undefined {
    this.trackRead();
    const slot = this.slots.find(key);
    return slot === NONE ? undefined : this.priorityAt(slot);
  }

  /** Whether the key is there. O(1), expected. */
  has(key: K): boolean {
    this.trackRead();
    return this.slots.find(key) !== NONE;
  }

  /** Removes a key, and says whether it was there. O(log n) at worst, beside an amortised O(1) look-up. */
  delete(key: K): boolean {
    const slot = this.slots.find(key);
    if (slot !== NONE) this.take(slot);
    return slot !== NONE;
  }

  /** Removes every key. It keeps storage for up to 4096, and gives back any more. */
  override clear(): void {
    super.clear();
    this.slots = new KeyIndex();
  }

  /** A heap of its own with the same options, which pops in the same order. O(n), expected. */
  clone(): KeyedHeap<K, P> {
    return this.copyAs<KeyedHeap<K, P>>(KeyedHeap as never);
  }

  protected override take(slot: number): K {
    const key = super.take(slot);
    this.slots.remove(key);
    return key;
  }

  protected override slotToLoad(key: K): number {
    let slot = this.slots.find(key);
    if (slot === NONE) this.slots.add(key, (slot = this.table.add(key)));
    return slot;
  }
}
