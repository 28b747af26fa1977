import { changedInCallback, checkResult, type Comparator, MAX_SLOTS, queueFull } from '@pq/core/internal';
import { joined, Pile } from './pile.js';
import type { Store } from './store.js';

/** Past this many cells, the top gives all but the first few to a new pile. */
const TOP = 32;
const FIRST_FEW = 6;
/** A pile this small is sorted, and becomes the top. */
const LEAF = 24;
/** A pile this small can be split within the pop that needs it. */
const SMALL = 256;
/** Larger ones are looked over once in this many calls. */
const PERIOD = 32;
/** Past this many piles, which only falling input makes, neighbours are joined. */
const MAX_PILES = 128;
/** Fills a place that has no cell. Unlike `undefined`, it lets V8 keep an array of numbers unboxed. */
const NONE = 0 as never;

/**
 * A quickheap (Navarro and Paredes, 2010): a few sorted cells on top, and behind them unsorted piles, which are split
 * as their turn nears. The comparisons of a split do not wait for each other, as those down a binary heap do.
 *
 * Invariant: top[0 … count) falls, so the first cell is at its end, and it is empty only if the heap is. No cell comes
 * before one in the top or in a nearer pile; the nearest is the last of `piles`.
 *
 * A large pile is split a step a call, from when it has eight times the cells ahead of it. That is early enough for
 * any input, so no push or pop makes over 10,000 comparisons.
 */
export class PiledHeap<C> implements Store<C> {
  declare size: number;
  declare inCall: boolean;
  declare private top: C[];
  declare private count: number;
  /** While a cell is sorted in, the free place in the top. Otherwise TOP. */
  declare private gap: number;
  /** Among pops, a push tends to belong far back. */
  declare private hasPopped: boolean;
  declare private piles: Pile<C>[];
  declare private callsUntilCheck: number;
  declare private readonly compare: Comparator<C>;

  constructor(compare: Comparator<C>) {
    this.top = new Array(TOP + 1);
    this.piles = [];
    this.size = this.count = this.callsUntilCheck = 0;
    this.gap = TOP;
    this.inCall = this.hasPopped = false;
    this.compare = compare;
  }

  push(cell: C): void {
    if (this.inCall) throw changedInCallback();
    this.inCall = true;
    try {
      if (this.piles.length === 0 || !this.pileUp(cell, true)) this.sortIn(cell);
    } catch (error) {
      this.recover();
      throw error;
    }
    this.size++;
    this.inCall = false;
  }

  /** It never compares the cell that it removes. */
  pop(): C | undefined {
    if (this.inCall) throw changedInCallback();
    if (this.size === 0) return undefined;
    const first = this.top[this.count - 1];
    if (this.piles.length === 0 || !this.advance()) this.top[--this.count] = NONE;
    this.size--;
    this.hasPopped = true;
    return first;
  }

  peek(): C | undefined {
    return this.size === 0 ? undefined : (this.inCall ? this.wholeTop() : this.top)[this.count - 1];
  }

  replace(cell: C, ifLater: boolean): C {
    if (ifLater && !this.followsFirst(cell)) return cell;
    const first = this.pop() as C;
    try {
      this.push(cell);
    } catch (error) {
      this.top[this.count++] = first;
      this.size++;
      throw error;
    }
    return first;
  }

  /** Until it ends, it only appends to the piles that it found, so it can go back to them. */
  pushAll(cells: C[]): void {
    if (cells.length >= this.size) return this.load(this.toArray().concat(cells));
    const before = { ...this, top: this.top.slice(), piles: this.piles.slice() };
    const lengths = this.piles.map((pile) => pile.cells.length);
    try {
      for (const cell of cells) {
        if (!this.pileUp(cell, false)) this.sortIn(cell);
        this.size++;
      }
      for (let at; (at = this.duePile()) >= 0;) {
        this.piles[at] = this.piles[at].copy();
        while (!this.splitPile(at, false));
      }
    } catch (error) {
      Object.assign(this, before);
      this.piles.forEach((pile, at) => (pile.cells.length = lengths[at]));
      throw error;
    }
  }

