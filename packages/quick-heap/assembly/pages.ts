// Pages hold the layers' entries. A layer is a chain of pages, of which only the head is written to.
//
// A page is a header and three planes of 32-bit words: the low halves of the keys, their high halves, and the
// item codes. So one shuffle moves four entries in each plane, and one address, a "place", names an entry.
// Entries lie from `start` up to `end`, and a layer grows downwards from there.
import { PAGE, PAGE_BYTES } from '../src/layout';

const HEADER: usize = 16;
/** A plane ends in four spare words, so that a vector can be read or written at any entry. */
const PLANE: usize = 4 * (PAGE + 4);
export const HIGH: usize = PLANE;
export const CODE: usize = 2 * PLANE;

/** A view of a page's header. The compiler reads `unmanaged` classes straight from memory. */
@unmanaged
export class Page {
  next: Page | null;
  start: usize;
  end: usize;
  /** How many entries the rest of the chain holds. */
  rest: i32;

  /** The lowest place. */
  get floor(): usize {
    return changetype<usize>(this) + HEADER;
  }

  /** The place after the highest. */
  get ceiling(): usize {
    return this.floor + 4 * PAGE;
  }

  /** How many entries this page holds. */
  get count(): i32 {
    return i32((this.end - this.start) >> 2);
  }

  /** How many entries the chain holds, from this page on. */
  get total(): i32 {
    return this.rest + this.count;
  }

  get isFull(): bool {
    return this.start === this.floor;
  }

  @inline
  add(keyBits: u64, code: i32): void {
    const place = this.start - 4;
    this.start = place;
    store<u32>(place, u32(keyBits));
    store<u32>(place, u32(keyBits >> 32), HIGH);
    store<i32>(place, code, CODE);
  }
}

export let firstFree: Page | null = null;
export let untouched: usize = 0;

/** It must come before the first `newPage` too. */
export function freeAllPages(): void {
  firstFree = null;
  untouched = (__heap_base + 63) & ~63;
}

/** An empty page in front of `next`. The page freed last comes first: it is still in the cache. */
export function newPage(next: Page | null): Page {
  let page = firstFree;
  if (page) {
    firstFree = page.next;
  } else {
    page = changetype<Page>(untouched);
    untouched += PAGE_BYTES;
  }
  page.next = next;
  page.rest = next ? next.total : 0;
  page.start = page.end = page.ceiling;
  return page;
}

/** Frees a page, and returns the next of its chain. */
export function freePage(page: Page): Page | null {
  const next = page.next;
  page.next = firstFree;
  firstFree = page;
  return next;
}

export function keyAt(place: usize): f64 {
  return reinterpret<f64>((u64(load<u32>(place, HIGH)) << 32) | u64(load<u32>(place)));
}
