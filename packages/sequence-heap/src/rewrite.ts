// One pass over a sequence heap that changes or drops its entries. A plain `SequenceHeap` never needs it.
import type { CodeHeap } from './code-heap.js';
import type { InsertionHeap } from './insertion-heap.js';
import type { PagePool, Sequence } from './page-pool.js';

/** Gives an entry a new code, or `DROP`. */
type Recode = (code: number, key: number) => number;
export const DROP = -1;

/** Gives each entry a new code or drops it, which leaves `size` of them. O(n). */
export function rewrite(heap: CodeHeap, size: number, recode: Recode): void {
  const { newest, sorted } = heap;
  rewriteNewest(newest, recode);
  if (sorted.front.length > 0) {
    for (const sequence of sorted.sequences()) rewriteSequence(sorted.pool, sequence, recode);
    for (const { sequences } of sorted.groups)
      sequences.push(...sequences.splice(0).filter((sequence) => sequence.length > 0));
    if (sorted.front.length === 0) sorted.fillFront();
  }
  heap.updateBound();
  heap.size = size;
}

/** Afterwards, no entry waits outside the heap. */
function rewriteNewest(newest: InsertionHeap, recode: Recode): void {
  const { ordered } = newest;
  newest.setBound(NaN);
  const { keys, items, size } = ordered.copy();
  ordered.clear();
  for (let at = 0; at < size; at++) {
    const code = recode(items[at] as number, keys[at]);
    if (code !== DROP) ordered.push(code, keys[at]);
  }
}

/** Closes the gaps as it goes. It needs one free page. */
function rewriteSequence(pool: PagePool, sequence: Sequence, recode: Recode): void {
  if (sequence.length === 0) return;
  const { keys, codes, pageSize } = pool;
  const start = pool.allocate();
  let out = start;
  let end = start + pageSize;
  let kept = 0;
  do {
    for (let cell = sequence.at; cell < sequence.stop; cell++) {
      const code = recode(codes[cell], keys[cell]);
      if (code === DROP) continue;
      if (out === end) end = (out = pool.allocateAfter(out - 1)) + pageSize;
      keys[out] = keys[cell];
      codes[out++] = code;
      kept++;
    }
  } while (pool.turnPage(sequence));
  if (kept === 0) pool.free(start);
  else pool.point(sequence, start, kept);
}
