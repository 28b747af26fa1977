import type { Handle } from '@pq/core';
import { checkFunction, checkOptions, type OptionNames } from '@pq/core/internal';
import { naturalOrder } from '@pq/heaps';
import { checkCapacity } from '../checks.js';
import { List } from '../list.js';
import { checkSimulation, type Simulation } from '../simulation.js';
import { Line } from './line.js';
import { count, type Request } from './request.js';
import { checkTransferOptions, Depot, type Transfer, TRANSFER_OPTIONS } from './transfer.js';

type Key = Parameters<typeof naturalOrder>[0];

export interface StoreOptions<T = unknown> {
  /** The most items that it holds. Default: Infinity. */
  capacity?: number;
  /** What `sim.waiting()` calls it. */
  name?: string;
  /**
   * The item of the smallest key leaves first, and ties leave in the order put. A key is read once, at `put`. It is a
   * number, a bigint, a string, a date or an array of those.
   */
  key?: (item: T) => Key;
}

const STORE_OPTIONS: OptionNames = {
  capacity: true,
  name: false,
  key: true,
  items: { wayOut: 'call put for each item' },
};
const GET_OPTIONS: OptionNames = { ...TRANSFER_OPTIONS, filter: true };

type Filter<T> = (item: T) => unknown;

/** An item, from its `put` on. */
interface Parcel<T> {
  readonly item: T;
  /** How many were put before it. */
  readonly order: number;
  readonly key: Key;
  /** Its put, until that is committed. */
  put: Transfer<Cargo<T>> | undefined;
  /** Where it lies, unless its put still waits or a get has it. */
  list: Place<T> | undefined;
  place: Handle | undefined;
  ahead: Parcel<T> | undefined;
  behind: Parcel<T> | undefined;
}

type Place<T> = Pick<List<Parcel<T>>, 'join' | 'leave'>;

/** The cargo of a put is its parcel. That of a get is its filter, if any, until it has a parcel. */
type Cargo<T> = Parcel<T> | Filter<T> | undefined;

/**
 * Items that leave in the order they came, or by `key`, with a line of those who would add one and a line of those who would take.
 *
 * Invariant: no get in line accepts an item on the shelf, and the first put in line has no room.
 * Each request is O(1), or O(log n) with a `key`, and as much again for each time that a filter says no.
 */
export class Store<T = unknown> {
  private readonly limit: number;
  private readonly name: string;
  private readonly depot: Depot<Cargo<T>>;
  /** The items that have room, until their puts and all earlier ones are committed. */
  private readonly arriving: List<Parcel<T>> = new List();
  private readonly shelf: Line<Parcel<T>> = new Line(byKey);
  private readonly key: ((item: unknown) => Key) | undefined;
  private lastKey: Key | undefined = undefined;
  /** How many items the reserved gets have. They still take up room. */
  private leaving: number = 0;
  private parcels: number = 0;

  constructor(sim: Simulation, options: StoreOptions<T> = {}) {
    this.depot = new Depot(checkSimulation(sim).stage, this);
    const { capacity = Infinity, name = 'a store', key } = checkOptions(options, STORE_OPTIONS);
    this.limit = checkCapacity(capacity, 1);
    this.name = name;
    if (key !== undefined) checkFunction('key', key);
    this.key = key as typeof this.key;
  }

  get capacity(): number {
    return this.limit;
  }

  /** The number of items that it holds. */
  get size(): number {
    return this.shelf.size + this.arriving.size;
  }

  /** A frozen copy of the items that it holds, the next first. O(size), or O(size log size) with a `key`. */
  get items(): readonly T[] {
    const parcels = [...this.shelf.toArray(), ...this.arriving.toArray()];
    return Object.freeze(parcels.sort(byKey).map(({ item }) => item));
  }

  /** Adds an item once there is room. Yielding the request gives `true`, or `false` if it was cancelled. */
  put(item: T): Request<boolean>;
  put(item: T, options?: unknown): Request {
    checkTransferOptions(options);
    const parcel: Parcel<T> = {
      item,
      order: this.parcels++,
      key: this.key === undefined ? 0 : this.checkKey(this.key(item)),
      put: undefined,
      list: undefined,
      place: undefined,
      ahead: undefined,
      behind: undefined,
    };
    const transfer = (parcel.put = this.depot.create('put', parcel));
    if (this.hasRoom()) this.admit(transfer);
    else this.depot.puts.join(transfer);
    return transfer;
  }

