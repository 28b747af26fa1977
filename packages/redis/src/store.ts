// What a queue asks of the place that holds its entries. Arguments are checked by then, and each call is atomic.

/** The most entries in one call to a store. A larger batch goes in steps, so that other clients get their turn. */
export const STEP_ENTRIES = 1000;
/** A step also ends with the entry that brings its text to this length. */
export const STEP_LENGTH = 2 ** 20;

/** An entry as it is stored. The least `score` leaves first, whatever the queue's order. */
export interface Row {
  id: string;
  score: number;
  data: string;
}

export interface NewRow extends Row {
  /** The milliseconds until it starts to wait. */
  delay?: number;
}

export interface TakenRow extends Row {
  attempt: number;
}

export interface Found<E> {
  entries: E[];
  /** If there are none, the milliseconds after which it is worth asking again, unless the store rings first. */
  retryIn: number;
}

export interface Delivery<E> extends Found<E> {
  /** How many entries still wait. */
  left: number;
}

/** Lets a call outlast faults that may pass, such as a lost connection. A call with none fails at the first. */
export interface Patience {
  /** Hears of each such fault, and says whether to go on. */
  goesOn(error: unknown): boolean;
  /** If not, a call that has not run finds nothing. One that may have run is still answered. */
  isWanted?(): boolean;
}

/** How a released entry goes back: after so many milliseconds, and perhaps with a new score. */
export interface Return {
  delay: number;
  score: number | undefined;
}

export interface Store {
  /** How many answers it has given, by which `close` tells slow from silent. */
  readonly answers: number;
  push(rows: NewRow[], patience?: Patience): Promise<unknown>;
  /** May give fewer than `count` although more are `left`; so may `take`. */
  pop(count: number, patience: Patience): Promise<Delivery<Row>>;
  /** `holder` names this lease, and no other, ever. */
  take(count: number, holder: string, milliseconds: number, patience: Patience): Promise<Delivery<TakenRow>>;
  peek(): Promise<Row | undefined>;
  size(): Promise<number>;
  clear(): Promise<unknown>;
  update(id: string, score: number): Promise<boolean>;
  remove(id: string): Promise<boolean>;
  ack(id: string, holder: string, patience: Patience): Promise<boolean>;
  release(id: string, holder: string, how: Return, patience: Patience): Promise<boolean>;
  extend(id: string, holder: string, milliseconds: number, patience: Patience): Promise<boolean>;
  /**
   * Calls `ring` once it is listening, and then whenever an entry comes to an empty queue or a lease or a delay
   * will end sooner than any did.
   * Asking again changes nothing.
   */
  listen(ring: () => void): void;
  /** Ends the listening, and settles when every call has its answer. */
  close(): Promise<void>;
  /** Fails the calls that still try again after a fault, and for which nobody waits. */
  abandon(): void;
}

/** Cuts rows into steps. */
export function* stepsOf<R extends Row>(rows: R[]): Generator<R[]> {
  for (let start = 0, end = 0; start < rows.length; start = end) {
    const last = Math.min(rows.length, start + STEP_ENTRIES);
    for (let length = 0; end < last && length < STEP_LENGTH; end++) length += lengthOf(rows[end]);
    yield rows.slice(start, end);
  }
}

function lengthOf({ id, data }: Row): number {
  return id.length + data.length;
}