  /** It never compares the cell that it removes, which may have changed since it was pushed. */
  remove(cell: C): boolean {
    const { top, count, piles } = this;
    let at = placeOf(cell, top);
    if (at >= 0 && at < count) {
      if (piles.length === 0 || !this.advance()) top.copyWithin(at, at + 1)[--this.count] = NONE;
      this.size--;
      return true;
    }
    for (let index = piles.length - 1; index >= 0; index--) {
      const { cells, done, candidates } = piles[index];
      if ((at = placeOf(cell, cells)) < 0) continue;
      if (at === 0 || done + candidates > 0) {
        const front = this.toArray(index);
        front.splice(placeOf(cell, front), 1);
        this.load(front, index);
        return true;
      }
      cells[at] = cells[cells.length - 1];
      cells.pop();
      try {
        this.splitAhead();
      } catch (error) {
        cells.push(cell);
        throw error;
      }
      this.size--;
      return true;
    }
    return false;
  }

  removeWhere(test: (cell: C) => unknown): void {
    const kept = this.toArray().filter((cell) => !test(cell));
    if (kept.length < this.size) this.load(kept);
  }

  rebuild(): void {
    this.load(this.toArray());
  }

  /** A new array of the cells, except those of the `skipped` farthest piles. */
  toArray(skipped: number = 0): C[] {
    return this.wholeTop().concat(...this.piles.slice(skipped).map(({ cells }) => cells));
  }

  clear(): void {
    while (this.count > 0) this.top[--this.count] = NONE;
    if (this.piles.length > 0) this.piles = [];
    this.size = this.callsUntilCheck = 0;
    this.hasPopped = false;
  }

  copy(): PiledHeap<C> {
    const copy: PiledHeap<C> = Object.assign(new PiledHeap(this.compare), this);
    copy.piles = this.piles.map((pile) => pile.copy());
    copy.recover();
    return copy;
  }

  /** Takes these cells in place of its own, or of all but the `kept` farthest piles. O(n), worst case. */
  load(cells: C[], kept: number = 0): void {
    const loaded = new PiledHeap(this.compare);
    // A pile's first cell is never compared, so a stand-in can lead it, and leave once the top is filled.
    loaded.piles = [...this.piles.slice(0, kept), new Pile([NONE as C].concat(cells))];
    loaded.size = loaded.piles.reduce((sum, pile) => sum + pile.cells.length, 0);
    loaded.refill(true);
    loaded.pop();
    Object.assign(this, loaded, { inCall: this.inCall });
  }

  /** Appends a cell to the farthest pile whose first cell it does not precede, and says whether there was one. */
  private pileUp(cell: C, mayStep: boolean): boolean {
    if (this.size === MAX_SLOTS) throw queueFull(MAX_SLOTS);
    if (mayStep && --this.callsUntilCheck < 0) this.splitAhead();
    const { piles, compare } = this;
    let low = 0;
    // The two farthest piles take most pushes. Among the rest, it is a binary search.
    for (let high = piles.length; low < high;) {
      const at = low < 2 ? low : (low + high) >> 1;
      if (precedes(cell, piles[at].cells[0], compare)) low = at + 1;
      else high = at;
    }
    return low < piles.length && piles[low].cells.push(cell) > 0;
  }

  private sortIn(cell: C): void {
    const { top, count } = this;
    this.insert(top, count > TOP / 2 && this.hasPopped ? this.leap(cell) : count, cell);
    if (++this.count > TOP) this.spill();
  }

  /** Sorts a cell into the falling run that ends at the free place `at`, behind its ties, two places at a stride. */
  private insert(run: C[], at: number, cell: C): void {
    const { compare } = this;
    for (; at > 1 && !precedes(cell, run[at - 2], compare); this.gap = at -= 2) {
      run[at] = run[at - 1];
      run[at - 1] = run[at - 2];
    }
    if (at > 0) {
      run[at] = run[at - 1];
      at -= +precedes(cell, run[at], compare) ^ 1;
    }
    run[at] = cell;
    this.gap = TOP;
  }

