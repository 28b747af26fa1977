import { grown } from '@pq/core/internal';

/** What a queue holds until it needs storage of its own, so that a new one allocates none. */
export const NO_KEYS: Float64Array = new Float64Array(0);
export const NO_CODES: Int32Array = new Int32Array(0);

/** Entries in rising order, in a linked list of pages. An empty sequence has no page. */
export class Sequence {
  constructor(
    /** The cell of the first entry. */
    public at: number = 0,
    /** The cell after the last entry in the first page. */
    public stop: number = 0,
    /** The number of entries in later pages. Every such page but the last is full. */
    public rest: number = 0,
  ) {}

  get length(): number {
    return this.stop - this.at + this.rest;
  }
}

/**
 * The pages of all sequences, in one pair of arrays, so that a single index names an entry.
 *
 * Invariant: each page below `touched` is in one sequence, or on the free list.
 * Only `reserve` allocates, so nothing else can fail.
 */
export class PagePool {
  /** By cell. One more cell follows the last page: it holds Infinity, as padding for merges. */
  keys: Float64Array = NO_KEYS;
  codes: Int32Array = NO_CODES;
  /** By page: the first cell of the page after it, in its sequence or on the free list. */
  private links: Int32Array = NO_CODES;
  private firstFree: number = -1;
  private touched: number = 0;
  used: number = 0;

  constructor(readonly pageSize: number) {}

  /** Makes sure that `count` pages are free. */
  reserve(count: number): void {
    if (this.used + count <= this.links.length) return;
    const pages = Math.max(this.used + count, 2 * this.links.length);
    const cells = pages * this.pageSize;
    [this.keys, this.codes, this.links] = [
      grown(this.keys, cells + 1),
      grown(this.codes, cells),
      grown(this.links, pages),
    ];
    this.keys[cells] = Infinity;
  }

  /** Takes a page, and returns its first cell. The one freed last comes first: it is still in the cache. */
  allocate(): number {
    this.used++;
    const start = this.firstFree;
    if (start < 0) return this.touched++ * this.pageSize;
    this.firstFree = this.links[this.pageOf(start)];
    return start;
  }

  /** Takes a page to follow the one that holds `cell`, and returns its first cell. */
  allocateAfter(cell: number): number {
    return (this.links[this.pageOf(cell)] = this.allocate());
  }

  /** Frees the page that holds `cell`. */
  free(cell: number): void {
    const page = this.pageOf(cell);
    this.links[page] = this.firstFree;
    this.firstFree = page * this.pageSize;
    this.used--;
  }

  copy(from: number, to: number, count: number): void {
    this.keys.copyWithin(to, from, from + count);
    this.codes.copyWithin(to, from, from + count);
  }

  /** Frees the first page of a sequence, and moves on to the next. Says whether there was one. */
  turnPage(sequence: Sequence): boolean {
    const last = sequence.stop - 1;
    const more = this.advance(sequence);
    this.free(last);
    return more;
  }

  /** Each cell of a sequence, in order. */
  *cells({ at, stop, rest }: Sequence): IterableIterator<number> {
    const reader = new Sequence(at, stop, rest);
    do for (let cell = reader.at; cell < reader.stop; cell++) yield cell;
    while (this.advance(reader));
  }

  /** Makes `sequence` the `length` entries that begin at `start`, the first cell of a page. */
  point(sequence: Sequence, start: number, length: number): Sequence {
    const count = Math.min(length, this.pageSize);
    sequence.at = start;
    sequence.stop = start + count;
    sequence.rest = length - count;
    return sequence;
  }

  private advance(sequence: Sequence): boolean {
    const { stop, rest } = sequence;
    this.point(sequence, rest > 0 ? this.links[this.pageOf(stop - 1)] : 0, rest);
    return rest > 0;
  }

  private pageOf(cell: number): number {
    return (cell / this.pageSize) | 0;
  }
}
