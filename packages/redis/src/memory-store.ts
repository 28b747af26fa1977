import { Heap, KeyedHeap } from '@pq/heaps';
import type { Delivery, NewRow, Return, Row, Store, TakenRow } from './store.js';

interface Kept extends TakenRow {
  /** Its place among equal scores. */
  turn: number;
  holder: string | undefined;
}

/** The holder of a delayed entry. */
const NOBODY = '';

const byPlace = (a: Kept, b: Kept): number => (a.score === b.score ? a.turn - b.turn : a.score - b.score);

/**
 * Entries in this process. It does what server/script.ts does on Redis.
 *
 * Invariant: each of `entries` is in `waiting` or in `leased`. `waiting` may also hold records that `entries` has
 * dropped or replaced. They are skipped at the top, and swept out when they are the majority.
 */
export class MemoryStore implements Store {
  readonly answers: number = 0;
  private readonly entries: Map<string, Kept> = new Map();
  private waiting: Heap<Kept> = new Heap(byPlace);
  /** By the time at which the lease or the delay ends. */
  private readonly leased: KeyedHeap<Kept> = new KeyedHeap();
  private turns: number = 0;
  private ring: (() => void) | undefined;

  async push(rows: NewRow[]): Promise<void> {
    for (const row of rows) if (!this.entries.has(row.id)) this.add(row, row.score, 0, row.delay);
  }

  async pop(count: number): Promise<Delivery<Row>> {
    return this.deliver(count, ({ id }) => this.entries.delete(id));
  }

  async take(count: number, holder: string, milliseconds: number): Promise<Delivery<TakenRow>> {
    const end = performance.now() + milliseconds;
    return this.deliver(count, (entry) => {
      entry.holder = holder;
      entry.attempt++;
      this.leased.set(entry, end);
    });
  }

  async peek(): Promise<Row | undefined> {
    this.reclaim();
    return this.first();
  }

  async size(): Promise<number> {
    this.reclaim();
    return this.count;
  }

  async clear(): Promise<void> {
    for (const part of [this.entries, this.waiting, this.leased]) part.clear();
  }

  async update(id: string, score: number): Promise<boolean> {
    const entry = this.withdraw(id, undefined);
    if (entry) this.add(entry, score, entry.attempt);
    return entry !== undefined;
  }

  async remove(id: string): Promise<boolean> {
    return this.withdraw(id, undefined) !== undefined;
  }

  async ack(id: string, holder: string): Promise<boolean> {
    return this.withdraw(id, holder) !== undefined;
  }

  async release(id: string, holder: string, { delay, score }: Return): Promise<boolean> {
    const entry = score === undefined ? this.find(id, holder) : this.withdraw(id, holder);
    if (entry === undefined) return false;
    if (score === undefined) this.enqueue(entry, delay);
    else this.add(entry, score, entry.attempt, delay);
    return true;
  }

  async extend(id: string, holder: string, milliseconds: number): Promise<boolean> {
    const entry = this.find(id, holder);
    if (entry === undefined) return false;
    this.leased.set(entry, performance.now() + milliseconds);
    this.ring?.();
    return true;
  }

  listen(ring: () => void): void {
    if (this.ring === undefined) ring();
    this.ring = ring;
  }

  async close(): Promise<void> {}

  abandon(): void {}

  private get count(): number {
    return this.entries.size - this.leased.size;
  }

  private isCurrent(entry: Kept): boolean {
    return this.entries.get(entry.id) === entry;
  }

  private add({ id, data }: Row, score: number, attempt: number, delay?: number): void {
    const entry: Kept = { id, score, data, attempt, turn: this.turns++, holder: undefined };
    this.entries.set(id, entry);
    this.enqueue(entry, delay);
  }

  /** Makes an entry wait, whether it is new or leased: at once, or after a delay. */
  private enqueue(entry: Kept, delay: number = 0): void {
    entry.holder = delay > 0 ? NOBODY : undefined;
    if (delay > 0) {
      if (this.leased.set(entry, performance.now() + delay).peek() === entry) this.ring?.();
    } else {
      this.leased.delete(entry);
      this.waiting.push(entry);
      if (this.count === 1) this.ring?.();
    }
  }

  private reclaim(): void {
    while (this.leased.size > 0 && this.untilNextEnd() <= 0) this.enqueue(this.leased.peek() as Kept);
  }

  private untilNextEnd(): number {
    return (this.leased.peekPriority() ?? Infinity) - performance.now();
  }

  /** The entry, if `holder` has it. One that waits has no holder. */
  private find(id: string, holder: string | undefined): Kept | undefined {
    this.reclaim();
    const entry = this.entries.get(id);
    return entry?.holder === holder ? entry : undefined;
  }

  private withdraw(id: string, holder: string | undefined): Kept | undefined {
    const entry = this.find(id, holder);
    if (entry === undefined) return undefined;
    this.entries.delete(id);
    this.leased.delete(entry);
    this.sweep();
    return entry;
  }

  private sweep(): void {
    if (this.waiting.size <= 2 * this.count) return;
    const current = [...this.waiting].filter((entry) => this.isCurrent(entry));
    this.waiting = Heap.from(current, byPlace);
  }

  private first(): Kept | undefined {
    while (this.waiting.size > 0 && !this.isCurrent(this.waiting.peek() as Kept)) this.waiting.pop();
    return this.waiting.peek();
  }

  private deliver(count: number, handOver: (entry: Kept) => void): Delivery<TakenRow> {
    this.reclaim();
    const entries: TakenRow[] = [];
    while (entries.length < count && this.first()) {
      const entry = this.waiting.pop() as Kept;
      handOver(entry);
      entries.push({ ...entry });
    }
    this.sweep();
    return { entries, left: this.count, retryIn: this.untilNextEnd() };
  }
}