  /** Passes the nearer half of the top with one comparison, if the cell belongs behind it. Returns the free place. */
  private leap(cell: C): number {
    const { top, count } = this;
    if (precedes(cell, top[count >> 1], this.compare)) return count;
    for (let at = count; at > count >> 1; at--) top[at] = top[at - 1];
    return (this.gap = count >> 1);
  }

  /** It compares nothing. */
  private spill(): void {
    const { top } = this;
    const spilled = TOP + 1 - FIRST_FEW;
    const later = [top[spilled - 1]];
    for (let at = 0; at < spilled - 1; at++) later.push(top[at]);
    for (let at = 0; at <= TOP; at++) top[at] = at < FIRST_FEW ? top[spilled + at] : NONE;
    this.count = FIRST_FEW;
    if (this.piles.push(new Pile(later)) > MAX_PILES) this.piles = joined(this.piles);
  }

  /** Does the piles' share of a removal from the top, and says whether that has replaced the top's last cell. */
  private advance(): boolean {
    const { count, inCall } = this;
    if (--this.callsUntilCheck >= 0 && count > 1) return false;
    this.inCall = true;
    try {
      if (this.callsUntilCheck < 0) this.splitAhead();
      if (count === 1) this.refill(false);
    } catch (error) {
      this.recover();
      throw error;
    }
    this.inCall = inCall;
    return count === 1;
  }

  /** Splits the nearest pile until it is a leaf, and makes that the top, in place of the one cell there. */
  private refill(early: boolean): void {
    const { piles } = this;
    while (piles[piles.length - 1].cells.length > LEAF) this.splitPile(piles.length - 1, early);
    const { cells } = piles[piles.length - 1];
    const top = new Array(TOP + 1);
    // The gap will be in the new top. Wherever it is, the old one must still read as its one cell.
    this.top[1] = this.top[0];
    for (let at = 1; at < cells.length; at++) this.insert(top, at - 1, cells[at]);
    top[cells.length - 1] = cells[0];
    this.top = top;
    this.count = cells.length;
    piles.pop();
  }

  /** Takes a step on the pile that is due, if there is one. */
  private splitAhead(): void {
    const at = this.duePile();
    this.callsUntilCheck = at < 0 ? PERIOD : 0;
    if (at >= 0) this.splitPile(at, false);
  }

  /** The nearest pile whose split cannot wait for the check after next, or −1. */
  private duePile(): number {
    let at = this.piles.length - 1;
    for (let ahead = this.count; at >= 0; at--) {
      const { length } = this.piles[at].cells;
      if (length > SMALL && length > 8 * (ahead - 2 * PERIOD)) break;
      ahead += length;
    }
    return at;
  }

  /** Takes a step of a pile's split, and says whether that ended it. */
  private splitPile(at: number, early: boolean): boolean {
    const { piles } = this;
    const earlier = piles[at].split(this.compare, early);
    if (earlier === undefined) return false;
    if (at === piles.length - 1) piles.push(earlier);
    else piles.splice(at + 1, 0, earlier);
    return true;
  }

  private followsFirst(cell: C): boolean {
    if (this.inCall) throw changedInCallback();
    this.inCall = true;
    try {
      return this.size > 0 && precedes(this.top[this.count - 1], cell, this.compare);
    } finally {
      this.inCall = false;
    }
  }

  /** The cells of the top, also for a comparator that reads the heap in the middle of a call. */
  private wholeTop(): C[] {
    return this.top.filter((_, at) => at !== this.gap).slice(0, this.count);
  }

  /** Ends a call that a comparator has cut short. */
  private recover(): void {
    this.top = Object.assign(new Array(TOP + 1), this.wholeTop());
    this.gap = TOP;
    this.inCall = false;
  }
}

// V8 checks an imported function at each call, but trusts a constant of the same module.
const checked = checkResult;
const precedes = <C>(a: C, b: C, compare: Comparator<C>): boolean => checked(compare(a, b)) < 0;

/** As `indexOf`, but it finds NaN. */
export function placeOf<C>(cell: C, cells: C[]): number {
  return cell === cell ? cells.indexOf(cell) : cells.findIndex((other) => other !== other);
}
