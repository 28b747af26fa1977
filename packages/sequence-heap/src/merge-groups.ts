import { exchange, mergeAll, mergeInto, totalLength } from './merge.js';
import type { Shape } from './options.js';
import { PagePool, Sequence } from './page-pool.js';

class Group {
  /** At most `mergeDegree`, and none of them empty. */
  readonly sequences: Sequence[] = [];
  /** The group's smallest entries, in one page. */
  buffer: Sequence = new Sequence();

  /** `span` is the length that a sequence here has when nothing is popped: m k^i in group i. */
  constructor(readonly span: number) {}

  /** Takes the buffer away, and adds it to `evicted` unless it is empty. */
  evictBuffer(evicted: Sequence[]): void {
    if (this.buffer.length > 0) evicted.push(this.buffer);
    this.buffer = new Sequence();
  }
}

/**
 * The sorted part of a sequence heap: the deletion buffer, and the groups of sequences that feed it.
 *
 * Invariant: front <= every entry of every group, and group.buffer <= every entry of group.sequences.
 * The front is empty only when all groups are.
 */
export class MergeGroups {
  readonly pool: PagePool;
  /** The deletion buffer, in one page. The owner takes entries from it, and calls `refill` after the last. */
  readonly front: Sequence = new Sequence();
  readonly groups: Group[] = [];

  constructor(private readonly shape: Shape) {
    this.pool = new PagePool(shape.bufferSize);
  }

  /** Makes room for one `add`, and for all the merging that can follow before the next. */
  reserve(): void {
    const { pool, groups, shape } = this;
    // While a merge runs, each of its sources can hold a page that it has nearly given up.
    let widest = 2 * groups.length;
    for (const group of groups) widest = Math.max(widest, group.sequences.length);
    const hinted = Math.floor(shape.capacity / shape.bufferSize);
    const expected = hinted + Math.min(hinted, 3 * shape.mergeDegree);
    pool.reserve(Math.max(widest + 2 * groups.length + 4, pool.used === 0 ? expected : 0));
  }

  /** Takes over a sorted page. O(log n) an entry, amortised. */
  add(batch: Sequence): void {
    const { pool, front } = this;
    const evicted: Sequence[] = [];
    const first = this.groupWithRoom(0, evicted);
    if (evicted.length > 0) {
      first.evictBuffer(evicted);
      first.sequences.push(mergeAll(pool, evicted));
    }
    exchange(pool, front, batch);
    exchange(pool, first.buffer, batch);
    first.sequences.push(batch);
    if (front.length === 0) this.fillFront();
  }

  /** Replaces a front whose last entry has been taken. O(log n) an entry, amortised. */
  refill(): void {
    this.pool.turnPage(this.front);
    this.fillFront();
  }

  /** The front, and every group's buffer and sequences. */
  sequences(): Sequence[] {
    return [this.front, ...this.groups.flatMap((group) => [group.buffer, ...group.sequences])];
  }

  /**
   * Frees a place in a group: by merging its two shortest sequences if they fit in one, and otherwise by merging
   * them all into the next group. That may put entries below the next group's buffer, which is therefore evicted.
   */
  private groupWithRoom(level: number, evicted: Sequence[]): Group {
    const { pool, groups, shape } = this;
    const group = (groups[level] ??= new Group(shape.bufferSize * shape.mergeDegree ** level));
    const { sequences } = group;
    if (sequences.length < shape.mergeDegree) return group;

    sequences.sort((a, b) => b.length - a.length);
    if (totalLength(sequences.slice(-2)) <= group.span) {
      sequences.push(mergeAll(pool, sequences.splice(-2)));
    } else {
      const next = this.groupWithRoom(level + 1, evicted);
      next.sequences.push(mergeAll(pool, sequences));
      next.evictBuffer(evicted);
    }
    return group;
  }

  fillFront(): void {
    const { pool, shape } = this;
    this.dropSpareGroups();
    const buffers: Sequence[] = [];
    for (const group of this.groups) {
      // A buffer must not run out during the merge below while its group has more.
      if (group.buffer.length < shape.deleteBufferSize && group.sequences.length > 0) this.fillBuffer(group);
      if (group.buffer.length > 0) buffers.push(group.buffer);
    }
    if (buffers.length === 0) return;
    const start = pool.allocate();
    pool.point(this.front, start, mergeInto(pool, buffers, start, start + shape.deleteBufferSize) - start);
  }

  private fillBuffer({ buffer, sequences }: Group): void {
    const { pool } = this;
    const start = pool.allocate();
    const left = buffer.length;
    if (left > 0) {
      pool.copy(buffer.at, start, left);
      pool.turnPage(buffer);
    }
    pool.point(buffer, start, mergeInto(pool, sequences, start + left, start + pool.pageSize) - start);
  }

  /** Once all entries fit in one sequence of an earlier group, makes them that sequence and drops the later groups. */
  private dropSpareGroups(): void {
    const { pool, groups } = this;
    if (groups.length < 2) return;
    const limit = groups[groups.length - 2].span;
    let size = 0;
    for (let level = groups.length - 1; level >= 0; level--) {
      size += groups[level].buffer.length + totalLength(groups[level].sequences);
      if (size > limit) return;
    }

    const parts: Sequence[] = [];
    for (const group of groups) {
      group.evictBuffer(parts);
      if (group.sequences.length > 0) parts.push(mergeAll(pool, group.sequences));
    }
    groups.length = groups.findIndex((group) => size <= group.span) + 1;
    if (size > 0) groups[groups.length - 1].sequences.push(mergeAll(pool, parts));
  }
}
