import { IndexedHeap } from '@pq/heaps';
import type { Process } from '../processes/process.js';
import { byTurn, type Claim } from './claim.js';

/**
 * The holders that can be preempted: the worst priority first, and the newest among equals.
 *
 * Invariant: `total` is the units in the heap, and `offered` those of a priority worse than `bar`.
 * A search costs O(log n) for each holder that it looks at. The two sums keep one that failed from being repeated.
 */
export class Victims {
  private readonly heap: IndexedHeap<Claim, Claim> = new IndexedHeap({ compare: (a, b) => byTurn(b, a) });
  private total: number = 0;
  private offered: number = 0;
  private bar: number = Infinity;
  /** A process never preempts itself, so its own claims stay out of the heap until another process searches. */
  private searcher: Process | undefined = undefined;
  private readonly spared: Set<Claim> = new Set();

  add(holder: Claim): void {
    holder.place = this.heap.push(holder, holder);
    this.tally(holder, holder.units);
  }

  remove(holder: Claim): void {
    if (holder.place === undefined) return void this.spared.delete(holder);
    this.heap.remove(holder.place);
    holder.place = undefined;
    this.tally(holder, -holder.units);
  }

  /** Removes and gives the holders that must go to free `units` for `claim`; none, if all that may go are too few. */
  take({ rank, process }: Claim, units: number): Claim[] {
    if (process !== this.searcher && this.spared.size > 0) {
      for (const holder of this.spared) this.add(holder);
      this.spared.clear();
    }
    this.searcher = process;
    const victims: Claim[] = [];
    if (units > (rank >= this.bar ? this.offered : this.total)) return victims;
    for (let worst; (worst = this.heap.peek()) !== undefined && worst.rank > rank;) {
      this.remove(worst);
      if (worst.process === process) this.spared.add(worst);
      else if (!worst.process?.done && victims.push(worst) && (units -= worst.units) <= 0) return victims;
    }
    this.bar = rank;
    this.offered = 0;
    for (const holder of victims) this.add(holder);
    return [];
  }

  private tally(holder: Claim, units: number): void {
    this.total += units;
    if (holder.rank > this.bar) this.offered += units;
  }
}
