import { checkPriority } from '@pq/core';
import { badType, checkBoolean, checkOptions, type OptionNames } from '@pq/core/internal';
import { checkCapacity, checkCount } from '../checks.js';
import { tracelessInterrupt } from '../processes/interrupt.js';
import { checkGenerator, type Process, type ProcessBody, type Stage } from '../processes/process.js';
import { checkSimulation, type Simulation } from '../simulation.js';
import { byTurn, Claim } from './claim.js';
import { Holders, type Share } from './holders.js';
import { Line } from './line.js';
import { count, type Request, type ResourceRequest } from './request.js';
import { type ResourceStats, Usage } from './usage.js';

export interface AcquireOptions {
  /** How many units, all at once. A request above the capacity waits for that to rise. Default: 1. */
  amount?: number;
  /** The place in the line: smaller goes first, and equal ones go in order of arrival. Default: 0. */
  priority?: number;
  /**
   * Whether, at the head of the line, to take units from other processes of a worse priority: the worst first, and the
   * newest among equals. Nobody goes unless enough units can be had. After the capacity falls, one request can evict
   * several holders. Units held by a callback, or by a process that has ended, are never taken. Default: false.
   */
  preempt?: boolean;
  /** How long to wait before giving up. Default: for ever. */
  timeout?: number;
}

/**
 * The `cause` of the `Interrupt` that a process gets when its units are taken, before it does anything else. It loses
 * all the units of that request, and releasing them does nothing. This `Interrupt` has no stack trace.
 */
export interface Preemption {
  resource: Resource;
  /** The process that took them, unless a callback did. */
  by: Process | undefined;
  /** When the units were granted. */
  since: number;
}

type Body<T> = ProcessBody<T> | (() => ProcessBody<T>);

const RESOURCE_OPTIONS: OptionNames = {
  capacity: true,
  name: false,
  preempt: { wayOut: 'give it to each request, as in acquire({ priority, preempt: true })' },
};
const ACQUIRE_OPTIONS: OptionNames = { amount: true, priority: true, preempt: true, timeout: true };
const MOST_HOLDERS_NAMED = 3;

/**
 * A number of like units, such as tellers, and a line of requests for them.
 *
 * Invariant: the first request in line cannot be served, and inUse <= capacity unless the capacity has fallen.
 * Each call is O(log n) for each request that it serves or evicts, with n requests waiting or holding.
 */
export class Resource {
  /** @internal */
  readonly stage: Stage;
  /** @internal */
  readonly holders: Holders = new Holders();
  private readonly name: string;
  private readonly queue: Line<Claim> = new Line(byTurn);
  private readonly usage: Usage;
  private limit: number = 0;
  private arrivals: number = 0;

  constructor(sim: Simulation, options: { capacity?: number; name?: string } = {}) {
    this.stage = checkSimulation(sim).stage;
    const { capacity = 1, name = 'a resource' } = checkOptions(options, RESOURCE_OPTIONS);
    this.name = name;
    this.usage = new Usage(sim.agenda);
    this.limit = checkCapacity(capacity, 0);
    this.serve();
  }

  /** The number of units, from 0 to Infinity. Raising it serves the line; lowering it throws nobody out. */
  get capacity(): number {
    return this.limit;
  }

  set capacity(capacity: number) {
    this.limit = checkCapacity(capacity, 0);
    this.serve();
  }

  /** The number of units that are held. */
  get inUse(): number {
    return this.holders.inUse;
  }

  /** The number of requests in the line. */
  get waiting(): number {
    return this.queue.size;
  }

  /** A copy of the waiting requests, the next first. O(n log n). */
  get line(): ResourceRequest[] {
    return this.queue.toArray();
  }

  /**
   * Takes units, or joins the line, where a large request holds back those behind it. Yielding the request gives `true`,
   * or `false` if it gave up. Nothing is released when a process ends, so release in a `finally`, or call `use`.
   */
  acquire(options?: AcquireOptions): ResourceRequest {
    return options === undefined
      ? this.submit(new Claim(this, 1, 0, false), Infinity)
      : this.acquireWith(options);
  }

