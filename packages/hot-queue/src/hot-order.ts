import { BucketLevels, type Layout, type SlotOrder } from '@pq/buckets/internal';
import type { AddressableQueue, QueueSpec } from '@pq/core';
import { MAX_SLOTS, NONE } from '@pq/core/internal';
import { ActiveBucket } from './active-bucket.js';
import { activeLimitFor, fittedLayout, observe } from './tuning.js';

/** A bottom-level bucket with more entries than this is a sign that the buckets are too wide. */
const CROWDED = 6;

export interface HotSettings {
  /** The number of levels, from 1 to 8, sized as in the paper. Default: the tuned setting, one level of narrow buckets. */
  levels?: number | undefined;
  /** The most entries in an active bucket before it is expanded: the paper's t. */
  activeLimit?: number | undefined;
  /** The heap on top: any addressable spec. Default: a 4-ary heap. */
  heap?: QueueSpec | undefined;
}

/**
 * The hot queue itself, over slot numbers (Cherkassky, Goldberg and Silverstein, 1999): multi-level buckets
 * that do not expand a sparse bucket, but make it *active*, and order its few entries in a list or a heap.
 *
 * Invariant: the active bucket holds the keys from the buckets' position up to `activeEnd`, and at most t of
 * them unless it is at the bottom level; the buckets keep their own invariant for the rest.
 */
export class HotOrder extends BucketLevels implements SlotOrder {
  private readonly active: ActiveBucket;
  /** The key at which the active bucket ends, or 0 if there is none. */
  private activeEnd: number = 0;
  /** What `first` has found, until the next change: a pop after a peek need not search again. Otherwise 0. */
  private found: number = 0;
  private activeAtBottom: boolean = false;
  private activeLimit: number = 0;
  /** Whether every key is whole, so that the priorities in a bottom-level bucket are equal. */
  private wholeKeys: boolean = true;
  /** How many entries have missed the buckets or crowded one, since these were last fitted. */
  private strain: number = 0;

  constructor(
    layout: Layout,
    private readonly settings: HotSettings = {},
  ) {
    super(layout);
    const { heap } = settings;
    this.active = new ActiveBucket(
      heap && ((): AddressableQueue<number> => heap.create() as AddressableQueue<number>),
    );
    this.restart(layout, 0);
    // The paper's levels can be vast. With the first top-level bucket active, a small queue never touches them.
    if (settings.levels !== undefined) this.activeEnd = this.lowerEnd;
  }

  // `insert` and `pop` spell their usual case out: a bottom-level bucket, and none active. Through the shared
  // methods they are too long to be inlined, and Dijkstra's algorithm takes a fifth longer.

  insert(slot: number, priority: number): void {
    this.found = 0;
    const key = this.keyOf(priority) - this.position;
    const bucket = key | 0;
    const usual = key >= this.cursor && key < this.bottomSize && this.activeEnd === 0;
    if (!usual || (this.wholeKeys && bucket !== key)) return this.insertAnywhere(slot, priority);
    const { heads, previous, occupancy } = this;
    const first = heads[bucket];
    heads[bucket] = slot;
    this.priorities[slot] = priority;
    this.next[slot] = first;
    previous[first] = slot;
    previous[slot] = ~bucket;
    occupancy.words[bucket >> 5] |= 1 << bucket;
    occupancy.summary[bucket >> 10] |= 1 << (bucket >> 5);
    this.count++;
  }

  pop(): number {
    const { found } = this;
    this.found = 0;
    if (found !== 0) return this.popAnywhere(found);
    const { words, summary } = this.occupancy;
    let index = this.cursor >> 5;
    let word = words[index];
    if (word === 0) word = words[++index];
    const bucket = (index << 5) | (31 - Math.clz32(word & (~word + 1)));
    if (word === 0 || bucket >= this.bottomSize || this.activeEnd !== 0) return this.popAnywhere();
    const slot = this.heads[bucket];
    const after = this.next[slot];
    this.cursor = bucket;
    if (!this.wholeKeys && after !== 0) return this.popAmongFew(slot);
    if (this.outliers.size > 0 && this.outliers.keys[0] < this.priorities[slot]) return this.popAnywhere();
    this.heads[bucket] = after;
    this.previous[after] = ~bucket;
    words[index] = word ^= +(after === 0) << bucket;
    summary[index >> 5] ^= +(word === 0) << index;
    this.count--;
    return slot;
  }

  update(slot: number, priority: number): void {
    this.found = 0;
    if (this.isHeld(slot) && this.isActive(this.keyOf(priority))) {
      this.assign(slot, priority);
      this.active.update(slot, priority);
    } else {
      this.remove(slot);
      this.insert(slot, priority);
    }
  }

  remove(slot: number): void {
    this.found = 0;
    if (this.isHeld(slot)) this.active.remove(slot);
    else this.unlink(slot);
  }

  first(): number {
    return (this.found = this.search());
  }

