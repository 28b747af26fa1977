import { badType, show } from '@pq/core/internal';
import type { Agenda } from '../engine/agenda.js';
import { ScheduledEvent } from '../engine/event.js';
import { List } from '../list.js';
import { Interrupt } from './interrupt.js';
import {
  checkSameSimulation,
  isWaitable,
  type Wait,
  type Waitable,
  type Waiter,
  waitFor,
} from './waitable.js';

/** A generator that yields what it waits for, and returns a `T`. */
export type ProcessBody<T = void> = Generator<Waitable, T, unknown>;

/** Something that a process has, such as units of one resource. */
export interface Holding {
  /** `orphan` says that the process has ended with it. */
  readonly owner: { orphan(holding: Holding): void };
}

/** Something that a process has asked for since its last `yield`, and may or may not be about to yield. */
export interface Draft {
  readonly earlierDraft: Draft | undefined;
  /** The process has reached its next `yield`, or its end. */
  confirm(): void;
}

/** @internal What the processes of one simulation share. */
export class Stage {
  /** The process whose code is running, or whose `yield` is being served. */
  active: Process | undefined = undefined;
  started: number = 0;
  readonly alive: List<Process> = new List();

  constructor(readonly agenda: Agenda) {}
}

/**
 * A generator that the simulation resumes each time its wait is over, as in Simula and SimPy.
 * Yield it to wait for its end, and to get what it returned or threw.
 *
 * Invariant: between its turns, a process has at most one wait and at most one event that will resume it.
 */
export class Process<T = unknown> implements Waitable<T> {
  /** Most processes hold one thing at a time, and need no map. */
  declare private holding: Holding | undefined;
  declare private holdings: Map<object, Holding> | undefined;
  /** @internal */
  declare latestDraft: Draft | undefined;
  /** @internal */
  declare wait: Wait | undefined;
  /** @internal */
  declare ahead: Process | undefined;
  /** @internal */
  declare behind: Process | undefined;
  declare private readonly stage: Stage;
  declare private readonly body: ProcessBody<T>;
  /** Its name, or else its number. */
  declare private readonly label: string | number;
  /** `unheard` is for an error that no other process has received yet. */
  declare private state: 'alive' | 'returned' | 'unheard' | 'threw';
  /** What it returned or threw. */
  declare private outcome: unknown;
  /** The event that resumes it. One serves for every wait, until it is cancelled. */
  declare private wakeUp: ScheduledEvent;
  declare private joiners: Set<Waiter> | undefined;
  /** The interrupts that it must get before it does anything else. */
  declare private urgent: Interrupt[] | undefined;

  /** @internal */
  constructor(stage: Stage, body: ProcessBody<T>, name: string | undefined) {
    checkGenerator('a process', body);
    stage.started++;
    this.stage = stage;
    this.body = body;
    this.label = name === undefined ? stage.started : String(name);
    this.state = 'alive';
    this.holding = this.holdings = this.latestDraft = this.wait = this.ahead = this.behind = undefined;
    this.outcome = this.joiners = this.urgent = undefined;
    this.wakeUp = new ScheduledEvent(stage.agenda.now, stage.agenda);
    stage.alive.join(this);
    stage.agenda.addNow(this.wakeUp, this);
  }

  /** The name that it was given, or else `process 1`, `process 2` and so on. */
  get name(): string {
    return typeof this.label === 'string' ? this.label : `process ${this.label}`;
  }

  /** Whether it has returned or thrown. */
  get done(): boolean {
    return this.state !== 'alive';
  }

  /** What it returned, once it has. */
  get value(): T | undefined {
    return this.state === 'returned' ? (this.outcome as T) : undefined;
  }

  /**
   * Throws an `Interrupt` into the process, after the events already due, and ends the wait that it is then in.
   * Returns `false` if it is done already. O(1).
   */
  interrupt(cause?: unknown): boolean {
    if (this.done) return false;
    const interrupt = new Interrupt(cause);
    this.agenda.add(this.agenda.now, () => {
      (this.urgent ??= []).push(interrupt);
      this.breakIn();
    });
    return true;
  }

  [Symbol.iterator](): Generator<Waitable<T>, T, unknown> {
    return waitFor(this);
  }

  /** @internal Like `interrupt`, but it also takes the place of a turn that is due already. */
  interruptFirst(interrupt: Interrupt): void {
    (this.urgent ??= []).push(interrupt);
    this.agenda.add(this.agenda.now, () => this.breakIn());
  }

  // As a holder.

  /** @internal */
  holdingOf(owner: object): Holding | undefined {
    return this.holding?.owner === owner ? this.holding : this.holdings?.get(owner);
  }

  /** @internal */
  hold(holding: Holding): void {
    if (this.holding === undefined) this.holding = holding;
    else (this.holdings ??= new Map()).set(holding.owner, holding);
  }

