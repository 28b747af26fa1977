import { type FourAryHeap, nextCapacity, queueFull } from '@pq/core/internal';
import { InsertionHeap } from './insertion-heap.js';
import { MergeGroups } from './merge-groups.js';
import type { Shape } from './options.js';
import { type PagePool, Sequence } from './page-pool.js';
import type { Entries } from './sort.js';

const MAX_SIZE = 2 ** 28;

/**
 * Reads what the owner keeps for the codes in some cells, which are about to be popped. Cache misses overlap in one
 * tight loop, where each pop would wait for its own. The result only keeps the compiler from dropping the reads.
 */
type Prefetch = (codes: Int32Array, start: number, end: number) => number;

/**
 * The sequence heap behind all three queues. It orders 32-bit codes by key; its owner knows what they stand for.
 *
 * Invariant: the insertion heap's bound is the last key of the deletion buffer. So the smallest entry is at the top
 * of the one or at the start of the other.
 */
export class CodeHeap {
  size: number = 0;
  readonly newest: InsertionHeap = new InsertionHeap();
  private readonly ordered: FourAryHeap<number> = this.newest.ordered;
  readonly sorted: MergeGroups;
  private readonly pool: PagePool;
  private readonly front: Sequence;

  constructor(
    readonly shape: Shape,
    private readonly prefetch?: Prefetch,
  ) {
    this.sorted = new MergeGroups(shape);
    this.pool = this.sorted.pool;
    this.front = this.sorted.front;
  }

  /** Does every step of an insertion that can fail. O(log n), amortised. */
  makeRoom(): void {
    if (this.size === MAX_SIZE) throw queueFull(MAX_SIZE);
    if (this.ordered.size === this.newest.waiting) this.growOrFlush();
  }

  /** Adds an entry, after `makeRoom`. */
  insert(key: number, code: number): void {
    this.newest.insert(key, code);
    this.size++;
  }

  /** The smallest key. This, `topCode` and `pop` need an entry. */
  topKey(): number {
    return this.topIsNew() ? this.ordered.keys[0] : this.pool.keys[this.front.at];
  }

  topCode(): number {
    return this.topIsNew() ? (this.ordered.items[0] as number) : this.pool.codes[this.front.at];
  }

  /** Removes the smallest entry, and returns its code. It cannot fail. O(log n), amortised. */
  pop(): number {
    this.size--;
    if (this.topIsNew()) return this.ordered.pop();
    const { front } = this;
    const code = this.pool.codes[front.at];
    if (++front.at === front.stop) this.refill();
    return code;
  }

  *entries(): IterableIterator<[code: number, key: number]> {
    const { newest, pool } = this;
    yield* newest.entries();
    for (const sequence of this.sorted.sequences()) {
      for (const cell of pool.cells(sequence)) yield [pool.codes[cell], pool.keys[cell]];
    }
  }

  /** A copy of every entry, in no particular order. */
  copy(): Entries {
    const copy = { keys: new Float64Array(this.size), codes: new Int32Array(this.size) };
    let at = 0;
    for (const [code, key] of this.entries()) {
      copy.codes[at] = code;
      copy.keys[at++] = key;
    }
    return copy;
  }

  private topIsNew(): boolean {
    const { ordered, front } = this;
    return ordered.size > 0 && (front.at === front.stop || ordered.keys[0] < this.pool.keys[front.at]);
  }

  private growOrFlush(): void {
    const { newest, pool, sorted } = this;
    const { bufferSize } = this.shape;
    if (newest.keys.length < bufferSize) return newest.grow(nextCapacity(newest.keys.length, bufferSize));
    sorted.reserve();
    const start = pool.allocate();
    newest.emptyInto(pool, start);
    sorted.add(new Sequence(start, start + bufferSize));
    this.updateBound();
  }

  private refill(): void {
    this.sorted.refill();
    this.prefetch?.(this.pool.codes, this.front.at, this.front.stop);
    this.updateBound();
  }

  updateBound(): void {
    this.newest.setBound(this.front.length > 0 ? this.pool.keys[this.front.stop - 1] : NaN);
  }
}
