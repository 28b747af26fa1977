import { queueFull } from '@pq/core/internal';
import type { Layers } from './layers.js';
import * as layout from './layout.js';

// V8 folds a module's own constants into its code, but reads an imported name afresh at each use.
const { BUFFER, FRONT, MAX_SIZE } = layout;

/** Pushes from one `makeRoom` to the next. In between, a push need not check for room. */
const STRIDE = 32;

/** Insertions may shift this many of the front's entries, about the cost of a refill, before it is cut short. */
const MAX_SHIFTS = 96;

/** How many entries a front keeps when it is cut short. One that is less than twice as long is left alone. */
const SHORT_FRONT = 6;

/**
 * The state of a large or busy `QuickHeap`: a quicksort that runs only as far as the next pop needs.
 *
 * The smallest few entries stand sorted in the front. The others lie in unsorted layers between pivots, or wait
 * in the inbox to be dealt to them. When the front runs out, the lowest layer is split until it is small enough
 * to become the next front. It holds codes, not items: the pool keeps it alive for a while, and must keep no item.
 *
 * Invariant: keys[count − 1] <= … <= keys[0] <= bound <= every other key, and count > 0 unless the heap is empty.
 */
export class LayeredHeap {
  layers!: Layers;
  /** The buffer of `layers`: the front, then the inbox. */
  keys!: Float64Array;
  codes!: Int32Array;
  /** How many entries the front holds. */
  count: number = 0;
  /** How many entries have gone to the layers since the last `clear`. */
  dealt: number = 0;
  private bound: number = Infinity;
  private inboxEnd: number = FRONT;
  /** How many entries the layers hold. */
  private layered: number = 0;
  /** Shifts left until the front is cut short. */
  private shiftsLeft: number = MAX_SHIFTS;

  /** `successor` gives the layers that carry on when the present ones cannot hold `size` entries. */
  constructor(
    layers: Layers,
    private readonly successor: (size: number) => Layers,
  ) {
    this.use(layers);
  }

  get size(): number {
    return this.count + this.inboxEnd - FRONT + this.layered;
  }

  /** Returns whether `makeRoom` is due sooner than it said. */
  push(code: number, key: number): boolean {
    const place = this.inboxEnd;
    this.keys[place] = key;
    this.codes[place] = code;
    if (key <= this.bound) return this.joinFront();
    this.inboxEnd = place + 1;
    return false;
  }

  /** Makes room for the next pushes, whether they go to the front or to the inbox, and returns for how many. */
  makeRoom(): number {
    const { count, size } = this;
    if (size === MAX_SIZE) throw queueFull(MAX_SIZE);
    const tooLong = count + STRIDE > FRONT || (this.shiftsLeft < 0 && count > 2 * SHORT_FRONT);
    const excess = tooLong ? count - SHORT_FRONT : 0;
    if (this.inboxEnd + excess + STRIDE > BUFFER) this.flush();
    if (tooLong) this.spill(excess);
    if (tooLong || this.shiftsLeft < 0) this.shiftsLeft = MAX_SHIFTS;
    return Math.min(STRIDE, MAX_SIZE - size);
  }

  /** Replaces the front, whose last entry is leaving. */
  refill(): void {
    this.flush();
    const { layers } = this;
    this.count = layers.refill();
    this.layered -= this.count;
    this.bound = layers.bound;
    this.shiftsLeft = MAX_SHIFTS;
  }

  /** Starts afresh, on layers that have been emptied. */
  clear(): void {
    this.count = this.layered = this.dealt = 0;
    this.bound = Infinity;
    this.inboxEnd = FRONT;
  }

