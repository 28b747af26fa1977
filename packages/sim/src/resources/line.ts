import type { Handle } from '@pq/core';
import { IndexedHeap } from '@pq/heaps';
import { List, type Member } from '../list.js';

/**
 * Members in the order of `compare`, which has no ties. Any of them may leave.
 *
 * Invariant: the list is sorted, and the heap has the members that came out of turn.
 * Each operation is O(1) on the list, and O(log n) on the heap.
 */
export class Line<M extends Member<M> & { place: Handle | undefined }> {
  size: number = 0;
  private readonly list: List<M> = new List();
  private heap: IndexedHeap<M, M> | undefined = undefined;

  constructor(private readonly compare: (a: M, b: M) => number) {}

  join(member: M): void {
    const { list, compare } = this;
    if (list.back === undefined || compare(list.back, member) < 0) list.join(member);
    else if (compare(member, list.front as M) < 0) list.join(member, list.front);
    else member.place = (this.heap ??= new IndexedHeap({ compare })).push(member, member);
    this.size++;
  }

  leave(member: M): void {
    if (member.place === undefined) this.list.leave(member);
    else this.heap?.remove(member.place);
    member.place = undefined;
    this.size--;
  }

  first(): M | undefined {
    return this.heap === undefined ? this.list.front : this.firstFrom(this.list.front);
  }

  /** The first member that passes `test`, which is asked in order. */
  find(test: (member: M) => unknown): M | undefined {
    let member = this.first();
    while (member !== undefined && !test(member)) member = this.firstFrom(member.behind);
    return member;
  }

  toArray(): M[] {
    this.find(() => false);
    return this.list.toArray();
  }

  /** Gives `listed`, unless the heap's first comes before it. That one then moves into the list. */
  private firstFrom(listed: M | undefined): M | undefined {
    const top = this.heap?.peek();
    if (top === undefined || (listed !== undefined && this.compare(listed, top) < 0)) return listed;
    this.heap?.pop();
    top.place = undefined;
    this.list.join(top, listed);
    return top;
  }
}
