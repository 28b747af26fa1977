import { show } from '@pq/core/internal';
import { uniqueNames } from '../names.js';
import { type Patience, STEP_ENTRIES, STEP_LENGTH } from '../store.js';
import type { Client } from './client.js';
import { isPassingReply, mayPass, wasCut } from './faults.js';
import { SCRIPT, scriptHash } from './script.js';

const MAX_SENDS = 5;
/** The pause after a fault that may pass doubles from the first of these to the last, in milliseconds. */
const PAUSES = { first: 20, last: 1000 };
const KEY_NAMES = ['entries', 'waiting', 'leased'];

interface Call {
  name: string;
  args: string[];
  /** The most entries that it touches. */
  weight: number;
  patience: Patience | undefined;
  /** Whether it has been rejected. It is still listed while its request is in doubt. */
  hasFailed?: boolean;
  resolve(answer: never): void;
  reject(error: unknown): void;
}

interface Reply {
  /** Why no call ran. One call's answer may have a `failure` too. */
  failure?: string;
  /** For the first calls. The rest did not fit in this step. */
  answers?: unknown[];
  /** Whether the request changed the queue, and so left a receipt. */
  changed: boolean;
  empty: boolean;
}

/**
 * Carries one queue object's calls to the server, with one request on its way at a time. Calls that are made
 * meanwhile share the next. So they run in the order made, through any retry, and many cost little more than one.
 *
 * A request whose answer was lost is sent again, by ioredis or by us, and must not run twice. So the server keeps the
 * last answer as a receipt, until the next replaces it or we have no more to send and delete it.
 *
 * After a fault that may pass, the calls that have no patience fail. For the others it asks, with growing pauses, for
 * the receipt alone. Then they have their answers, or are known not to have run, and are sent again if still wanted.
 */
export class Courier {
  /** The start of every key, and the channel. Its braces keep a cluster from parting the keys; a name has none. */
  readonly prefix: string;
  private readonly keys: string[];
  private readonly newName: () => string = uniqueNames();
  /** How many requests have been answered. */
  answers: number = 0;
  private calls: Call[] = [];
  /** So many of the first calls were in the last request, which may or may not have run. */
  private inDoubt: number = 0;
  /** Ends the pause after a fault. */
  private resume: (() => void) | undefined;
  private requests: number = 0;
  /** The receipt's key, from the first request that may have written it until it is deleted. */
  private receipt: string | undefined;
  /** Settles when `calls` is empty. */
  private trip: Promise<void> | undefined;

  constructor(
    private readonly client: Client,
    private readonly name: string,
    private readonly order: string,
  ) {
    this.prefix = `pq:{${name.replace(/[%{}]/g, encodeURIComponent)}}`;
    this.keys = KEY_NAMES.map((key) => `${this.prefix}:${key}`);
  }