  /** @internal */
  letGo(holding: Holding): void {
    if (this.holding === holding) this.holding = undefined;
    else this.holdings?.delete(holding.owner);
  }

  // As a waiter.

  /** @internal */
  get agenda(): Agenda {
    return this.stage.agenda;
  }

  /** @internal */
  wake(): void {
    this.stage.agenda.addNow(this.wakeUp, this);
  }

  /** @internal */
  wakeAt(time: number): void {
    this.stage.agenda.addAt(this.wakeUp, time, this);
  }

  /** @internal */
  advance(): void {
    if (this.urgent === undefined) this.takeTurn(undefined);
    else this.breakIn();
  }

  // As something to wait for.

  /** @internal */
  begin(waiter: Waiter): Wait<T> {
    checkSameSimulation(waiter, this.agenda, 'process');
    if (this.stage.active === this) throw new RangeError('a process cannot wait for itself');
    if (!this.done) (this.joiners ??= new Set()).add(waiter);
    return this;
  }

  /** @internal */
  get ready(): boolean {
    return this.done;
  }

  /** @internal */
  get failed(): boolean {
    return this.state === 'unheard' || this.state === 'threw';
  }

  /** @internal */
  end(): T {
    if (!this.failed) return this.outcome as T;
    this.state = 'threw';
    throw this.outcome;
  }

  /** @internal */
  abandon(waiter: Waiter): void {
    this.joiners?.delete(waiter);
  }

  /** @internal */
  describe(): string {
    return `the end of ${this.name}`;
  }

  /** Ends the wait, and throws in the first of the urgent interrupts, if it has not had them all. */
  private breakIn(): void {
    const { urgent } = this;
    if (urgent === undefined || this.done) return;
    if (urgent.length === 1) this.urgent = undefined;
    const { agenda } = this.stage;
    if (agenda.cancel(this.wakeUp)) this.wakeUp = new ScheduledEvent(agenda.now, agenda);
    this.wait?.abandon(this);
    this.wait = undefined;
    this.takeTurn(urgent.shift());
  }

  /** Runs the generator until it has to wait. A wait that fails is thrown at the `yield` that asked for it. */
  private takeTurn(interrupt: Interrupt | undefined): void {
    const { stage, body } = this;
    let { wait } = this;
    let failed = interrupt !== undefined;
    let input: unknown = interrupt;
    this.wait = undefined;
    stage.active = this;

    do {
      try {
        if (wait !== undefined) input = wait.end();
      } catch (error) {
        failed = true;
        input = error;
      }
      this.confirmDrafts();

      let turn: IteratorResult<Waitable, T>;
      try {
        turn = failed ? body.throw(input) : body.next(input);
      } catch (error) {
        return this.fail(error);
      }
      if (turn.done) return this.finish('returned', turn.value);

      try {
        if (!isWaitable(turn.value)) throw notWaitable(turn.value);
        wait = turn.value.begin(this);
        failed = false;
      } catch (error) {
        wait = undefined;
        failed = true;
        input = error;
      }
    } while (wait === undefined || wait.ready);

    this.wait = wait;
    this.confirmDrafts();
    stage.active = undefined;
  }

  private confirmDrafts(): void {
    for (let draft; (draft = this.latestDraft) !== undefined; draft.confirm())
      this.latestDraft = draft.earlierDraft;
  }

  private finish(state: 'returned' | 'unheard', outcome: unknown): void {
    const { stage } = this;
    this.state = state;
    this.outcome = outcome;
    this.confirmDrafts();
    stage.active = undefined;
    stage.alive.leave(this);
    this.holding?.owner.orphan(this.holding);
    this.holdings?.forEach((holding) => holding.owner.orphan(holding));
    this.joiners?.forEach((joiner) => joiner.wake());
    this.joiners = undefined;
  }

  /** An error goes to the processes that wait for this one. If none receives it, it goes to the caller of `run`. */
  private fail(error: unknown): void {
    const awaited = Boolean(this.joiners?.size);
    this.finish('unheard', error);
    if (!awaited) throw error;
    // They may all be interrupted before their turn comes.
    this.agenda.add(this.agenda.now, () => {
      if (this.state === 'unheard') throw error;
    });
  }
}

/** Returns `body`, once it is known to be a generator. */
export function checkGenerator<T>(name: string, body: ProcessBody<T>): ProcessBody<T> {
  if (typeof body?.throw === 'function' && body[Symbol.iterator] !== undefined) return body;
  throw badType(name, body, 'a generator, made by function* and not async');
}

function notWaitable(value: unknown): TypeError {
  return new TypeError(
    typeof (value as Generator | undefined)?.next === 'function'
      ? 'a process yielded a generator; write yield* to run it in this process, or give it to sim.process'
      : `a process yielded ${show(value)}; it must yield a timeout, a process, a signal, a request, anyOf or allOf`,
  );
}
