// Each kind of queue as a user would keep timeouts in it.
import type { Handle } from '@pq/core';
import type { Timers } from '../workloads/timers.js';

/** How a time becomes a priority, and how two of those compare. Numbers need no comparator. */
export interface Clock<P> {
  priority(due: number, connection: number): P;
  compare?: (a: P, b: P) => number;
}

interface Popping {
  peek(): number | undefined;
  pop(): unknown;
}

export function timersByHandle<P>(
  queue: Popping & { push(item: number, priority: P): Handle; remove(handle: Handle): unknown },
  { priority }: Clock<P>,
): Timers {
  const handles: Handle[] = [];
  return {
    start: (connection, due) =>
      void (handles[connection] = queue.push(connection, priority(due, connection))),
    cancel: (connection) => queue.remove(handles[connection]),
    peek: () => queue.peek() as number,
    pop: () => queue.pop(),
  };
}

export function timersByKey<P>(
  queue: Popping & { set(key: number, priority: P): unknown; delete(key: number): unknown },
  { priority }: Clock<P>,
): Timers {
  return {
    start: (connection, due) => queue.set(connection, priority(due, connection)),
    cancel: (connection) => queue.delete(connection),
    peek: () => queue.peek() as number,
    pop: () => queue.pop(),
  };
}

export const TIMER_PEERS: Record<string, <P>(clock: Clock<P>) => Promise<() => Timers>> = {
  async '@tyriar/fibonacci-heap'<P>({ priority, compare }: Clock<P>) {
    const { FibonacciHeap } = await import('@tyriar/fibonacci-heap');
    const byKey = compare && ((a: { key: P }, b: { key: P }): number => compare(a.key, b.key));
    return () => {
      const heap = new FibonacciHeap<P, number>(byKey);
      const nodes: { key: P }[] = [];
      return {
        start: (connection, due) =>
          void (nodes[connection] = heap.insert(priority(due, connection), connection)),
        cancel: (connection) => heap.delete(nodes[connection]),
        peek: () => heap.findMinimum()?.value as number,
        pop: () => heap.extractMinimum(),
      };
    };
  },
  /** It cannot remove, so a cancelled timeout stays until it comes first. */
  async flatqueue() {
    const { default: FlatQueue } = await import('flatqueue');
    return () => {
      const queue = new FlatQueue<number>();
      const dues: number[] = [];
      return {
        start: (connection, due) => queue.push(connection, (dues[connection] = due)),
        cancel: (connection) => void (dues[connection] = -1),
        peek(): number {
          while (dues[queue.peek() as number] !== queue.peekValue()) queue.pop();
          return queue.peek() as number;
        },
        pop: () => queue.pop(),
      };
    };
  },
};
