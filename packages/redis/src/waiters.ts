import type { Found, Patience, Store } from './store.js';
import type { WaitOptions } from './types.js';

/** `setTimeout` takes a longer delay for 1 ms. */
const MAX_DELAY = 2 ** 31 - 1;
/** How long a stopped call still waits for an answer that is on its way, and may hold entries. */
const GRACE = 1000;

export interface Search<E> {
  look(patience: Patience): Promise<Found<E>>;
  /** Gets the answer to a look that nobody waits for any more. */
  onLate(answer: Promise<Found<E>>): void;
}

interface Waiter {
  /** Cuts short whatever it is doing now. */
  interrupt?: (() => void) | undefined;
}

function startTimer(milliseconds: number, action: () => void): NodeJS.Timeout | undefined {
  return milliseconds === Infinity
    ? undefined
    : setTimeout(action, Math.min(Math.ceil(milliseconds), MAX_DELAY));
}

/**
 * The calls that wait on one queue object. News wakes only the one that has slept longest, and each wakes the next
 * as it leaves. So a push costs two looks at the store, and one alarm serves them all, however many they are.
 */
export class Waiters {
  /** By signal, under `undefined` if they have none. */
  private readonly all: Map<AbortSignal | undefined, Set<Waiter>> = new Map();
  private readonly asleep: Set<Waiter> = new Set();
  /** A new iterator would first pass over the places of all that have woken. */
  private sleepers: Iterator<Waiter, undefined> | undefined;
  private alarm: NodeJS.Timeout | undefined;
  /** Counts the news, so that a call does not sleep through what came while it was looking. */
  private rings: number = 0;
  closed: boolean = false;

  constructor(private readonly store: Store) {}

  /** Looks until it finds entries or the wait ends. */
  async serve<E>(search: Search<E>, { wait, signal }: WaitOptions & { wait: number }): Promise<E[]> {
    const deadline = performance.now() + wait;
    const waiter: Waiter = {};
    const isStopped = (): boolean => this.closed || signal?.aborted === true;
    if (!this.all.get(signal)?.add(waiter)) {
      this.all.set(signal, new Set([waiter]));
      // One listener for all: Node warns of a leak at the eleventh.
      signal?.addEventListener('abort', this.onAbort);
    }
    try {
      while (!isStopped()) {
        const { rings } = this;
        const { entries, retryIn } = await this.look(waiter, search, deadline, isStopped);
        if (entries.length > 0) return entries;
        const left = deadline - performance.now();
        if (left <= 0 || isStopped()) break;
        this.store.listen(this.ring);
        if (rings === this.rings) await this.sleep(waiter, left, retryIn);
      }
      signal?.throwIfAborted();
      return [];
    } finally {
      this.leave(waiter, signal);
    }
  }

  close(): void {
    this.closed = true;
    for (const waiters of this.all.values()) for (const waiter of waiters) waiter.interrupt?.();
  }

  private readonly onAbort = ({ target }: Event): void => {
    for (const waiter of this.all.get(target as AbortSignal) ?? []) waiter.interrupt?.();
  };

  private readonly ring = (): void => {
    this.rings++;
    this.wakeOne();
  };

  private wakeOne(): void {
    if (this.asleep.size > 0) (this.sleepers ??= this.asleep.values()).next().value?.interrupt?.();
    if (this.asleep.size === 0) this.sleepers = undefined;
  }

  /**
   * A look goes on through faults that may pass. It fails with the last of them if the wait runs out meanwhile.
   * A server that does not answer must not hold up a call that has been stopped.
   */
  private look<E>(
    waiter: Waiter,
    search: Search<E>,
    deadline: number,
    isStopped: () => boolean,
  ): Promise<Found<E>> {
    return new Promise((resolve, reject) => {
      let isOver = false;
      let fault: unknown;
      let timer: NodeJS.Timeout | undefined;
      const end = (): boolean => {
        clearTimeout(timer);
        if (isOver) return false;
        waiter.interrupt = undefined;
        return (isOver = true);
      };
      const giveUp = (): void => {
        if (!end()) return;
        search.onLate(answer);
        if (isStopped()) resolve({ entries: [], retryIn: Infinity });
        else reject(fault);
      };
      const watchDeadline = (): void => {
        const left = deadline - performance.now();
        if (left <= 0) giveUp();
        else timer = startTimer(left, watchDeadline);
      };
      const answer = search.look({
        isWanted: () => !isOver && !(isStopped() && fault !== undefined),
        goesOn(error) {
          const isFirst = fault === undefined;
          fault = error;
          if (isStopped()) giveUp();
          else if (isFirst) watchDeadline();
          return true;
        },
      });
      waiter.interrupt = (): void => {
        waiter.interrupt = undefined;
        clearTimeout(timer);
        timer = setTimeout(giveUp, GRACE);
      };
      answer.then(
        (found) => end() && resolve(found),
        (error: unknown) => end() && reject(error),
      );
    });
  }

  private sleep(waiter: Waiter, milliseconds: number, retryIn: number): Promise<void> {
    clearTimeout(this.alarm);
    this.alarm = startTimer(retryIn, this.ring);
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.asleep.delete(waiter);
        resolve();
      };
      const timer = startTimer(milliseconds, wake);
      waiter.interrupt = wake;
      this.asleep.add(waiter);
    });
  }

  private leave(waiter: Waiter, signal: AbortSignal | undefined): void {
    const others = this.all.get(signal) as Set<Waiter>;
    others.delete(waiter);
    if (others.size === 0) {
      this.all.delete(signal);
      signal?.removeEventListener('abort', this.onAbort);
    }
    if (this.all.size === 0) clearTimeout(this.alarm);
    this.wakeOne();
  }
}
