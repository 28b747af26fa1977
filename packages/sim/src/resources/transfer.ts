import { checkOptions, type OptionNames } from '@pq/core/internal';
import { List } from '../list.js';
import type { Draft, Process, Stage } from '../processes/process.js';
import { type Wait, type Waitable, type Waiter, waitFor } from '../processes/waitable.js';
import { checkFirstWaiter, type Request } from './request.js';

/** Options of `acquire` that `put` and `get` lack. */
export const TRANSFER_OPTIONS: OptionNames = {
  timeout: { wayOut: 'yield sim.anyOf([request, sim.timeout(delay)])', harmless: Infinity },
  priority: { wayOut: 'this line is served in order of arrival', harmless: 0 },
  amount: { wayOut: 'a store moves one item a call, and a container takes the amount first', harmless: 1 },
};

/** Checks a second argument where none is wanted. `forEach` passes a harmless number. */
export function checkTransferOptions(options: unknown): void {
  if (typeof options === 'object' && options !== null) checkOptions(options, TRANSFER_OPTIONS);
}

/** How a store or a container keeps what it is given. `C` is a transfer's cargo. */
export interface Stock<C> {
  /** Serves one request, if any can be served, and says whether it did anything. */
  serveOne(): boolean;
  /** Makes a reserved transfer final: others may now use a put's cargo, or the room that a get leaves. */
  commit(transfer: Transfer<C>): void;
  /** Whether the cargo of a committed put is still there. */
  canTakeBack(put: Transfer<C>): boolean;
  /** Reverses a transfer that is reserved or committed. */
  undo(transfer: Transfer<C>): void;
  /** What a process gets for yielding the transfer. */
  result(transfer: Transfer<C>): unknown;
  describe(transfer: Transfer<C>): string;
}

/** The two lines of a store or a container, and the loop that serves them. */
export class Depot<C> {
  readonly puts: List<Transfer<C>> = new List();
  readonly gets: List<Transfer<C>> = new List();
  private serving: boolean = false;
  private asking: boolean = false;

  constructor(
    readonly stage: Stage,
    readonly stock: Stock<C>,
  ) {}

  /** A new transfer, which the stock must either reserve or put in its line. */
  create(kind: 'put' | 'get', cargo: C): Transfer<C> {
    this.checkNotAsking();
    const { active } = this.stage;
    const transfer = new Transfer(this, kind, cargo, active);
    if (active !== undefined) active.latestDraft = transfer;
    return transfer;
  }

  lineOf(transfer: Transfer<C>): List<Transfer<C>> {
    return transfer.kind === 'put' ? this.puts : this.gets;
  }

  /** Calls a user's filter, which must leave the lines as they are. */
  ask<T>(filter: (item: T) => unknown, item: T): unknown {
    this.checkNotAsking();
    this.asking = true;
    try {
      return filter(item);
    } finally {
      this.asking = false;
    }
  }

  checkNotAsking(): void {
    if (this.asking) throw new Error('a filter cannot change the store that calls it');
  }

  /** Serves all that can be served. One transfer may let the next through, so it loops where it would recurse. */
  serve(): void {
    if (this.serving) return;
    this.serving = true;
    while (this.stock.serveOne());
    this.serving = false;
  }
}

/**
 * One call of `put` or `get`.
 *
 * waiting → reserved → committed → received. It can be withdrawn in the first three states.
 *
 * Between being served and being heard of, a transfer may lose an `anyOf`, or its process may be interrupted. So it is
 * first only reserved: a put has its room, and a get its cargo, but nobody else gains by it, and it can be undone
 * exactly. It is committed in the same instant: when its process hears of it, or as soon as nobody is about to.
 */
export class Transfer<C> implements Request, Wait, Draft {
  declare readonly kind: 'put' | 'get';
  declare cargo: C;
  declare state: 'waiting' | 'reserved' | 'committed' | 'received' | 'withdrawn';
  /** Whether the process that made it has yet to reach a `yield`. */
  declare private draft: boolean;
  declare earlierDraft: Draft | undefined;
  declare ahead: Transfer<C> | undefined;
  declare behind: Transfer<C> | undefined;
  declare private readonly depot: Depot<C>;
  declare private waiter: Waiter | undefined;
  declare private failure: { error: unknown } | undefined;

  constructor(depot: Depot<C>, kind: 'put' | 'get', cargo: C, maker: Process | undefined) {
    this.depot = depot;
    this.kind = kind;
    this.cargo = cargo;
    this.state = 'waiting';
    this.draft = maker !== undefined;
    this.earlierDraft = maker?.latestDraft;
    this.ahead = this.behind = this.waiter = this.failure = undefined;
  }

  get granted(): boolean {
    return this.state !== 'waiting' && this.state !== 'withdrawn';
  }

  get ready(): boolean {
    return this.state !== 'waiting';
  }

  get failed(): boolean {
    return this.failure !== undefined;
  }

  get irrevocable(): boolean {
    return this.state === 'committed' && this.kind === 'put' && !this.depot.stock.canTakeBack(this);
  }

  /** The stock has set its room or its cargo aside, and it is in no line. */
  reserve(): void {
    this.state = 'reserved';
    if (this.waiter !== undefined) this.waiter.wake();
    else if (!this.draft) this.settle();
  }

  /** Leaves the line with an error for its process. */
  fail(error: unknown): void {
    this.failure = { error };
    this.cancel();
  }

  confirm(): void {
    this.draft = false;
    this.earlierDraft = undefined;
    if (this.waiter === undefined) this.settle();
  }

  settle(): void {
    if (this.state !== 'reserved') return;
    this.state = 'committed';
    this.depot.stock.commit(this);
    this.depot.serve();
  }

  cancel(): boolean {
    this.depot.checkNotAsking();
    if (this.state === 'waiting') this.waiter?.wake();
    return this.abandon();
  }

  begin(waiter: Waiter): Wait {
    checkFirstWaiter(waiter, this.depot.stage.agenda, this.waiter !== undefined, this.kind);
    this.waiter = waiter;
    return this;
  }

  end(): unknown {
    if (this.failure !== undefined) throw this.failure.error;
    this.settle();
    if (this.state === 'committed') this.state = 'received';
    return this.depot.stock.result(this);
  }

  abandon(): boolean {
    const { depot, state } = this;
    if (state === 'received' || state === 'withdrawn' || this.irrevocable) return false;
    if (state === 'waiting') depot.lineOf(this).leave(this);
    else depot.stock.undo(this);
    this.state = 'withdrawn';
    depot.serve();
    return true;
  }

  describe(): string {
    return this.depot.stock.describe(this);
  }

  [Symbol.iterator](): Generator<Waitable, unknown, unknown> {
    return waitFor(this);
  }
}
