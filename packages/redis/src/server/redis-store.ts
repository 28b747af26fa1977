import type { Delivery, NewRow, Patience, Return, Row, Store, TakenRow } from '../store.js';
import type { Client, Subscription } from './client.js';
import { Courier } from './courier.js';

/** A message can be lost, so a queue object whose calls wait also looks this often, in milliseconds. */
const LOOK_EVERY = 2000;

/** How many entries are left, then ids and records. With no entries, the milliseconds until a lease or a delay ends, or -1. */
type Packed = [left: number, ...fields: string[]] | number;

/** The shortest text that Redis and `Number` both read back as this double. */
function toText(score: number): string {
  return Object.is(score, -0) ? '-0' : String(score);
}

/** A record is a turn, a score, how often the entry has come back, and its item, with a space between. */
function toRow(id: string, record: string): TakenRow {
  const score = record.indexOf(' ') + 1;
  const returns = record.indexOf(' ', score) + 1;
  const data = record.indexOf(' ', returns) + 1;
  return {
    id,
    score: Number(record.slice(score, returns - 1)),
    attempt: Number(record.slice(returns, data - 1)) + 1,
    data: record.slice(data),
  };
}

function unpack(packed: Packed = -1): Delivery<TakenRow> {
  if (typeof packed === 'number')
    return { entries: [], left: 0, retryIn: packed < 0 ? LOOK_EVERY : Math.min(packed, LOOK_EVERY) };
  const entries: TakenRow[] = [];
  for (let at = 1; at < packed.length; at += 2)
    entries.push(toRow(packed[at] as string, packed[at + 1] as string));
  return { entries, left: packed[0], retryIn: 0 };
}

/** Entries on a Redis server. Each method is a call of script.ts. */
export class RedisStore implements Store {
  private readonly courier: Courier;
  private subscription: Subscription | undefined;

  constructor(
    private readonly client: Client,
    name: string,
    order: string,
  ) {
    this.courier = new Courier(client, name, order);
  }

  get answers(): number {
    return this.courier.answers;
  }

  push(rows: NewRow[], patience?: Patience): Promise<unknown> {
    const args: string[] = [];
    const hasDelay = rows.some(({ delay }) => delay);
    for (const { id, score, data, delay = 0 } of rows) {
      args.push(id, toText(score), data);
      if (hasDelay) args.push(String(delay));
    }
    return this.courier.send(hasDelay ? 'delay' : 'push', args, patience, rows.length);
  }

  async pop(count: number, patience: Patience): Promise<Delivery<Row>> {
    return unpack(await this.courier.send('pop', [String(count)], patience, count));
  }

  async take(
    count: number,
    holder: string,
    milliseconds: number,
    patience: Patience,
  ): Promise<Delivery<TakenRow>> {
    return unpack(
      await this.courier.send('take', [String(count), holder, String(milliseconds)], patience, count),
    );
  }

  async peek(): Promise<Row | undefined> {
    return unpack(await this.courier.send('peek', ['1'])).entries[0];
  }

  size(): Promise<number> {
    return this.courier.send('size', []);
  }

  clear(): Promise<unknown> {
    return this.courier.send('clear', []);
  }

  update(id: string, score: number): Promise<boolean> {
    return this.courier.send('update', [id, toText(score)]);
  }

  remove(id: string): Promise<boolean> {
    return this.courier.send('remove', [id]);
  }

  ack(id: string, holder: string, patience: Patience): Promise<boolean> {
    return this.courier.send('ack', [id, holder], patience);
  }

  release(id: string, holder: string, { delay, score }: Return, patience: Patience): Promise<boolean> {
    return this.courier.send(
      'release',
      [id, holder, String(delay), score === undefined ? '' : toText(score)],
      patience,
    );
  }

  extend(id: string, holder: string, milliseconds: number, patience: Patience): Promise<boolean> {
    return this.courier.send('extend', [id, holder, String(milliseconds)], patience);
  }

  listen(ring: () => void): void {
    if (!this.subscription?.isAlive()) this.subscription = this.client.subscribe(this.courier.prefix, ring);
  }

  close(): Promise<void> {
    this.subscription?.end();
    this.subscription = undefined;
    return this.courier.finish();
  }

  abandon(): void {
    this.courier.abandon();
  }
}