  /** Fills an empty heap with so many keys, of which the first is the smallest. Without `codes`, the i-th has the code ~i. */
  load(keys: number[], size: number, codes: number[] | undefined): void {
    this.reserve(size);
    this.layers.lower((this.bound = this.keys[0] = keys[0]));
    this.codes[0] = codes ? codes[0] : ~0;
    this.count = 1;
    for (let at = 1; at < size; this.flush()) {
      const { keys: toKeys, codes: toCodes } = this;
      let place = FRONT;
      for (; place < BUFFER && at < size; place++, at++) {
        toKeys[place] = keys[at];
        toCodes[place] = codes ? codes[at] : ~at;
      }
      this.inboxEnd = place;
    }
  }

  /** Hands every entry to other layers, in which they all lie in one. */
  moveTo(layers: Layers): void {
    this.fill(layers);
    this.layers.release();
    this.use(layers);
  }

  /** A heap of its own, on `twin`: an exact copy of the layers. Without one, its ties may leave in another order. */
  clone(twin: Layers | undefined): LayeredHeap {
    const layers = twin ?? this.successor(this.size);
    if (twin === undefined) this.fill(layers);
    const clone: LayeredHeap = Object.assign(new LayeredHeap(layers, this.successor), this);
    clone.use(layers);
    return clone;
  }

  private fill(layers: Layers): void {
    layers.reserve(this.size);
    const [keys, codes] = this.copy();
    const { layered } = this;
    layers.lower(this.bound);
    for (let at = 0; at < layered; at += BUFFER - FRONT) {
      const end = Math.min(at + BUFFER - FRONT, layered);
      layers.keys.set(keys.subarray(at, end), FRONT);
      layers.codes.set(codes.subarray(at, end), FRONT);
      layers.distribute(end - at);
    }
    layers.keys.set(this.keys);
    layers.codes.set(this.codes);
  }

  /** Every key and code: those of the layers, then the front, then the inbox. */
  copy(): [keys: Float64Array, codes: Int32Array] {
    const { size } = this;
    const keys = new Float64Array(size);
    const codes = new Int32Array(size);
    this.layers.copyTo(keys, codes);
    for (let to = this.layered, from = 0; to < size; to++, from++) {
      if (from === this.count) from = FRONT;
      keys[to] = this.keys[from];
      codes[to] = this.codes[from];
    }
    return [keys, codes];
  }

  private use(layers: Layers): void {
    this.layers = layers;
    this.keys = layers.keys;
    this.codes = layers.codes;
    layers.reader = this;
  }

  /** Moves the entry just past the inbox to its place in the front. */
  private joinFront(): boolean {
    const { keys, codes, inboxEnd } = this;
    const key = keys[inboxEnd];
    const count = this.count++;
    let place = count;
    for (; place > 0; place--) {
      const before = place - 1;
      const other = keys[before];
      if (other >= key) break;
      keys[place] = other;
      codes[place] = codes[before];
    }
    keys[place] = key;
    codes[place] = codes[inboxEnd];
    return (this.shiftsLeft += place - count) < 0;
  }

  /** Moves the front's largest entries to the inbox. */
  private spill(excess: number): void {
    this.reserve(this.layered);
    const { keys, codes, inboxEnd } = this;
    this.bound = keys[excess - 1];
    this.layers.lower(this.bound);
    for (let at = 0; at < excess; at++) {
      keys[inboxEnd + at] = keys[at];
      codes[inboxEnd + at] = codes[at];
    }
    for (let at = 0; at < SHORT_FRONT; at++) {
      keys[at] = keys[excess + at];
      codes[at] = codes[excess + at];
    }
    this.inboxEnd += excess;
    this.count = SHORT_FRONT;
  }

  /** Deals the inbox to the layers. */
  private flush(): void {
    const waiting = this.inboxEnd - FRONT;
    this.reserve(this.layered + waiting);
    if (waiting > 0) this.layers.distribute(waiting);
    this.layered += waiting;
    if (this.dealt < MAX_SIZE) this.dealt += waiting;
    this.inboxEnd = FRONT;
  }

  /** Sees that the layers can work on `size` entries. Nothing else allocates, and a failure here changes nothing. */
  private reserve(size: number): void {
    if (!this.layers.reserve(size)) this.moveTo(this.successor(this.size));
  }
}
