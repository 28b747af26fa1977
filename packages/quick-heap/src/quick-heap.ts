import type { PriorityQueue } from '@pq/core';
import { checkPriority } from '@pq/core';
import {
  addEntries,
  badOption,
  checkOptions,
  collect,
  drainOf,
  FourAryHeap,
  INSPECT,
  type InspectCall,
  inspectQueue,
  initialCapacity,
  type ItemStore,
  itemsOf,
  popEntry,
  queueOptions,
  signOf,
} from '@pq/core/internal';
import { clearLayered, copyState, INTERVAL, checkForm } from './hand-overs.js';
import type { LayeredHeap } from './layered-heap.js';
import { entriesOf, NO_ITEMS, popLastOfFront, type EngineOptions } from './state.js';
import { checkWasm } from './wasm-runtime.js';

// V8 folds a module's own constants into its code, but reads an imported name afresh at each use.
const check = checkPriority;

const OPTIONS = /* @__PURE__ */ queueOptions({ order: true, engine: false });
const DEFAULT_OPTIONS: EngineOptions = { engine: 'auto', capacity: 0 };

export interface QuickHeapOptions {
  /** How many entries to expect. The heap grows past it as needed. */
  capacity?: number | undefined;
  /** Which priority leaves first. Default: `'min'`. */
  order?: 'min' | 'max' | undefined;
  /**
   * What runs a heap that is large or busy. `'auto'`, the default, is WebAssembly where there is any. `'js'` never
   * touches WebAssembly. `'wasm'` makes the constructor throw where WebAssembly cannot be compiled; like `'auto'`, it goes
   * on in JavaScript if it cannot get WebAssembly memory.
   */
  engine?: 'auto' | 'js' | 'wasm' | undefined;
}

/**
 * A quicksort that runs only as far as the next pop needs (Navarro and Paredes, 2010).
 *
 * It starts as a 4-ary heap, and becomes a `LayeredHeap` once it is large or busy: hand-overs.ts says when.
 * Choose it for throughput; `DaryHeap` has no slow pop.
 */
export class QuickHeap<T> implements PriorityQueue<T> {
  // These are its `State`.
  /** @internal */
  small: FourAryHeap<T> = new FourAryHeap();
  /** @internal */
  layered: LayeredHeap | undefined = undefined;
  /** @internal */
  items: ItemStore<T> = NO_ITEMS;
  /** @internal */
  pushesUntilCheck: number = INTERVAL;
  /** @internal */
  checks: number = 0;
  /** @internal */
  readonly engineOptions: EngineOptions = DEFAULT_OPTIONS;
  /** Turns a priority into a key, and back. */
  private readonly sign: number = 1;

  constructor(options?: QuickHeapOptions) {
    if (options === undefined) return;
    const { capacity, order, engine = 'auto' } = checkOptions(options, OPTIONS);
    if (engine !== 'auto' && engine !== 'js' && engine !== 'wasm') {
      throw badOption('engine', engine, '"auto", "js" or "wasm"');
    }
    this.sign = signOf(order);
    this.engineOptions = { engine, capacity: initialCapacity(capacity) };
    if (engine === 'wasm') checkWasm();
  }

  /** Builds a heap of `[item, priority]` pairs. */
  static from<T>(
    entries: Iterable<readonly [item: T, priority: number]>,
    options?: QuickHeapOptions,
  ): QuickHeap<T> {
    const heap = new QuickHeap<T>(options);
    addEntries(entries, (item, priority) => heap.push(item, priority));
    return heap;
  }

  /** The number of entries. */
  get size(): number {
    return this.layered === undefined ? this.small.size : this.layered.size;
  }

  /** The same as `size`. */
  get length(): number {
    return this.size;
  }

  /** The engine that is running now. A small heap has none, and gives `'wasm'` if that was asked for, or else `'js'`. */
  get engine(): 'js' | 'wasm' {
    return this.layered?.layers.engine ?? (this.engineOptions.engine === 'wasm' ? 'wasm' : 'js');
  }

