import {
  changedInCallback,
  type Comparator,
  FourAryHeap,
  type Key,
  KeyReader,
  MAX_SLOTS,
  queueFull,
  type Rank,
} from '@pq/core/internal';
import { PiledHeap, placeOf } from './piled-heap.js';
import type { Store } from './store.js';

/** An item with what orders it. Without a key, every `rank` is 0; outside a stable heap, so is every `arrival`. */
export interface Box<T> {
  item: T;
  rank: Rank;
  arrival: number;
}

/**
 * The store of a heap that is stable or has a key. It keeps each item in a box, with its key and its arrival.
 * But for as long as an unstable heap's keys are numbers or dates, a 4-ary heap holds them with no boxes.
 */
export class RankedHeap<T> implements Store<T> {
  declare inCall: boolean;
  /** One of these two is in use, and the other is undefined. */
  declare private numbers: FourAryHeap<T> | undefined;
  declare private boxes: PiledHeap<Box<T>> | undefined;
  declare private reader: KeyReader<T> | undefined;
  declare private arrivals: number;
  declare private readonly compare: Comparator<Box<T>>;
  declare private readonly stable: boolean;
  /** −1 if the largest key leaves first, and otherwise 1. */
  declare private readonly sign: number;

  constructor(compare: Comparator<Box<T>>, stable: boolean, key: Key<T> | undefined, sign: number) {
    this.numbers = stable ? undefined : new FourAryHeap();
    this.boxes = stable ? new PiledHeap(compare) : undefined;
    this.reader = key && new KeyReader(key);
    this.arrivals = 0;
    this.inCall = false;
    this.compare = compare;
    this.stable = stable;
    this.sign = sign;
  }

  get size(): number {
    return this.numbers === undefined ? this.boxed().size : this.numbers.size;
  }

  push(item: T): void {
    const { numbers, size } = this;
    if (this.inCall) throw changedInCallback();
    if (size === MAX_SLOTS) throw queueFull(MAX_SLOTS);
    this.inCall = true;
    try {
      const rank = this.rankOf(item, size === 0);
      if (numbers !== undefined && typeof rank === 'number') numbers.push(item, rank * this.sign);
      else this.boxed().push(this.box(item, rank));
    } finally {
      this.inCall = false;
    }
  }

  pop(): T | undefined {
    const { numbers } = this;
    if (this.inCall) throw changedInCallback();
    if (numbers === undefined) return this.popBox();
    return numbers.size === 0 ? undefined : numbers.pop();
  }

  peek(): T | undefined {
    return this.numbers === undefined ? this.boxed().peek()?.item : this.numbers.items[0];
  }

  replace(item: T, ifLater: boolean): T {
    const { numbers } = this;
    if (this.inCall) throw changedInCallback();
    this.inCall = true;
    try {
      const rank = this.rankOf(item, this.size === 0);
      if (numbers === undefined || typeof rank !== 'number')
        return this.boxed().replace(this.box(item, rank), ifLater).item;
      const key = rank * this.sign;
      if (ifLater && key <= numbers.keys[0]) return item;
      numbers.append(item, key);
      return numbers.pop();
    } finally {
      this.inCall = false;
    }
  }

  pushAll(items: T[]): void {
    const { numbers, size } = this;
    const ranks = items.map((item, at) => this.rankOf(item, size + at === 0));
    if (numbers === undefined || ranks.some((rank) => typeof rank !== 'number'))
      return this.boxed().pushAll(items.map((item, at) => this.box(item, ranks[at])));
    const add = items.length < size ? 'push' : 'append';
    items.forEach((item, at) => numbers[add](item, (ranks[at] as number) * this.sign));
    if (add === 'append') numbers.heapify();
  }

  remove(item: T): boolean {
    const { numbers } = this;
    if (numbers === undefined) {
      const copies = this.allBoxes().filter((box) => box.item === item || Object.is(box.item, item));
      return copies.length > 0 && this.boxed().remove(copies.sort(byArrival)[0]);
    }
    const at = placeOf(item, numbers.items);
    if (at < 0 || at >= numbers.size) return false;
    numbers.removeAt(at);
    return true;
  }

  removeWhere(test: (item: T) => unknown): void {
    const kept = this.allBoxes().filter(({ item }) => !test(item));
    if (kept.length < this.size) this.load(kept);
  }

  rebuild(): void {
    this.load(this.allBoxes().map((box) => ({ ...box, rank: this.rankOf(box.item, false) })));
  }

  /** A stable heap's items come as they were pushed. */
  toArray(): T[] {
    return this.allBoxes()
      .sort(byArrival)
      .map(({ item }) => item);
  }

  clear(): void {
    (this.numbers ?? this.boxed()).clear();
  }

  copy(): RankedHeap<T> {
    const { numbers, boxes, reader } = this;
    return Object.assign(new RankedHeap(this.compare, true, undefined, 1), this, {
      inCall: false,
      numbers: numbers?.copy(),
      boxes: boxes?.copy(),
      reader: reader && new KeyReader(reader.key, reader.kind),
    });
  }

  private popBox(): T | undefined {
    this.inCall = true;
    try {
      return this.boxed().pop()?.item;
    } finally {
      this.inCall = false;
    }
  }

  private rankOf(item: T, isFirst: boolean): Rank {
    return this.reader === undefined ? 0 : this.reader.rankOf(item, isFirst);
  }

  private box(item: T, rank: Rank): Box<T> {
    return { item, rank, arrival: this.stable ? this.arrivals++ : 0 };
  }

  /** The heap of boxes, which from now on holds every item. */
  private boxed(): PiledHeap<Box<T>> {
    return this.boxes ?? this.loadBoxes(this.allBoxes());
  }

  private allBoxes(): Box<T>[] {
    if (this.numbers === undefined) return this.boxed().toArray();
    const { items, keys, size } = this.numbers;
    return items.slice(0, size).map((item, at) => this.box(item as T, keys[at] * this.sign));
  }

  private load(boxes: Box<T>[]): void {
    const { numbers } = this;
    if (numbers === undefined || boxes.some(({ rank }) => typeof rank !== 'number'))
      return void this.loadBoxes(boxes);
    numbers.clear();
    for (const { item, rank } of boxes) numbers.append(item, (rank as number) * this.sign);
    numbers.heapify();
  }

  private loadBoxes(boxes: Box<T>[]): PiledHeap<Box<T>> {
    const heap = new PiledHeap(this.compare);
    heap.load(boxes);
    this.numbers = undefined;
    return (this.boxes = heap);
  }
}

function byArrival<T>(a: Box<T>, b: Box<T>): number {
  return a.arrival - b.arrival;
}
