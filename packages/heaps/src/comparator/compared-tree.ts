import { checkResult, type Comparator, KEPT_CAPACITY, checkOrdered, type Rank } from '@pq/core/internal';
import { heapify, removeAt, rise, riseAll, sink } from './sift.js';
import { type Box, type Cell, isSame, type Tree } from './tree.js';

/** How the items of a `ComparedTree` become cells, when they do not go in as they are. */
export interface Packing {
  /** Whether a cell is a `Box`. */
  boxed: boolean;
  stable: boolean;
  /** Whether an item must have a natural order. */
  natural: boolean;
}

/**
 * A binary heap of cells that a comparator orders (Williams, 1964).
 *
 * Invariant: no cells[i] comes before cells[(i − 1) >> 1], and no item is kept from `size` on.
 */
export class ComparedTree<T> implements Tree<T> {
  declare size: number;
  declare private cells: Cell<T>[];
  declare private clock: number;
  declare private readonly compare: Comparator<Cell<T>>;
  declare private readonly packing: Packing | undefined;

  constructor(compare: Comparator<never>, packing?: Packing) {
    this.size = this.clock = 0;
    this.cells = [];
    this.compare = compare as Comparator<Cell<T>>;
    this.packing = packing;
  }

  itemAt(at: number): T {
    return this.itemOf(this.cells[at]);
  }

  indexOf(item: T): number {
    const boxes = this.cells as Box<T>[];
    let found = -1;
    for (let at = 0; at < this.size; at++) {
      if (!isSame(this.itemAt(at), item)) continue;
      if (!this.packing?.stable) return at;
      if (found < 0 || boxes[at].arrival < boxes[found].arrival) found = at;
    }
    return found;
  }

  push(item: T, rank: Rank): void {
    rise(this.cells, this.size, this.packing === undefined ? item : this.cellOf(item, rank), this.compare);
    this.size++;
  }

  pop(): T {
    const { cells } = this;
    const first = cells[0];
    const last = this.size - 1;
    if (last > 0) sink(cells, 0, last, cells[last], this.compare);
    cells[(this.size = last)] = 0 as T;
    return this.itemOf(first);
  }

  removeAt(at: number): void {
    removeAt(this.cells, at, this.size - 1, this.compare);
    this.cells[--this.size] = 0 as T;
  }

  exchange(item: T, rank: Rank, ifLater: boolean): T {
    const { cells, size, compare } = this;
    const cell = this.cellOf(item, rank);
    if (ifLater && !(size > 0 && checkResult(compare(cells[0], cell)) < 0)) return item;
    const first = cells[0];
    sink(cells, 0, size, cell, compare);
    return this.itemOf(first);
  }

  clear(): void {
    if (this.cells.length > KEPT_CAPACITY) this.cells = [];
    else for (let at = this.size - 1; at >= 0; at--) this.cells[at] = 0 as T;
    this.size = 0;
  }

  copy(): Tree<T> {
    const copy = new ComparedTree<T>(this.compare, this.packing);
    copy.cells = this.toCells();
    copy.size = this.size;
    return copy;
  }

  cellOf(item: T, rank: Rank): Cell<T> {
    const { packing } = this;
    // A first item meets no comparison, and one without an order would make every later push fail.
    if (packing?.natural) checkOrdered(item);
    return packing?.boxed ? { item, rank, arrival: packing.stable ? this.clock++ : 0 } : item;
  }

  itemOf(cell: Cell<T>): T {
    return this.packing?.boxed ? (cell as Box<T>).item : (cell as T);
  }

  toCells(): Cell<T>[] {
    return this.cells.slice(0, this.size);
  }

  pushCells(cells: Cell<T>[]): void {
    riseAll(this.cells, this.size, cells, this.compare);
    this.size += cells.length;
  }

  load(cells: Cell<T>[]): void {
    this.cells = heapify(cells, this.compare);
    this.size = cells.length;
  }
}