  send<Answer>(name: string, args: string[], patience?: Patience, weight: number = 1): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.calls.push({ name, args, weight, patience, resolve, reject });
      this.trip ??= this.sendAll();
    });
  }

  /** Settles when every call has its answer, and nothing of ours is left on the server. */
  async finish(): Promise<void> {
    await this.trip;
    await this.tidy();
  }

  /** Stops trying for the calls that a fault holds up. */
  abandon(): void {
    for (const call of this.calls)
      if (call.name === 'push' || call.patience?.isWanted) call.patience = undefined;
    this.resume?.();
  }

  private async sendAll(): Promise<void> {
    // This also lets the calls of one turn of the event loop gather.
    const hash = await scriptHash();
    for (let pause = 0; this.dropUnwanted();) {
      const { args, count } = this.nextRequest();
      try {
        const { answers = [], empty } = await this.request(hash, args);
        // Whoever empties the queue finds no key left.
        if (empty && answers.length === this.calls.length) await this.tidy();
        this.deliver(answers);
        pause = 0;
      } catch (error) {
        pause = Math.min(2 * pause || PAUSES.first, PAUSES.last);
        if (this.survive(error, count)) await this.sleep(pause * (0.5 + Math.random() / 2));
      }
    }
    this.trip = undefined;
    process.nextTick(this.tidyIfIdle);
  }

  private deliver(answers: unknown[]): void {
    this.answers++;
    this.inDoubt = 0;
    this.calls.splice(0, answers.length).forEach(({ resolve, reject }, i) => {
      const { failure } = Object(answers[i]);
      if (failure === undefined) resolve(answers[i] as never);
      else reject(this.refusal(failure));
    });
  }

  /** Fails the calls that cannot go on after an error in a request of `count`. Says whether it is time for a pause. */
  private survive(error: unknown, count: number): boolean {
    const { failure } = Object(error);
    const passes = failure === undefined ? this.client.isOpen() && mayPass(error) : isPassingReply(failure);
    const sent = this.calls.slice(0, count);
    for (const call of sent)
      if (!call.hasFailed && !(passes && call.patience?.goesOn(error))) fail(call, error);
    this.inDoubt = sent.every(({ hasFailed }) => hasFailed) ? 0 : count;
    if (this.inDoubt === 0) return (this.calls.splice(0, count), false);
    // Those behind would have to wait for as long as it lasts.
    for (const call of this.calls.slice(count)) if (!call.patience?.goesOn(error)) fail(call, error);
    this.calls = this.calls.filter((call, at) => at < count || !call.hasFailed);
    return true;
  }

  /** Lets go of the first calls that need not be sent, and says whether any is left. */
  private dropUnwanted(): boolean {
    if (this.inDoubt > 0) return true;
    const first = this.calls.splice(0, STEP_ENTRIES);
    const kept = first.filter(
      (call) =>
        !call.hasFailed && (call.patience?.isWanted?.() !== false || call.resolve(undefined as never)),
    );
    this.calls.unshift(...kept);
    return kept.length < first.length ? this.dropUnwanted() : kept.length > 0;
  }

  private sleep(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, milliseconds);
      this.resume = (): void => resolve(clearTimeout(timer));
    });
  }

  /** This runs after the callers have heard, so one who goes straight on to another call pays for no deletion. */
  private readonly tidyIfIdle = (): void => {
    if (this.trip === undefined) void this.tidy();
  };

  /** The first calls, up to a step's worth. A request in doubt is repeated with none, which gets its receipt if it ran. */
  private nextRequest(): { args: string[]; count: number } {
    if (this.inDoubt > 0) return { args: [`${this.requests} ${this.order}`], count: this.inDoubt };
    const args = [''];
    const runs: { name: string; calls: number; args: number }[] = [];
    let count = 0;
    for (let weight = 0, length = 0; count < this.calls.length && length < STEP_LENGTH; count++) {
      const call = this.calls[count];
      if ((weight += call.weight) > STEP_ENTRIES) break;
      if (runs.at(-1)?.name !== call.name) runs.push({ name: call.name, calls: 0, args: 0 });
      const run = runs[runs.length - 1];
      run.calls++;
      run.args += call.args.length;
      for (const arg of call.args) {
        args.push(arg);
        length += arg.length;
      }
    }
    args[0] = `${++this.requests} ${this.order}`;
    for (const run of runs) args[0] += ` ${run.name} ${run.calls} ${run.args}`;
    return { args, count };
  }

  private async request(hash: string, args: string[]): Promise<Reply> {
    const hadReceipt = this.receipt !== undefined;
    this.receipt ??= `${this.prefix}:receipt:${this.newName()}`;
    const reply: Reply = JSON.parse(String(await this.run(hash, [...this.keys, this.receipt], args)));
    if (!hadReceipt && !reply.changed) this.receipt = undefined;
    if (reply.failure !== undefined) throw this.refusal(reply.failure);
    return reply;
  }

  private async run(hash: string, keys: string[], args: string[]): Promise<unknown> {
    for (let sends = 1, isCached = true; ; sends++) {
      try {
        return await this.client.run(isCached ? 'hash' : 'source', isCached ? hash : SCRIPT, keys, args);
      } catch (error) {
        if (isCached && /^NOSCRIPT/.test(Object(error).message)) isCached = false;
        else if (sends >= MAX_SENDS || !wasCut(error)) throw error;
      }
    }
  }

  /** Deletes the receipt. If that fails, it expires. The next has a new key, which a late deletion cannot touch. */
  private async tidy(): Promise<void> {
    const { receipt } = this;
    this.receipt = undefined;
    if (receipt !== undefined) await this.client.delete(receipt).catch(() => {});
  }

  private refusal(failure: string): Error {
    return Object.defineProperty(new Error(`queue ${show(this.name)}: ${failure}`), 'failure', {
      value: failure,
    });
  }
}

function fail(call: Call, error: unknown): void {
  call.hasFailed = true;
  call.reject(error);
}