  /**
   * Takes the next item, or the next that `filter` accepts, once there is one. Yielding the request gives the item, or
   * `undefined` if it was cancelled: where that can happen, hold it as a `Request<T | undefined>`.
   *
   * A filter is asked about an item when the two first meet, so its answer must not change with time. It holds back no
   * other request, and its error goes to the process that yields the `get`.
   */
  get(options?: { filter?: (item: T) => unknown }): Request<T> {
    const filter = options === undefined ? undefined : checkOptions(options, GET_OPTIONS).filter;
    if (filter !== undefined) checkFunction('filter', filter);
    // An item that was put in this instant may be the smallest.
    if (this.key !== undefined) for (const { put } of this.arriving.toArray().reverse()) put?.settle();
    const parcel =
      filter === undefined ? this.shelf.first() : this.shelf.find(({ item }) => this.depot.ask(filter, item));
    const transfer = this.depot.create('get', filter);
    if (parcel === undefined) this.depot.gets.join(transfer);
    else {
      move(parcel, undefined);
      this.hand(parcel, transfer);
    }
    return transfer as Request<T>;
  }

  /** @internal */
  serveOne(): boolean {
    const parcel = this.arriving.front;
    if (parcel !== undefined && parcel.put === undefined) {
      if (this.key === undefined) this.deliver(parcel);
      else for (const each of this.arrived().sort(byKey)) this.deliver(each);
      return true;
    }
    const put = this.depot.puts.front;
    if (put === undefined || !this.hasRoom()) return false;
    this.depot.puts.leave(put);
    this.admit(put);
    return true;
  }

  /** @internal */
  commit({ kind, cargo }: Transfer<Cargo<T>>): void {
    if (kind === 'put') (cargo as Parcel<T>).put = undefined;
    else this.leaving--;
  }

  /** @internal */
  canTakeBack({ cargo }: Transfer<Cargo<T>>): boolean {
    return (cargo as Parcel<T>).list !== undefined;
  }

  /** @internal */
  undo({ kind, cargo, state }: Transfer<Cargo<T>>): void {
    const parcel = cargo as Parcel<T>;
    if (kind === 'put') return move(parcel, undefined);
    if (state === 'reserved') this.leaving--;
    move(parcel, this.arriving, this.arriving.front);
  }

  /** @internal */
  result({ kind, cargo, granted }: Transfer<Cargo<T>>): unknown {
    if (kind === 'put') return granted;
    return granted ? (cargo as Parcel<T>).item : undefined;
  }

  /** @internal */
  describe({ kind, cargo }: Transfer<Cargo<T>>): string {
    const what =
      kind === 'put' ? 'room in' : `${typeof cargo === 'function' ? 'a matching' : 'an'} item from`;
    return `${what} ${this.name} (${count(this.size, 'item')})`;
  }

  /** Refuses a key that has no order, or none with the key before it. */
  private checkKey(key: Key): Key {
    naturalOrder(key, key);
    naturalOrder(key, this.lastKey ?? key);
    return (this.lastKey = key);
  }

  /** The parcels at the front of `arriving` whose puts are committed. */
  private arrived(): Parcel<T>[] {
    const parcels: Parcel<T>[] = [];
    for (let parcel = this.arriving.front; parcel && !parcel.put; parcel = parcel.behind)
      parcels.push(parcel);
    return parcels;
  }

  private hasRoom(): boolean {
    return this.size + this.leaving < this.limit;
  }

  private admit(put: Transfer<Cargo<T>>): void {
    move(put.cargo as Parcel<T>, this.arriving);
    put.reserve();
  }

  /** Hands a parcel to the first get in line that accepts it, or else to the shelf. */
  private deliver(parcel: Parcel<T>): void {
    move(parcel, undefined);
    for (let get = this.depot.gets.front, next; get !== undefined; get = next) {
      next = get.behind;
      try {
        if (get.cargo !== undefined && !this.depot.ask(get.cargo as Filter<T>, parcel.item)) continue;
      } catch (error) {
        get.fail(error);
        continue;
      }
      this.depot.gets.leave(get);
      return this.hand(parcel, get);
    }
    move(parcel, this.shelf);
  }

  private hand(parcel: Parcel<T>, get: Transfer<Cargo<T>>): void {
    this.leaving++;
    get.cargo = parcel;
    get.reserve();
  }
}

function byKey<T>(a: Parcel<T>, b: Parcel<T>): number {
  return (a.key === b.key ? 0 : naturalOrder(a.key, b.key)) || a.order - b.order;
}

function move<T>(parcel: Parcel<T>, list: Place<T> | undefined, behind?: Parcel<T>): void {
  parcel.list?.leave(parcel);
  list?.join(parcel, behind);
  parcel.list = list;
}
