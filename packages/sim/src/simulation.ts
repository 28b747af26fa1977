import type { QueueSpec } from '@pq/core';
import { badType, checkFunction, checkOptions, checkSpec, type OptionNames } from '@pq/core/internal';
import { checkFinite } from './checks.js';
import { Agenda } from './engine/agenda.js';
import { ScheduledEvent } from './engine/event.js';
import { allOf, anyOf, type FirstOf, type ValuesOf } from './processes/conditions.js';
import { Process, type ProcessBody, Stage } from './processes/process.js';
import { Signal } from './processes/signal.js';
import { Timeout } from './processes/timeout.js';
import type { Waitable } from './processes/waitable.js';
import { checkSeed, DEFAULT_SEED, Random } from './statistics/random.js';

export interface SimulationOptions {
  /**
   * The spec of the queue that holds future events. It decides the speed, never the result. A time that it cannot hold,
   * such as 0.5 in a bucket queue, is a `RangeError`. Default: a sorted list for a few events, and then a 4-ary heap.
   */
  queue?: QueueSpec;
  /** A whole number that decides every random stream. Default: 1. */
  seed?: number;
}

const SIMULATION_OPTIONS: OptionNames = {
  seed: true,
  queue: false,
  initialTime: { wayOut: 'the clock starts at 0; move it on with run({ until })', harmless: 0 },
};
const RUN_OPTIONS: OptionNames = { until: true };

/**
 * A clock that starts at 0 and jumps from one event to the next (Weiss, Data Structures and Algorithm
 * Analysis, chapter 6).
 *
 * Invariant: events run in order of time, and those at one time in the order scheduled.
 * Costs are for the default queue, with n events pending.
 */
export class Simulation {
  /** @internal */
  readonly agenda: Agenda;
  /** @internal */
  readonly stage: Stage;
  private readonly seed: number;
  private streams: Map<string, Random> | undefined = undefined;
  private state: 'idle' | 'running' | 'stopping' = 'idle';

  constructor(options: SimulationOptions = {}) {
    const { queue, seed = DEFAULT_SEED } = checkOptions(options, SIMULATION_OPTIONS);
    this.seed = checkSeed(seed);
    this.agenda = new Agenda(checkSpec(queue));
    this.stage = new Stage(this.agenda);
  }

  /** The simulated time. */
  get now(): number {
    return this.agenda.now;
  }

  /** The number of events that have neither run nor been cancelled. */
  get pending(): number {
    return this.agenda.pending;
  }

  /** The process whose code is running, or `undefined` in a callback and outside a run. */
  get activeProcess(): Process | undefined {
    return this.stage.active;
  }

  /** Calls `callback` after `delay`. O(log n), worst case. */
  schedule(delay: number, callback: () => void): ScheduledEvent {
    return this.at(this.agenda.timeAfter('delay', delay), callback);
  }

  /** Calls `callback` at `time`. O(log n), worst case. */
  at(time: number, callback: () => void): ScheduledEvent {
    this.checkTime('time', time);
    checkFunction('callback', callback);
    return this.agenda.add(time, callback);
  }

  /** Cancels an event. Returns `false` if it has run or was cancelled before. O(log n), amortised. */
  cancel(event: ScheduledEvent): boolean {
    if (!(event instanceof ScheduledEvent) || event.agenda !== this.agenda) {
      throw badType('event', event, 'one that `schedule` or `at` of this simulation returned');
    }
    return this.agenda.cancel(event);
  }

  /** Runs the next event. Returns `false` if there is none. O(log n), amortised. */
  step(): boolean {
    this.enter();
    try {
      return this.agenda.runNext(Infinity);
    } finally {
      this.state = 'idle';
    }
  }

  /**
   * Runs the events up to and at `until`, and leaves the clock there; without it, runs until none is left.
   * An error in an event passes through, and another call goes on from the next event.
   */
  run(options: { until?: number } = {}): void {
    const { until = Infinity } = checkOptions(options, RUN_OPTIONS);
    if (until !== Infinity) this.checkTime('until', until);
    this.enter();
    try {
      while (this.agenda.runNext(until)) if (this.state === 'stopping') return;
    } finally {
      this.state = 'idle';
    }
    if (until !== Infinity) this.agenda.now = until;
  }

  /** Makes `run` return after the present event, with the clock where it is. Another `run` goes on from there. */
  stop(): void {
    if (this.state === 'running') this.state = 'stopping';
  }

  /** Starts a generator, or a generator function, as a process. It first runs after the events already due. O(1). */
  process<T>(body: ProcessBody<T> | (() => ProcessBody<T>), options?: { name?: string }): Process<T> {
    return new Process(this.stage, typeof body === 'function' ? body() : body, options?.name);
  }

  /** The moment `delay` from now, for a process to yield. A delay of Infinity lasts until an interrupt. O(1). */
  timeout(delay: number): Waitable<void> {
    return new Timeout(delay === Infinity ? delay : this.agenda.timeAfter('delay', delay));
  }

  /** Something that happens once, when it is fired, and that any number of processes can wait for. O(1). */
  signal<T = unknown>(options: { name?: string } = {}): Signal<T> {
    return new Signal(this.agenda, checkOptions(options).name);
  }

  /** Waits for the first of several things, and gives `{ index, value }`. The requests that lose are withdrawn. O(k). */
  anyOf<const W extends readonly Waitable[]>(waitables: W): Waitable<FirstOf<W>> {
    return anyOf(waitables);
  }

  /** Waits for all of several things, and gives their values. If one throws, the requests are withdrawn. O(k). */
  allOf<const W extends readonly Waitable[]>(waitables: W): Waitable<ValuesOf<W>> {
    return allOf(waitables);
  }

  /** Each process that waits, oldest first, and what for, in words. After `run()`, these are the stuck ones. O(p). */
  waiting(): { process: Process; waitsFor: string }[] {
    return this.stage.alive
      .toArray()
      .flatMap((process) => (process.wait ? { process, waitsFor: process.wait.describe() } : []));
  }

  /** The random stream of this name. Drawing from one never changes what another gives. */
  random(stream: string = ''): Random {
    const streams = (this.streams ??= new Map());
    let random = streams.get(stream);
    if (random === undefined) streams.set(stream, (random = new Random(this.seed, stream)));
    return random;
  }

  private checkTime(name: string, time: number): void {
    if (checkFinite(name, time) < this.now) {
      throw new RangeError(`${name} is ${time}, which is in the past; the clock is at ${this.now}`);
    }
  }

  private enter(): void {
    if (this.state !== 'idle')
      throw new Error('the simulation is running already; an event cannot call run or step');
    this.state = 'running';
  }
}

/** Returns `sim`, once it is known to be a simulation. */
export function checkSimulation(sim: Simulation): Simulation {
  if (sim instanceof Simulation) return sim;
  throw badType('sim', sim, 'a Simulation');
}
