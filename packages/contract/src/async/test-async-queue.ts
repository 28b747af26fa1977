import { describeError, literal } from '../script/literal.js';
import { addTest, type TestRunner } from '../test-queue.js';
import { delayRules } from './delay-rules.js';
import { entryRules } from './entry-rules.js';
import { Breach } from './expect.js';
import { leaseRules } from './lease-rules.js';
import { randomRule } from './random-rule.js';
import type { AsyncRule, AsyncSubject } from './subject.js';
import { waitRules } from './wait-rules.js';

const RULES: AsyncRule[] = [...entryRules, ...leaseRules, ...waitRules, randomRule];

export interface AsyncQueueSpec {
  name: string;
  /** Makes an empty queue, smallest priority first, that shares nothing with those made before. */
  create(): AsyncSubject | Promise<AsyncSubject>;
  /** What it adds to the contract. `delays`: `push` and `pushMany` take `{ delay }`, and `release` `{ delay, priority }`. */
  traits?: { delays?: boolean | undefined } | undefined;
}

async function run(spec: AsyncQueueSpec, rule: AsyncRule): Promise<void> {
  const made: AsyncSubject[] = [];
  const create = async (): Promise<AsyncSubject> => {
    const queue = await spec.create();
    made.push(queue);
    return queue;
  };
  try {
    await rule.check(await create(), create);
  } catch (cause) {
    const fault = cause instanceof Breach ? cause.message : `it threw ${describeError(cause)}`;
    throw new Error(`${spec.name} breaks the rule "${rule.name}": ${fault}`, { cause });
  } finally {
    // A queue may refuse these, if the rule has closed it.
    for (const call of ['clear', 'close'] as const)
      await Promise.allSettled(made.map(async (each) => each[call]()));
  }
}

/** Registers one test for each rule of an asynchronous queue with leases. Each test clears and closes its queues. */
export function testAsyncQueue(spec: AsyncQueueSpec, { describe, it }: TestRunner): void {
  if (typeof spec?.name !== 'string' || typeof spec.create !== 'function') {
    throw new TypeError(`${literal(spec)} is not a queue spec; it needs a name and a create function`);
  }
  describe(`${spec.name} keeps the asynchronous queue contract`, () => {
    for (const rule of spec.traits?.delays ? [...RULES, ...delayRules] : RULES)
      addTest(it, `${rule.name}: ${rule.promise}`, () => run(spec, rule));
  });
}
