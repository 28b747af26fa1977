import { checkPriority } from '@pq/core';
import { badType, signOf } from '@pq/core/internal';
import { decodeInto, encodeItem } from './items.js';
import { checkName, uniqueNames } from './names.js';
import {
  checkCount,
  checkLease,
  checkPush,
  checkPushMany,
  checkRelease,
  checkWaiting,
  codecOf,
  optionsIn,
  POP,
  TAKE,
  UPDATE,
} from './options.js';
import { Shutdown } from './shutdown.js';
import {
  type Delivery,
  type Found,
  type NewRow,
  type Patience,
  type Row,
  STEP_ENTRIES,
  stepsOf,
  type Store,
  type TakenRow,
} from './store.js';
import type {
  AsyncQueueOptions,
  Codec,
  Entry,
  Lease,
  PushOptions,
  ReleaseOptions,
  TakeOptions,
  WaitOptions,
} from './types.js';
import { type Search, Waiters } from './waiters.js';

const DEFAULT_LEASE = 30_000;
/** For putting back an entry that nobody waits for. It tries until `close` gives up. */
const UNTIL_CLOSE: Patience = { goesOn: () => true };

/** Gathers up to `count` entries, a step at a time, and stops at as many as the first step saw. */
async function gather<E>(count: number, step: (count: number) => Promise<Delivery<E>>): Promise<Found<E>> {
  const { entries, left, retryIn } = await step(Math.min(count, STEP_ENTRIES));
  for (const total = Math.min(count, entries.length + left); entries.length < total;) {
    // Failing now would lose those in hand. A fault that lasts will fail the next call.
    const more = await step(Math.min(total - entries.length, STEP_ENTRIES)).catch(() => undefined);
    if (!more?.entries.length) break;
    entries.push(...more.entries);
  }
  return { entries, retryIn };
}

async function pushInSteps(store: Store, rows: NewRow[]): Promise<string[]> {
  const ids: string[] = [];
  for (const step of stepsOf(rows)) {
    await store.push(step).catch((cause: Error) => {
      const message = `pushMany failed after ${ids.length} of ${rows.length} entries: ${cause.message}`;
      throw Object.assign(new Error(message, { cause }), { ids });
    });
    for (const { id } of step) ids.push(id);
  }
  return ids;
}

/**
 * What `RedisQueue` and `MemoryQueue` have in common: all but where the entries are.
 *
 * Entries leave by priority, and equal ones in the order pushed. A call is atomic, and costs O(log n) for each entry.
 * A batch of over 1000 entries or 1 MiB goes in atomic steps of that size, between which other calls may run.
 */
export abstract class AsyncQueue<T> {
  private readonly codec: Codec<T>;
  private readonly sign: number;
  private readonly store: Store;
  private readonly waiters: Waiters;
  private readonly shutdown: Shutdown<Entry<T>> = new Shutdown();
  private closing: Promise<void> | undefined;
  private readonly newName: () => string = uniqueNames();

  /** @internal */
  protected constructor(options: AsyncQueueOptions<T>, openStore: () => Store) {
    this.codec = codecOf(options);
    this.sign = signOf(options.order);
    this.store = openStore();
    this.waiters = new Waiters(this.store);
  }

  /** Adds an item, and gives its id. If the call rejects, it may or may not have run: give an `id` if you will try again. */
  async push(item: T, priority: number, options?: PushOptions): Promise<string> {
    const row = this.toRow(item, priority, options, 0);
    await this.shutdown.track(this.open().push([row]), true);
    return row.id;
  }

  /**
   * Adds items, and gives their ids. If one is refused, none is added. If the store fails, the error's `ids` are
   * those of the first entries, which it had stored by then. `options.delay` is for those that have none of their own.
   */
  async pushMany(
    entries: Iterable<readonly [item: T, priority: number, options?: PushOptions]>,
    options?: Pick<PushOptions, 'delay'>,
  ): Promise<string[]> {
    const store = this.open();
    const delay = checkPushMany(options);
    if (typeof entries?.[Symbol.iterator] !== 'function') throw badType('entries', entries, 'an iterable');
    const rows: NewRow[] = [];
    for (const entry of entries) {
      if (!Array.isArray(entry)) throw badType(`entry ${rows.length}`, entry, 'an array: [item, priority]');
      rows.push(this.toRow(entry[0], entry[1], entry[2], delay));
    }
    return this.shutdown.track(pushInSteps(store, rows), true);
  }

  /** Removes and gives the first entry. If this process then dies, the entry is gone: `take` guards against that. */
  async pop(options?: WaitOptions): Promise<Entry<T> | undefined> {
    return (await this.popMany(1, options))[0];
  }

  /** Pops up to `count` entries. It waits only for the first. */
  async popMany(count: number, options: WaitOptions = {}): Promise<Entry<T>[]> {
    const store = this.open();
    const waiting = checkWaiting(options, POP);
    if (checkCount(count) === 0) return [];
    const { shutdown } = this;
    const putBack = (rows: Row[]): Promise<void> =>
      shutdown.returning(
        rows.map((row) => this.toEntry(row)),
        () => store.push(rows, UNTIL_CLOSE),
      );
    const search: Search<Row> = {
      look: (patience) => gather(count, (most) => store.pop(most, patience)),
      onLate(answer): void {
        const returned = answer.then(
          ({ entries }) => Promise.all(Array.from(stepsOf(entries), putBack)),
          (error: unknown) => shutdown.doubt(error),
        );
        void shutdown.track(returned, true);
      },
    };
    return (await shutdown.track(this.waiters.serve(search, waiting), false)).map((row) => this.toEntry(row));
  }