  /** Adds an item. O(log n), amortised. */
  push(item: T, priority: number): void {
    check(priority);
    // V8 does not inline this form of call. Inlined, a rare step makes the caller's loop slow to compile.
    if (--this.pushesUntilCheck < 0) checkForm.call(undefined, this);
    const { layered } = this;
    const key = priority * this.sign;
    if (layered === undefined) this.small.push(item, key);
    else if (layered.push(this.items.add(item), key)) this.pushesUntilCheck = 0;
  }

  /** Removes and returns the first item. O(log n) expected and amortised; a single pop can take O(n). */
  pop(): T | undefined {
    const { layered } = this;
    if (layered === undefined) return this.small.size === 0 ? undefined : this.small.pop();
    if (layered.count > 1) return this.items.take(layered.codes[--layered.count]);
    return popLastOfFront.call(undefined, layered, this.items) as T | undefined;
  }

  /** The item that `pop` would return. O(1). */
  peek(): T | undefined {
    const { layered } = this;
    if (layered === undefined) return this.small.items[0];
    return layered.count === 0 ? undefined : this.items.get(layered.codes[layered.count - 1]);
  }

  /** The priority of the item that `pop` would return. O(1). */
  peekPriority(): number | undefined {
    const { layered } = this;
    if (layered === undefined) {
      if (this.small.size > 0) return this.small.keys[0] * this.sign;
    } else if (layered.count > 0) return layered.keys[layered.count - 1] * this.sign;
    // With a literal `undefined` here, V8 would box every result. A call that has never run, it compiles away.
    return this.peek() as undefined;
  }

  /** Pops an item at each step of the iteration, until the heap is empty. The loop may push more. */
  drain(): IterableIterator<T> {
    return drainOf(this);
  }

  /** The items in the order that they would leave, as `clone` pops them. The heap keeps them. O(n log n). */
  toSorted(): T[] {
    return this.firstOfCopy(this.size, (copy) => copy.pop() as T);
  }

  /**
   * Each item with its priority, in that order. `from` takes these back, given the same options.
   * In JSON, an infinite priority is the text `"Infinity"` or `"-Infinity"`. O(n log n).
   */
  toJSON(): [item: T, priority: number][] {
    return this.firstOfCopy(this.size, popEntry);
  }

  /**
   * A heap of its own with the same options and items, which pops in the same order. O(n).
   * Only if either is later moved to other WebAssembly memory may their equal priorities leave differently.
   */
  clone(): QuickHeap<T> {
    return this.duplicate();
  }

  /** Removes every entry. It keeps storage for about 4096, or a shared WebAssembly instance, and gives back the rest. */
  clear(): void {
    const { layered } = this;
    if (layered === undefined) this.small.clear();
    else clearLayered(this, layered);
  }

  /** Every item with its priority, in no particular order, as they were at the loop's first step. O(n). */
  *entries(): IterableIterator<[item: T, priority: number]> {
    for (const [item, key] of entriesOf(this)) yield [item, key * this.sign];
  }

  [Symbol.iterator](): IterableIterator<T> {
    return itemsOf(this);
  }

  /** @internal */
  [INSPECT](...call: InspectCall): string {
    return inspectQueue(this, call, (count) => this.firstOfCopy(count, popEntry));
  }

  /** The reads do not call `clone`, which a user's subclass may have built on them. */
  private duplicate(): QuickHeap<T> {
    const copy = new QuickHeap<T>();
    Object.assign(copy, { sign: this.sign, engineOptions: this.engineOptions });
    copyState(this, copy);
    return copy;
  }

  private firstOfCopy<R>(count: number, take: (copy: QuickHeap<T>) => R): R[] {
    const copy = this.duplicate();
    try {
      return collect(count, () => take(copy));
    } finally {
      copy.layered?.layers.release();
    }
  }
}
