/** A set of ids. A search starts where the last one ended, since files list ids nearly in order. */
export class SortedIds {
  readonly count: number = 0;
  private readonly ids: Float64Array;
  private last: number = 0;

  constructor(refs: Float64Array) {
    const ids = refs.slice().sort();
    for (let i = 0; i < ids.length; i++) if (i === 0 || ids[i] !== ids[i - 1]) ids[this.count++] = ids[i];
    this.ids = ids.slice(0, this.count);
  }

  /** −1 if it is not there. O(log d), for an id that is d places from the last. */
  indexOf(id: number): number {
    const { ids, count } = this;
    let low = this.last;
    let high = low + 1;
    for (let step = 1; low > 0 && ids[low] > id; step *= 4) low = Math.max(0, (high = low) - step);
    for (let step = 1; high < count && ids[high] <= id; step *= 4)
      high = Math.min(count, (low = high) + step);
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (ids[middle] <= id) low = middle;
      else high = middle;
    }
    this.last = low;
    return ids[low] === id ? low : -1;
  }
}
