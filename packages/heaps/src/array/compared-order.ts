import { changedInCallback, checkResult, type Comparator, SlotHeap, type TieBreak } from '@pq/core/internal';
import { type Arrivals, tick } from './arrivals.js';

/**
 * Keeps a `SlotHeap` in the order of a user's comparator. Every key is 0, so each comparison comes here as a tie.
 *
 * If the comparator throws, its error is kept and all further pairs count as equal, which ends the sift. A sift moves
 * entries along one path only, so it is undone with no comparison. Then the error is thrown again.
 */
export class ComparedOrder<P> implements TieBreak {
  declare readonly heap: SlotHeap;
  /** By slot. Slots count from 1, and come into use in order. */
  readonly priorities: (P | undefined)[] = [undefined];
  /** Sealed, so that reactive state does not watch it. */
  private readonly call: { running: boolean; failed: boolean; error: unknown } = Object.seal({
    running: false,
    failed: false,
    error: undefined,
  });

  constructor(
    length: number,
    readonly compare: Comparator<P>,
    private readonly sign: number,
    private readonly arrivals: Arrivals | undefined,
  ) {
    this.heap = new SlotHeap(length, this);
  }

  precedes(a: number, b: number): boolean {
    const { call, priorities, compare } = this;
    if (call.failed) return false;
    call.running = true;
    try {
      const order = checkResult(compare(priorities[a] as P, priorities[b] as P));
      return order ? order * this.sign < 0 : this.arrivals?.precedes(a, b) === true;
    } catch (error) {
      call.failed = true;
      call.error = error;
      return false;
    } finally {
      call.running = false;
    }
  }

  /** Throws if the caller is the comparator. */
  checkIdle(): void {
    if (this.call.running) throw changedInCallback();
  }

  insert(slot: number, priority: P): void {
    const { heap } = this;
    this.record(slot, priority, tick());
    // A first priority meets no other, and one that the comparator refuses would make every later push fail.
    if (heap.size === 0) this.precedes(slot, slot);
    heap.insert(slot, 0);
    if (!this.call.failed) return;
    this.siftBack(slot, --heap.size);
    this.priorities[slot] = undefined;
    this.rethrow();
  }

  update(slot: number, priority: P): void {
    const origin = this.heap.positions[slot];
    const oldPriority = this.priorities[slot];
    const oldArrival = this.arrivals?.times[slot] ?? 0;
    this.record(slot, priority, tick());
    this.heap.update(slot, 0);
    if (!this.call.failed) return;
    this.siftBack(slot, origin);
    this.record(slot, oldPriority, oldArrival);
    this.rethrow();
  }

  remove(slot: number): void {
    const { heap } = this;
    const origin = heap.positions[slot];
    const filler = heap.slots[heap.size - 1];
    heap.remove(slot);
    if (this.call.failed) {
      this.siftBack(filler, origin);
      heap.place(heap.size++, filler, 0);
      heap.place(origin, slot, 0);
      this.rethrow();
    }
    this.priorities[slot] = undefined;
  }

  /** Throws what the comparator threw, if it did. */
  rethrow(): void {
    const { call } = this;
    const { failed, error } = call;
    call.failed = false;
    call.error = undefined;
    if (failed) throw error;
  }

  private record(slot: number, priority: P | undefined, arrival: number): void {
    this.priorities[slot] = priority;
    if (this.arrivals !== undefined) this.arrivals.times[slot] = arrival;
  }

  /** Undoes the sift that took `slot` from the position `origin`: the first loop if it sank, the second if it rose. */
  private siftBack(slot: number, origin: number): void {
    const { heap } = this;
    let at = heap.positions[slot];
    for (; at > origin; at = (at - 1) >> 2) heap.place(at, heap.slots[(at - 1) >> 2], 0);
    for (let to = origin; to >= at; to = (to - 1) >> 2) {
      const displaced = heap.slots[to];
      heap.place(to, slot, 0);
      slot = displaced;
    }
  }
}
