// Other people's queues, each in its fastest form. They are optional, and load only when asked for.
import type { MakeQueue } from '../workloads/comparator-trial.js';
import type { ItemKind, QueueContender } from '../workloads/queue-trial.js';
import type { ClearableQueue } from '../workloads/short-life-trial.js';

export interface Entry {
  item: unknown;
  priority: number;
}

export const byPriority = (a: Entry, b: Entry): number => a.priority - b.priority;

/** Adapts a queue that orders whole objects by a comparator. */
export class EntryQueue implements ClearableQueue {
  constructor(
    private readonly heap: {
      push(entry: Entry): unknown;
      pop(): Entry | undefined;
      peek(): Entry | undefined;
      clear(): void;
    },
  ) {}

  push(item: unknown, priority: number): void {
    this.heap.push({ item, priority });
  }

  pop(): unknown {
    return this.heap.pop()?.item;
  }

  peek(): unknown {
    return this.heap.peek()?.item;
  }

  peekPriority(): number | undefined {
    return this.heap.peek()?.priority;
  }

  clear(): void {
    this.heap.clear();
  }
}

/** Flatqueue and heapify take the class of their item array, and a plain `Array` holds objects. */
function itemArray(items: ItemKind): Uint32ArrayConstructor {
  return items === 'objects' ? (Array as unknown as Uint32ArrayConstructor) : Uint32Array;
}

async function loadFlatQueue(): Promise<new (...sizing: unknown[]) => ClearableQueue> {
  const { default: FlatQueue } = await import('flatqueue');
  // On the prototype, since a subclass is slower to construct.
  Object.assign(FlatQueue.prototype, { peekPriority: FlatQueue.prototype.peekValue });
  return FlatQueue as never;
}

/** The peers that need no capacity, made as most programs make them. Each is cleared in the cheapest way. */
export const GROWING_PEERS: Record<string, () => Promise<() => ClearableQueue>> = {
  async flatqueue() {
    const FlatQueue = await loadFlatQueue();
    return () => new FlatQueue();
  },
  async tinyqueue() {
    const { default: TinyQueue } = await import('tinyqueue');
    function clear(this: { data: unknown[]; length: number }): void {
      this.data = [];
      this.length = 0;
    }
    Object.assign(TinyQueue.prototype, { clear });
    return () => new EntryQueue(new TinyQueue<Entry>([], byPriority) as never);
  },
  async fastpriorityqueue() {
    const { default: FastPriorityQueue } = await import('fastpriorityqueue');
    const { add, poll } = new FastPriorityQueue<Entry>();
    const precedes = (a: Entry, b: Entry): boolean => a.priority < b.priority;
    function clear(this: { size: number }): void {
      this.size = 0;
    }
    // The same functions under our names, on the prototype, so that the adapter costs it nothing extra.
    Object.assign(FastPriorityQueue.prototype, { push: add, pop: poll, clear });
    return () => new EntryQueue(new FastPriorityQueue(precedes) as never);
  },
};

export const QUEUE_PEERS: Record<string, () => Promise<QueueContender>> = {
  async flatqueue() {
    const FlatQueue = await loadFlatQueue();
    return { create: ({ capacity }, items) => new FlatQueue(capacity, Float64Array, itemArray(items)) };
  },
  async heapify() {
    const { MinQueue } = await import('heapify');
    return {
      create: ({ capacity }, items) =>
        new MinQueue(capacity, [], [], itemArray(items), Float64Array as never),
    };
  },
  tinyqueue: async () => ({ create: await GROWING_PEERS.tinyqueue() }),
  fastpriorityqueue: async () => ({ create: await GROWING_PEERS.fastpriorityqueue() }),
  async mnemonist() {
    const { Heap } = await import('mnemonist');
    return { create: () => new EntryQueue(new Heap(byPriority)) };
  },
};

/** The libraries that order whole items, each with the form of order that it takes. */
export const COMPARATOR_PEERS: Record<string, () => Promise<MakeQueue>> = {
  async tinyqueue() {
    const { default: TinyQueue } = await import('tinyqueue');
    return ({ compare }) => new TinyQueue([], compare);
  },
  async fastpriorityqueue() {
    const { default: FastPriorityQueue } = await import('fastpriorityqueue');
    const { add, poll } = new FastPriorityQueue();
    Object.assign(FastPriorityQueue.prototype, { push: add, pop: poll });
    return ({ less }) => new FastPriorityQueue(less) as never;
  },
  async mnemonist() {
    const { Heap } = await import('mnemonist');
    return ({ compare }) => new Heap(compare);
  },
  async 'heap-js'() {
    const { Heap } = await import('heap-js');
    return ({ compare }) => new Heap(compare);
  },
};