  /**
   * Gives units back, and serves the line.
   *
   * Given a request, it frees that request's units and no others: none, if it was cancelled, timed out, was preempted
   * or is released already. A request that still waits is cancelled.
   *
   * Given a number, a process gives back so many of its own, the newest first. A callback can give back any. Where there
   * is preemption, it gets an error if that leaves open whose they were.
   */
  release(units: number | Request<boolean> = 1): void {
    const { active } = this.stage;
    const share = this.holders.shareOf(active);
    if (units === 1 && share?.newest !== undefined) this.holders.freeShare(active, share, 1, 0);
    else if (typeof units === 'object') this.close(this.checkOwn(units));
    // `true` is what yielding a request gives, and so stands for one.
    else this.releaseUnits((units as unknown) === true ? 1 : units, share);
    this.serve();
  }

  /**
   * Acquires, runs `body`, and releases however that ends. Write `yield* resource.use(body)`.
   * It gives what `body` returns, or `undefined` if the request timed out and `body` did not run.
   */
  use<T>(body: Body<T>, options?: AcquireOptions & { timeout?: undefined }): ProcessBody<T>;
  use<T>(body: Body<T>, options?: AcquireOptions): ProcessBody<T | undefined>;
  *use<T>(body: Body<T>, options?: AcquireOptions): ProcessBody<T | undefined> {
    if (typeof body !== 'function') checkGenerator('body', body);
    const claim = this.acquire(options) as Claim;
    claim.scoped = true;
    if (!(yield claim)) return undefined;
    try {
      return yield* typeof body === 'function' ? checkGenerator('body', body()) : body;
    } finally {
      this.leaveScope(claim);
    }
  }

  /** What has happened from the resource's creation, or from `resetStats`, until now. */
  stats(): ResourceStats {
    return this.usage.stats();
  }

  /** Starts the statistics afresh, as after a warm-up. O(1). */
  resetStats(): void {
    this.usage.reset();
  }

  /** @internal */
  move(claim: Claim, priority: number): void {
    const waits = claim.state === 'waiting';
    if (waits) this.queue.leave(claim);
    else this.holders.unrank(claim);
    claim.rank = priority;
    if (waits) this.queue.join(claim);
    else this.holders.rank(claim);
    this.serve();
  }

  /** @internal */
  withdraw(claim: Claim, interrupted: boolean): void {
    // One that is interrupted in the instant of its grant has waited its whole turn, and counts as served.
    if (claim.state === 'waiting' || !interrupted) this.usage.noteGivingUp(claim);
    if (claim.state === 'waiting') this.leaveLine(claim);
    else this.holders.take(claim, claim.units);
    // No callback can have meant to release the units that a process was still waiting to hear of.
    if (claim.unnamed > 0 && claim.waiter !== undefined) this.holders.freeUnnamed(claim.unnamed);
    claim.state = 'withdrawn';
    this.serve();
  }

  /** @internal */
  describe(claim: Claim): string {
    const holders = this.holders.processes(MOST_HOLDERS_NAMED + 1);
    const names = holders.map(({ name, done }, at) =>
      at === MOST_HOLDERS_NAMED ? 'others' : done ? `${name}, which has ended` : name,
    );
    const by = names.length > 0 ? `, by ${names.join(' and ')}` : '';
    return `${count(claim.amount, 'unit')} of ${this.name} (${this.inUse} of ${this.limit} in use${by})`;
  }

  private acquireWith(options: AcquireOptions): Claim {
    const {
      amount = 1,
      priority = 0,
      preempt = false,
      timeout = Infinity,
    } = checkOptions(options, ACQUIRE_OPTIONS);
    checkPriority(priority);
    const claim = new Claim(
      this,
      checkCount('amount', amount, 1),
      priority,
      checkBoolean('preempt', preempt),
    );
    const deadline = timeout === Infinity ? timeout : this.stage.agenda.timeAfter('timeout', timeout);
    if (preempt && this.holders.mixed) throw this.unnamedRelease();
    if (preempt && this.holders.victims === undefined) this.holders.startRanking();
    return this.submit(claim, deadline);
  }

  private submit(claim: Claim, deadline: number): Claim {
    if (this.queue.size === 0 && this.makeRoom(claim)) this.grant(claim);
    else {
      // The deadline comes first, since the simulation's queue may refuse it.
      if (deadline < Infinity) claim.deadline = this.stage.agenda.add(deadline, claim);
      claim.order = this.arrivals++;
      this.queue.join(claim);
    }
    this.serve();
    return claim;
  }

