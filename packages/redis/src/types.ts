/** Turns items into text or bytes, and back. `decode` gets the kind of value that `encode` gave. */
export interface Codec<T> {
  encode(item: T): string | Uint8Array;
  decode(data: string | Uint8Array): T;
}

export interface AsyncQueueOptions<T> {
  /** Which end leaves first. Default: `'min'`. While a queue has entries, the other order is refused. */
  order?: 'min' | 'max' | undefined;
  /**
   * Default: JSON, which refuses an item that it would change: `undefined`, `NaN`, a function, a `Date`, a `Map`, an
   * instance of a class. Two changes pass: a property that is `undefined` is dropped, and `-0` becomes `0`.
   */
  codec?: Codec<T> | undefined;
}

export interface PushOptions {
  /** The entry's name. If an entry that waits, is leased or is delayed has it, the push changes nothing. Default: a new one. */
  id?: string | undefined;
  /**
   * The milliseconds until it starts to wait, by the server's clock; at most a year. Until then it is as a leased entry:
   * only `clear` reaches it. Among ties, it keeps the place of its push. Default: 0.
   */
  delay?: number | undefined;
}

export interface ReleaseOptions {
  /** The milliseconds until it waits again, as for `push`. The delay is no attempt. Default: 0. */
  delay?: number | undefined;
  /** A new priority, among whose ties it counts as a new push. */
  priority?: number | undefined;
}

export interface WaitOptions {
  /**
   * The milliseconds to wait for an entry; may be `Infinity`. Default: 0. While time is left, the call outlasts a lost
   * connection, a timeout, a restart, a failover and a moving slot. If time runs out in one, it rejects with that error.
   */
  wait?: number | undefined;
  /**
   * Rejects the call with the signal's reason. An entry that is already on its way is still given, if it comes within a
   * second. A later one is put back: a popped entry, behind its ties.
   */
  signal?: AbortSignal | undefined;
}

export interface TakeOptions extends WaitOptions {
  /** The milliseconds until the entry goes back, unless it is acknowledged. Default: 30,000. */
  lease?: number | undefined;
}

export interface Entry<T> {
  readonly id: string;
  /** If the codec could not decode it, reading it throws an error that holds the `data`. */
  readonly item: T;
  readonly priority: number;
}

/**
 * An entry that is hidden from others for a time. Each method gives `false` once the lease has been lost.
 * Each outlasts an outage as a wait does, and gives `false` if the lease runs out with no answer.
 */
export interface Lease<T> extends Entry<T> {
  /** How many times the entry has been taken, counting this one. */
  readonly attempt: number;
  /** Removes the entry for good. */
  ack(): Promise<boolean>;
  /** Puts the entry back, by default at once and in its old place. */
  release(options?: ReleaseOptions): Promise<boolean>;
  /** Makes the lease end this long from now. */
  extend(milliseconds: number): Promise<boolean>;
}
