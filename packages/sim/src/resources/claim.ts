import { checkPriority, type Handle } from '@pq/core';
import type { ScheduledEvent } from '../engine/event.js';
import type { List } from '../list.js';
import type { Process, Stage } from '../processes/process.js';
import { type Wait, type Waitable, type Waiter, waitFor } from '../processes/waitable.js';
import { checkFirstWaiter, type ResourceRequest } from './request.js';

/** What a claim needs of its resource. */
interface Lender {
  readonly stage: Stage;
  readonly holders: { enter(claim: Claim): void; receive(claim: Claim): void };
  move(claim: Claim, priority: number): void;
  withdraw(claim: Claim, interrupted: boolean): void;
  describe(claim: Claim): string;
}

/**
 * One call of `acquire`, and the owner of its units.
 *
 * waiting → granted → received → released. It can be withdrawn before it is received, and preempted while it has units.
 */
export class Claim implements ResourceRequest, Wait<boolean> {
  declare readonly lender: Lender;
  declare readonly amount: number;
  declare readonly preempts: boolean;
  declare state: 'waiting' | 'granted' | 'received' | 'released' | 'withdrawn' | 'preempted';
  /** Its priority, and what breaks a tie: its turn of arrival in the line, and then among the holders. */
  declare rank: number;
  declare order: number;
  /** When it joined the line, and from the grant on, when that came. */
  declare since: number;
  /** The wait that the statistics have for it, and which of their periods has it. */
  declare waited: number | undefined;
  declare period: number;
  declare units: number;
  /** The units that it gave up to a callback's `release(amount)`, which names no request. */
  declare unnamed: number;
  /** Whether `use` will release it. */
  declare scoped: boolean;
  /** The process that yielded it, or until then the one that made it. */
  declare process: Process | undefined;
  declare waiter: Waiter | undefined;
  declare deadline: ScheduledEvent | undefined;
  // Its place in the line, and then among the holders and among the claims of its process.
  declare ahead: Claim | undefined;
  declare behind: Claim | undefined;
  declare place: Handle | undefined;
  declare list: List<Claim> | undefined;
  declare older: Claim | undefined;
  declare newer: Claim | undefined;

  constructor(lender: Lender, amount: number, priority: number, preempts: boolean) {
    this.lender = lender;
    this.amount = amount;
    this.preempts = preempts;
    this.state = 'waiting';
    this.rank = priority;
    this.since = lender.stage.agenda.now;
    this.order = this.period = this.units = this.unnamed = 0;
    this.scoped = false;
    this.process = lender.stage.active;
    this.waited = this.waiter = this.deadline = undefined;
    this.ahead = this.behind = this.place = this.list = this.older = this.newer = undefined;
  }

  get priority(): number {
    return this.rank;
  }

  set priority(priority: number) {
    checkPriority(priority);
    this.lender.move(this, priority);
  }

  get granted(): boolean {
    return this.state === 'granted' || this.state === 'received' || this.state === 'released';
  }

  get ready(): boolean {
    return this.state !== 'waiting';
  }

  cancel(): boolean {
    if (this.state === 'waiting') this.waiter?.wake();
    return this.abandon(undefined);
  }

  /** Its deadline has come. */
  advance(): void {
    this.cancel();
  }

  begin(waiter: Waiter): Wait<boolean> {
    const { stage, holders } = this.lender;
    checkFirstWaiter(waiter, stage.agenda, this.waiter !== undefined, 'acquire');
    this.waiter = waiter;
    if (this.process === stage.active) return this;
    this.process = stage.active;
    if (this.units > 0) holders.enter(this);
    return this;
  }

  end(): boolean {
    if (this.state !== 'granted') return false;
    this.state = 'received';
    this.lender.holders.receive(this);
    return true;
  }

  abandon(waiter: Waiter | undefined): boolean {
    if (this.state !== 'waiting' && this.state !== 'granted') return false;
    this.lender.withdraw(this, waiter !== undefined && waiter === this.process);
    return true;
  }

  describe(): string {
    return this.lender.describe(this);
  }

  [Symbol.iterator](): Generator<Waitable<boolean>, boolean, unknown> {
    return waitFor(this);
  }
}

/** The order of a line: the best priority first, and the earliest among equals. */
export function byTurn(a: Claim, b: Claim): number {
  return a.rank === b.rank ? a.order - b.order : a.rank < b.rank ? -1 : 1;
}