  /** Leases the first entry. It goes back to its old place when the lease ends, unless it is acknowledged. */
  async take(options?: TakeOptions): Promise<Lease<T> | undefined> {
    return (await this.takeMany(1, options))[0];
  }

  /** Leases up to `count` entries, each on its own. It waits only for the first. */
  async takeMany(count: number, options: TakeOptions = {}): Promise<Lease<T>[]> {
    const store = this.open();
    const waiting = checkWaiting(options, TAKE);
    const milliseconds = checkLease(options.lease ?? DEFAULT_LEASE);
    if (checkCount(count) === 0) return [];
    const { shutdown } = this;
    const step = async (most: number, patience: Patience): Promise<Delivery<Lease<T>>> => {
      const holder = this.newName();
      const delivery = await store.take(most, holder, milliseconds, patience);
      return { ...delivery, entries: delivery.entries.map((row) => this.toLease(row, holder, milliseconds)) };
    };
    const search: Search<Lease<T>> = {
      look: (patience) => gather(count, (most) => step(most, patience)),
      onLate(answer): void {
        const returned = answer.then(
          ({ entries }) =>
            shutdown.returning(entries, () => Promise.all(entries.map(({ release }) => release()))),
          // Whatever it took goes back when the lease ends.
          () => {},
        );
        void shutdown.track(returned, false);
      },
    };
    return shutdown.track(this.waiters.serve(search, waiting), false);
  }

  /** The entry that `pop` would give. */
  async peek(): Promise<Entry<T> | undefined> {
    const row = await this.open().peek();
    return row && this.toEntry(row);
  }

  /** The number of entries that wait. Leased and delayed ones are not counted. */
  async size(): Promise<number> {
    return this.open().size();
  }

  /** Removes every entry, leased and delayed ones too. */
  async clear(): Promise<void> {
    await this.open().clear();
  }

  /** Changes a priority, and says whether the entry was waiting. Among equals, it counts as a new push. */
  update(id: string, priority: number): Promise<boolean>;
  async update(id: string, priority: number, options?: object): Promise<boolean> {
    optionsIn(options, UPDATE);
    return this.open().update(checkName('id', id), this.toScore(priority));
  }

  /** Removes an entry, and says whether it was waiting. A leased or delayed one stays. */
  async remove(id: string): Promise<boolean> {
    return this.open().remove(checkName('id', id));
  }

  /**
   * Ends this object's waits and its own connection, never your client, and refuses further calls. Leases that it gave
   * still work. It waits for the calls under way, and gives up once the server has been silent for 5 s.
   * It rejects if an entry may then be lost. The error's `entries` are any that came late and could not be put back.
   */
  close(): Promise<void> {
    return (this.closing = this.closing?.catch(() => {}) ?? this.shutDown());
  }

  private async shutDown(): Promise<void> {
    const { store, shutdown } = this;
    this.waiters.close();
    void shutdown.track(store.close(), false);
    try {
      await shutdown.finish(() => store.answers);
    } finally {
      store.abandon();
    }
  }

  private open(): Store {
    if (this.waiters.closed) throw new Error('the queue is closed');
    return this.store;
  }

  private toScore(priority: number): number {
    checkPriority(priority);
    return priority * this.sign;
  }

  private toRow(item: T, priority: number, options: PushOptions | undefined, usualDelay: number): NewRow {
    const score = this.toScore(priority);
    const given = options === undefined ? undefined : checkPush(options, usualDelay);
    return {
      score,
      id: given?.id ?? this.newName(),
      data: encodeItem(this.codec, item),
      delay: given?.delay ?? usualDelay,
    };
  }

  private toEntry({ id, score, data }: Row): Entry<T> {
    const entry = { id, item: undefined as T, priority: score * this.sign };
    decodeInto(entry, this.codec, data);
    return entry;
  }

  private toLease(row: TakenRow, holder: string, milliseconds: number): Lease<T> {
    const { store } = this;
    const { id, attempt } = row;
    let end = performance.now() + milliseconds;
    function whileHeld(call: (patience: Patience) => Promise<boolean>): Promise<boolean> {
      let hasRunOut = false;
      return call({ goesOn: () => !(hasRunOut = performance.now() >= end) }).catch((error: unknown) => {
        if (hasRunOut) return false;
        throw error;
      });
    }
    return Object.assign(this.toEntry(row), {
      attempt,
      ack: () => whileHeld((patience) => store.ack(id, holder, patience)),
      release: async (options?: ReleaseOptions) => {
        const { delay, priority } = checkRelease(options);
        const score = priority === undefined ? undefined : this.toScore(priority);
        return whileHeld((patience) => store.release(id, holder, { delay, score }, patience));
      },
      async extend(more: number) {
        const length = checkLease(more);
        const isHeld = await whileHeld((patience) => store.extend(id, holder, length, patience));
        if (isHeld) end = performance.now() + length;
        return isHeld;
      },
    });
  }
}
