/** `close` gives up once the store has given no answer for this many milliseconds. */
const CLOSE_AFTER = 5000;

/** What `close` must wait for, and what it must report. */
export class Shutdown<E> {
  /** Entries that came when nobody waited any more, and that could not be put back. */
  private readonly stranded: Set<E> = new Set();
  private cause: unknown;
  /** The calls under way, and how many of those could lose an entry if they were cut off. */
  private count: number = 0;
  private risks: number = 0;
  private onChange: (() => void) | undefined;

  track<R>(call: Promise<R>, isRisky: boolean): Promise<R> {
    this.count++;
    this.risks += +isRisky;
    // The promise that is returned is a new one, so that a failure which nobody handles is still reported.
    return call.finally(() => {
      this.count--;
      this.risks -= +isRisky;
      this.onChange?.();
    });
  }

  /** Until `putBack` has succeeded, the entries count as stranded. */
  async returning(entries: E[], putBack: () => Promise<unknown>): Promise<void> {
    for (const entry of entries) this.stranded.add(entry);
    try {
      await putBack();
      for (const entry of entries) this.stranded.delete(entry);
    } catch (cause) {
      this.cause = cause;
      // A program that goes on, or whose `close` has ended, would not hear of it otherwise.
      if (this.onChange === undefined) console.warn(this.error());
    }
  }

  /** Waits for the calls under way, for as long as `answers` keeps counting. Rejects if an entry may be lost. */
  async finish(answers: () => number): Promise<void> {
    await new Promise<void>((resolve) => {
      let [seen, quietTicks] = [answers(), 0];
      const timer = setInterval(() => {
        quietTicks = seen === (seen = answers()) ? quietTicks + 1 : 0;
        if (quietTicks === 10) end();
      }, CLOSE_AFTER / 10);
      const end = (): void => resolve(clearInterval(timer));
      (this.onChange = (): void => void (this.count === 0 && end()))();
    });
    this.onChange = undefined;
    if (this.stranded.size > 0 || this.risks > 0) throw this.error();
  }

  private error(): Error {
    const { cause, stranded } = this;
    const reason =
      cause === undefined ? `the server gave no answer for ${CLOSE_AFTER / 1000} s` : Object(cause).message;
    const message =
      stranded.size > 0
        ? `${stranded.size} entries came after their call had ended, and could not be put back: ${reason}; this error has them as "entries"`
        : `a push or a pop may or may not have run, so an entry may be lost: ${reason}`;
    return Object.assign(new Error(message, { cause }), { entries: [...stranded] });
  }

  /** Notes that a pop which nobody waits for has failed in such a way that it may have run. */
  doubt(cause: unknown): void {
    this.cause = cause;
    this.risks++;
    if (this.onChange === undefined) console.warn(this.error());
  }
}
