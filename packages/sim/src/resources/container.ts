import { badOption, checkNonNegative, checkOptions, type OptionNames } from '@pq/core/internal';
import { checkAtLeast } from '../checks.js';
import type { List } from '../list.js';
import { checkSimulation, type Simulation } from '../simulation.js';
import type { Request } from './request.js';
import { checkTransferOptions, Depot, type Transfer } from './transfer.js';

export interface ContainerOptions {
  /** The most that it holds. Default: Infinity. */
  capacity?: number;
  /** What it holds at first. Default: 0. */
  level?: number;
  /** What `sim.waiting()` calls it. */
  name?: string;
}

const CONTAINER_OPTIONS: OptionNames = {
  capacity: true,
  level: true,
  name: false,
  init: { wayOut: 'write "level"', harmless: 0 },
};

/** The sum of the amounts that are reserved in one direction. With none left it is 0, whatever was rounded. */
class Reserved {
  total: number = 0;
  private count: number = 0;

  add(amount: number): void {
    this.count++;
    this.total += amount;
  }

  remove(amount: number): void {
    this.total = --this.count === 0 ? 0 : this.total - amount;
  }
}

/**
 * An amount of one stuff, such as fuel, with a line of those who would add to it and one of those who would take.
 *
 * Invariant: neither line's first request fits. A put fits beside `stored` and the reserved puts, and a get within
 * `stored` less the reserved gets. Each request is O(1).
 * Amounts are doubles: three gets of 0.1 need a hair more than 0.3.
 */
export class Container {
  private readonly limit: number;
  private readonly name: string;
  private readonly depot: Depot<number>;
  /** The level, by the committed transfers alone. */
  private stored: number;
  private readonly arriving: Reserved = new Reserved();
  private readonly leaving: Reserved = new Reserved();

  constructor(sim: Simulation, options: ContainerOptions = {}) {
    this.depot = new Depot(checkSimulation(sim).stage, this);
    const { capacity = Infinity, level = 0, name = 'a container' } = checkOptions(options, CONTAINER_OPTIONS);
    this.limit = checkNonNegative('capacity', capacity);
    this.stored = this.checkAmount('level', level);
    this.name = name;
  }

  get capacity(): number {
    return this.limit;
  }

  /** How much it holds. */
  get level(): number {
    return Math.max(this.stored + this.arriving.total - this.leaving.total, 0);
  }

  /** Adds `amount` once there is room for all of it. Yielding the request gives `true`, or `false` if cancelled. */
  put(amount: number): Request<boolean>;
  put(amount: number, options?: unknown): Request {
    return this.request('put', amount, options);
  }

  /** Takes `amount` once all of it is there. Yielding the request gives `true`, or `false` if cancelled. */
  get(amount: number): Request<boolean>;
  get(amount: number, options?: unknown): Request {
    return this.request('get', amount, options);
  }

  /** @internal */
  serveOne(): boolean {
    return this.serveFirst(this.depot.puts) || this.serveFirst(this.depot.gets);
  }

  /** @internal */
  commit({ kind, cargo }: Transfer<number>): void {
    const { stored, limit } = this;
    this.reserved(kind).remove(cargo);
    // An amount that fits must not be rounded past either end.
    if (kind === 'get') this.stored = Math.max(stored - cargo, 0);
    else this.stored = cargo <= limit - stored ? Math.min(stored + cargo, limit) : stored + cargo;
  }

  /** @internal */
  canTakeBack({ cargo }: Transfer<number>): boolean {
    return cargo <= this.stored - this.leaving.total;
  }

  /** @internal */
  undo({ kind, cargo, state }: Transfer<number>): void {
    if (state === 'reserved') this.reserved(kind).remove(cargo);
    else this.stored += kind === 'put' ? -cargo : cargo;
  }

  /** @internal */
  result(transfer: Transfer<number>): boolean {
    return transfer.granted;
  }

  /** @internal */
  describe({ kind, cargo }: Transfer<number>): string {
    const what = kind === 'put' ? `room for ${cargo} in` : `${cargo} from`;
    return `${what} ${this.name} (level ${this.level}${this.limit < Infinity ? ` of ${this.limit}` : ''})`;
  }

  private request(kind: 'put' | 'get', amount: number, options: unknown): Request {
    checkTransferOptions(options);
    const transfer = this.depot.create(kind, this.checkAmount('amount', amount));
    const line = this.depot.lineOf(transfer);
    if (line.size === 0 && this.fits(transfer)) this.reserve(transfer);
    else line.join(transfer);
    return transfer;
  }

  private serveFirst(line: List<Transfer<number>>): boolean {
    const first = line.front;
    if (first === undefined || !this.fits(first)) return false;
    line.leave(first);
    this.reserve(first);
    return true;
  }

  private fits({ kind, cargo }: Transfer<number>): boolean {
    const most = kind === 'put' ? this.limit - this.stored : this.stored;
    return cargo === 0 || cargo <= most - this.reserved(kind).total;
  }

  private reserve(transfer: Transfer<number>): void {
    this.reserved(transfer.kind).add(transfer.cargo);
    transfer.reserve();
  }

  private reserved(kind: 'put' | 'get'): Reserved {
    return kind === 'put' ? this.arriving : this.leaving;
  }

  /** An amount above the capacity would hold up its line for ever. */
  private checkAmount(name: string, amount: number): number {
    if (checkAtLeast(name, amount, 0) <= this.limit) return amount;
    throw badOption(name, amount, `no more than the capacity, ${this.limit}`);
  }
}
