import { badType, checkOptions, type OptionNames } from '@pq/core/internal';
import { DaryHeap } from '@pq/heaps';
import { checkAtLeast, checkFinite, checkServers } from '../checks.js';
import { Line } from './line.js';

/** When a customer arrives, and how long a teller needs for them. */
export type Customer = readonly [arrival: number, service: number];

export interface BankOptions {
  tellers: number;
  /** The averages over time run from here to the last departure. Default: 0. */
  opensAt?: number;
}

const BANK_OPTIONS: OptionNames = { tellers: true, opensAt: true };

export interface BankResult {
  customers: number;
  /** From arrival to the start of service, over all customers. */
  meanWait: number;
  maxWait: number;
  /** The number who wait, not counting those being served, averaged from `opensAt` to the last departure. */
  meanLine: number;
  maxLine: number;
  /** The share of the tellers' time spent serving, from 0 to 1. */
  utilization: number;
}

/**
 * One line, served in order of arrival by k tellers (Weiss, Data Structures and Algorithm Analysis, chapter 6).
 * It takes customers one at a time, as from a stream; `simulateBank` takes them all.
 *
 * Invariant: `departures` holds, for each teller who has served anyone, the time at which they are next free.
 * Nobody overtakes, so a customer's whole visit is known on arrival (Kiefer and Wolfowitz, 1955).
 * Memory is O(k + the longest line).
 */
export class Bank {
  private readonly tellers: number;
  private readonly opensAt: number;
  private readonly departures: DaryHeap<0> = new DaryHeap();
  private readonly line: Line = new Line();
  private customers: number = 0;
  private lastArrival: number = 0;
  private lastDeparture: number = 0;
  private totalService: number = 0;
  private totalWait: number = 0;
  private maxWait: number = 0;
  private maxLine: number = 0;

  constructor(options: BankOptions) {
    const { tellers, opensAt = 0 } = checkOptions(options, BANK_OPTIONS);
    this.tellers = checkServers('tellers', tellers);
    this.opensAt = this.lastArrival = this.lastDeparture = checkFinite('opensAt', opensAt);
  }

  /** Admits the next customer, and returns their wait. A refused one changes nothing. O(log(k + 1)), amortised. */
  arrive(arrival: number, service: number): number {
    if (checkFinite('arrival', arrival) < this.lastArrival) throw this.tooEarly(arrival);
    checkAtLeast('service', service, 0);
    const { departures, line } = this;
    const allUsed = departures.size === this.tellers;
    const start = allUsed ? Math.max(arrival, departures.peekPriority() as number) : arrival;
    const departure = checkFinite('departure', start + service);
    const wait = start - arrival;

    line.advanceTo(arrival);
    if (wait > 0) line.join(start);
    if (allUsed) departures.pop();
    departures.push(0, departure);

    this.customers++;
    this.lastArrival = arrival;
    this.totalService += service;
    this.totalWait += wait;
    if (departure > this.lastDeparture) this.lastDeparture = departure;
    if (wait > this.maxWait) this.maxWait = wait;
    if (line.length > this.maxLine) this.maxLine = line.length;
    return wait;
  }

  /** The figures once everyone admitted so far has left. O(1). */
  result(): BankResult {
    const { customers, totalWait, maxWait, maxLine } = this;
    const duration = this.lastDeparture - this.opensAt;
    return {
      customers,
      meanWait: customers && totalWait / customers,
      maxWait,
      // Little's law: the area under the line's length is the sum of the waits.
      meanLine: duration && totalWait / duration,
      maxLine,
      // Rounding in the sum could take it a hair past 1.
      utilization: duration && Math.min(this.totalService / duration / this.tellers, 1),
    };
  }

  private tooEarly(arrival: number): RangeError {
    return new RangeError(
      this.customers === 0
        ? `arrival ${arrival} is before the bank opens, at ${this.opensAt}`
        : `arrival ${arrival} is before the previous one, ${this.lastArrival}; customers must be in order of arrival`,
    );
  }
}

/** Serves C customers, given in order of arrival, with k tellers. It reads them once. O(C log(k + 1)). */
export function simulateBank(options: BankOptions & { customers: Iterable<Customer> }): BankResult {
  const bank = new Bank(options);
  const { customers } = options;
  if (typeof customers?.[Symbol.iterator] !== 'function') {
    throw badType('customers', customers, 'an iterable of [arrival, service]');
  }
  let count = 0;
  for (const customer of customers) {
    count++;
    if (customer?.length !== 2) throw badType(`customer ${count}`, customer, '[arrival, service]');
    try {
      bank.arrive(customer[0], customer[1]);
    } catch (error) {
      const Kind = error instanceof TypeError ? TypeError : RangeError;
      throw new Kind(`customer ${count}: ${(error as Error).message}`, { cause: error });
    }
  }
  return bank.result();
}