  private search(): number {
    const { active } = this;
    while (active.size === 0) {
      if (this.count === 0) return this.earlierOutlierOr(NONE);
      const bucket = this.firstBucket();
      const slot = this.heads[bucket];
      // The head of a bucket is its first entry if all are equal, or if it is alone.
      if ((this.wholeKeys && bucket < this.bottomSize) || this.next[slot] === NONE)
        return this.earlierOutlierOr(slot);
      this.open(bucket);
    }
    return this.earlierOutlierOr(active.first());
  }

  /** Drops every entry, and lays the buckets out from `priority` on. It keeps its arrays, and the priorities in them. */
  restart(layout: Layout, priority: number): void {
    this.takeAll(this.active.takeAll());
    this.reshape(layout, priority);
    this.activeLimit =
      this.settings.activeLimit ?? activeLimitFor(layout, this.settings.levels === undefined);
    this.activeEnd = this.strain = this.found = 0;
    // In a wide bucket, a tiny priority's key could round to a whole 0.
    this.wholeKeys = layout.width <= 1;
  }

  private insertAnywhere(slot: number, priority: number): void {
    const key = this.assign(slot, priority);
    if (this.isActive(key)) this.insertActive(slot);
    else if (!this.file(slot, key)) this.addStrain(1);
  }

  /** Pops from the bottom-level bucket that `slot` heads. Among two or three, a look at each beats activating it. */
  private popAmongFew(slot: number): number {
    const { next, priorities } = this;
    const second = next[slot];
    const third = next[second];
    if (third !== 0) {
      if (next[third] !== 0) return this.popAnywhere();
      if (priorities[third] < priorities[slot]) slot = third;
    }
    if (priorities[second] < priorities[slot]) slot = second;
    if (this.earlierOutlierOr(slot) !== slot) return this.popAnywhere();
    this.unlink(slot);
    return slot;
  }

  private popAnywhere(found: number = NONE): number {
    const { active } = this;
    const slot = found || this.search();
    if (slot === NONE) return NONE;
    if (active.size === 0) {
      this.activeEnd = 0;
      this.removeFirst(slot);
    } else if (this.isHeld(slot)) {
      active.removeFirst();
    } else {
      this.unlink(slot);
    }
    return slot;
  }

  /** Records a slot's priority, and returns its key. */
  private assign(slot: number, priority: number): number {
    const key = this.keyOf(priority);
    this.priorities[slot] = priority;
    if (this.wholeKeys && key !== Math.floor(key)) this.wholeKeys = false;
    return key;
  }

  private isActive(key: number): boolean {
    return key < this.activeEnd && key >= this.position;
  }

  private insertActive(slot: number): void {
    const { active } = this;
    this.hold(slot);
    active.add(slot, this.priorities[slot]);
    if (this.activeAtBottom) {
      if (active.size > CROWDED) this.addStrain(1);
    } else if (active.size > this.activeLimit) {
      this.activeEnd = 0;
      this.fileAll(active.takeAll());
    }
  }

  /** Expands the first bucket, or makes it active. */
  private open(bucket: number): void {
    const { active } = this;
    const atBottom = bucket < this.bottomSize;
    const limit = atBottom ? MAX_SLOTS : this.activeLimit;
    let count = this.countPast(limit, bucket);

    this.activeEnd = 0;
    if (count > limit) return this.expand(bucket);
    if (atBottom && count > CROWDED && this.addStrain(count)) return;
    this.enter(bucket);
    this.activeEnd = this.endOf(bucket);
    this.activeAtBottom = atBottom;
    active.open(count);
    for (; count > 0; count--) {
      const slot = this.shift(bucket);
      this.hold(slot);
      active.add(slot, this.priorities[slot]);
    }
  }

  /**
   * A bucket's entries, counted to one past `limit` at most. Inside `open`, a long count has V8 compile the loop before
   * the lines after it have ever run, and each later call then falls out of that code.
   */
  private countPast(limit: number, bucket: number): number {
    let count = 0;
    for (let slot = this.heads[bucket]; slot !== NONE && count <= limit; slot = this.next[slot]) count++;
    return count;
  }

  private fileAll(slots: number[]): void {
    for (const slot of slots) this.file(slot, this.assign(slot, this.priorities[slot]));
  }

  /** Refits the buckets once enough work has been lost to pay for it, and says whether it did. */
  private addStrain(amount: number): boolean {
    const { active } = this;
    this.strain += amount;
    if (this.strain < 64 + (this.count + this.outliers.size + active.size) / 2) return false;
    this.refit();
    return true;
  }

  /** Lays the buckets out for the entries that are queued now, in O(n). This is what mends a wrong hint. */
  private refit(): void {
    const slots = this.takeAll(this.active.takeAll());
    const workload = observe(slots, this.priorities);
    this.restart(fittedLayout(this.settings.levels ?? 1, workload), workload.lowest);
    this.fileAll(slots);
    // If these entries crowd a bucket even now, another refit would not help them.
    this.strain = -slots.length;
  }
}