  /** Restores the invariant after any change, and tells the statistics. */
  private serve(): void {
    const { queue } = this;
    while (queue.size > 0) {
      const claim = queue.first() as Claim;
      if (!this.makeRoom(claim)) break;
      this.leaveLine(claim);
      this.grant(claim);
    }
    this.usage.noteLevels(queue.size, this.holders.inUse, this.limit);
  }

  /** Says whether the claim fits, once it has preempted those that it may. */
  private makeRoom(claim: Claim): boolean {
    const short = this.holders.inUse + claim.amount - this.limit;
    return short <= 0 || (claim.preempts && this.preempt(claim, short));
  }

  private preempt(claim: Claim, units: number): boolean {
    const victims = this.holders.victims?.take(claim, units) ?? [];
    // A process that loses several claims at a stroke is told once.
    const untold = victims.length > 1 ? new Set(victims.map(({ process }) => process)) : undefined;
    for (const victim of victims) {
      const { process, since } = victim;
      this.holders.free(victim, true);
      victim.state = 'preempted';
      if (untold?.delete(process) === false) continue;
      const cause: Preemption = { resource: this, by: claim.process, since };
      process?.interruptFirst(tracelessInterrupt(`${process.name} was preempted from ${this.name}`, cause));
    }
    return victims.length > 0;
  }

  private grant(claim: Claim): void {
    this.usage.noteGrant(claim);
    claim.state = 'granted';
    claim.since = this.stage.agenda.now;
    this.holders.inUse += claim.units = claim.amount;
    this.holders.enter(claim);
    claim.waiter?.wake();
  }

  private leaveLine(claim: Claim): void {
    this.queue.leave(claim);
    if (claim.deadline !== undefined) this.stage.agenda.cancel(claim.deadline);
  }

  private releaseUnits(units: number, share: Share | undefined): void {
    const { holders, stage } = this;
    checkCount('amount', units, 1);
    const lost = share === undefined ? 0 : Math.min(share.lost, Math.max(units - share.units, 0));
    const held = units - lost;
    if (held > holders.inUse) throw this.notAcquired(held, undefined);
    if (stage.active === undefined) {
      if (holders.victims !== undefined && holders.wouldMix(held)) throw this.unnamedRelease();
      holders.freeUnnamed(held);
    } else if (share !== undefined && held <= share.units) holders.freeShare(stage.active, share, held, lost);
    else throw this.notAcquired(held, share?.units ?? 0);
  }

  private checkOwn(request: unknown): Claim {
    if (request instanceof Claim && request.lender === this) return request;
    throw badType('amount', request, 'a number of units, or a request for this resource');
  }

  /** Ends a claim in whatever state it is, and says how many units it had. */
  private close(claim: Claim): number {
    const { state, process, amount } = claim;
    if (state === 'waiting') claim.cancel();
    else if (state === 'preempted') {
      const share = this.holders.shareOf(process);
      if (share !== undefined) this.holders.freeShare(process, share, 0, Math.min(amount, share.lost));
      claim.state = 'withdrawn';
    } else if (state === 'granted' || state === 'received') {
      const units = this.holders.free(claim, false);
      // A process that is about to hear of its grant still does.
      if (state === 'received' || claim.waiter === undefined) claim.state = 'released';
      return units;
    }
    return 0;
  }

  /** A body may have released its units by number, and acquired others in their place. Those go too. */
  private leaveScope(claim: Claim): void {
    const others = (claim.state === 'received' ? claim.amount : 0) - this.close(claim);
    const share = others > 0 ? this.holders.shareOf(claim.process) : undefined;
    if (share !== undefined) this.holders.freeShare(claim.process, share, Math.min(others, share.units), 0);
    this.serve();
  }

  // Kept out of its caller, where V8 would turn the time into text on every call.
  private notAcquired(units: number, own: number | undefined): RangeError {
    const reason =
      own === undefined
        ? `${this.inUse} of ${this.limit} units are in use`
        : `this process holds ${own === 0 ? 'no unit' : count(own, 'unit')}`;
    const what = units === 1 ? 'release' : `release of ${units} units`;
    return new RangeError(`${what} without an acquire at time ${this.stage.agenda.now}: ${reason}`);
  }

  private unnamedRelease(): RangeError {
    return new RangeError(
      `to preempt, ${this.name} must know whose units a callback releases; write release(request) there`,
    );
  }
}
