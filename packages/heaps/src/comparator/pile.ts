import { checkResult, type Comparator } from '@pq/core/internal';

/** A step of a split compares this many cells with the pivot. */
const STEP = 1020;
/** It compares this many before it moves any, and keeps the results in the bits of one number. */
const RUN = 30;
/** A step of the careful choice of a pivot sorts at most this many cells. */
const GROUP = 255;

/**
 * Cells in no order, except that none comes before cells[0]. A pile is split around a pivot, as in quicksort, but in
 * steps, between which more cells may be appended. A step only rearranges the cells, so a comparator may throw in it.
 *
 * A split that leaves either part under a sixteenth is done again with care, around a median of medians. So no input
 * takes quadratic time. Nothing here compares cells[0], and nothing is random: a copy gives ties in the same order.
 */
export class Pile<C> {
  declare cells: C[];
  /** In a split, cells[1] is the pivot, the later cells end at `boundary`, and the earlier at `done`. Otherwise 0. */
  declare done: number;
  declare private boundary: number;
  /** In a careful split, how many cells from cells[1] on may yet be the pivot. Otherwise 0. */
  declare candidates: number;
  declare private groupsDone: number;

  constructor(cells: C[]) {
    this.cells = cells;
    this.done = this.boundary = this.candidates = this.groupsDone = 0;
  }

  /**
   * Takes one step of a split. After the last, it keeps the later part and returns the earlier.
   * With `early`, the earlier part is about a fifth, which is the quicker way to the first cell.
   */
  split(compare: Comparator<C>, early: boolean): Pile<C> | undefined {
    const { cells, candidates } = this;
    const { length } = cells;
    if (candidates > 1) return void this.sortGroup(compare);
    if (this.done === 0) {
      const depth = Math.min((29 - Math.clz32(length)) >> 1, 5) || 1;
      if (candidates === 0) swap(cells, 1, pivotIn(cells, 1, length - 1, depth, early && depth > 2, compare));
      this.done = this.boundary = 2;
    }
    this.partition(Math.min(this.done + STEP, length), candidates || RUN, compare);
    if (this.done < length) return undefined;

    const last = this.boundary - 1;
    this.done = 0;
    this.candidates = candidates === 0 && Math.min(last, length - last) < length >> 4 ? length - 1 : 0;
    if (this.candidates > 0) return undefined;
    swap(cells, 0, 1);
    swap(cells, 1, last);
    return new Pile(cells.splice(last));
  }

  copy(): Pile<C> {
    return Object.assign(new Pile<C>([]), this, { cells: this.cells.slice() });
  }

  /** Lomuto's partition, with no branch on a comparison, so that a run's comparisons and cache misses overlap. */
  private partition(end: number, run: number, compare: Comparator<C>): void {
    const { cells } = this;
    const pivot = cells[1];
    let { done, boundary } = this;
    // If the comparator throws, the split starts again.
    this.done = 0;
    for (; done < end; done += run) {
      run = Math.min(run, end - done);
      let lateBits = 0;
      let bit = 0;
      // Ties go to each side in turn. Swapping the arguments does that even if the comparator never returns 0.
      for (; bit + 1 < run; bit += 2) {
        const isLate = +precedes(pivot, cells[done + bit], compare);
        const isEarly = +precedes(cells[done + bit + 1], pivot, compare);
        lateBits |= (isLate | ((isEarly ^ 1) << 1)) << bit;
      }
      // An odd one's tie goes to the smaller side.
      if (bit < run) {
        const cell = cells[done + bit];
        const isLate =
          2 * boundary < done + 3 ? +precedes(cell, pivot, compare) ^ 1 : +precedes(pivot, cell, compare);
        lateBits |= isLate << bit;
      }
      for (; lateBits !== 0; lateBits &= lateBits - 1)
        swap(cells, boundary++, done + 31 - Math.clz32(lateBits & (0 - lateBits)));
    }
    this.done = done;
    this.boundary = boundary;
  }

  /** Deals the candidates into equal groups, and moves the next group's median to the front. Those are the next candidates. */
  private sortGroup(compare: Comparator<C>): void {
    const { cells, candidates } = this;
    const groups = Math.ceil(candidates / GROUP);
    const places: number[] = [];
    for (let at = this.groupsDone + 1; at <= candidates; at += groups) places.push(at);
    places.sort((a, b) => (precedes(cells[a], cells[b], compare) ? -1 : 1));
    swap(cells, ++this.groupsDone, places[places.length >> 1]);
    if (this.groupsDone < groups) return;
    this.candidates = groups;
    this.groupsDone = 0;
  }
}

/** The same piles, with neighbours joined as long as they have no more cells than are ahead of them. */
export function joined<C>(piles: Pile<C>[]): Pile<C>[] {
  const result: Pile<C>[] = [];
  let ahead = 0;
  for (let at = piles.length - 1; at >= 0;) {
    const group = [piles[at]];
    let { length } = piles[at].cells;
    for (; --at >= 0 && length + piles[at].cells.length <= ahead; length += piles[at].cells.length)
      group.push(piles[at]);
    result.unshift(
      group.length > 1 ? new Pile(([] as C[]).concat(...group.map(({ cells }) => cells))) : group[0],
    );
    ahead += length;
  }
  return result;
}

/** The place of a cell near the median: the median of three such cells, one from each third (Tukey, 1978). */
function pivotIn<C>(
  cells: C[],
  from: number,
  count: number,
  depth: number,
  early: boolean,
  compare: Comparator<C>,
): number {
  const third = (count / 3) | 0;
  let a = from + (third >> 1);
  let b = a + third;
  let c = b + third;
  if (depth > 1) {
    a = pivotIn(cells, from, third, depth - 1, early, compare);
    b = pivotIn(cells, from + third, third, depth - 1, early, compare);
    c = pivotIn(cells, from + 2 * third, third, depth - 1, early, compare);
  }
  const low = b + (a - b) * +precedes(cells[a], cells[b], compare);
  const high = a + b - low;
  if (early && depth === 1) return precedes(cells[c], cells[low], compare) ? c : low;
  if (precedes(cells[c], cells[low], compare)) return low;
  return high + (c - high) * +precedes(cells[c], cells[high], compare);
}

const swap = <C>(cells: C[], i: number, j: number): void => {
  const cell = cells[i];
  cells[i] = cells[j];
  cells[j] = cell;
};

// V8 checks an imported function at each call, but trusts a constant of the same module.
const checked = checkResult;
const precedes = <C>(a: C, b: C, compare: Comparator<C>): boolean => checked(compare(a, b)) < 0;
