import { specs as buckets } from '@pq/buckets/specs';
import { describe, expect, it } from 'vitest';
import { Resource, Simulation } from '../src/index.js';
import { attempt, crash, log, newScene, newSceneForEachTest, note, sim, sleep } from './scene.js';

newSceneForEachTest();

describe('a process', () => {
  it('hands its value to those who wait for it, early or late', () => {
    const child = sim.process(sleep(3, 'value'));
    sim.process(attempt(child));
    sim.at(5, () => sim.process(attempt(child)));
    expect([child.done, child.value]).toEqual([false, undefined]);
    sim.run();
    expect([log, child.done, child.value]).toEqual([['value@3', 'value@5'], true, 'value']);
  });

  it('throws to those who wait for it, and otherwise to the caller of run', () => {
    sim.process(attempt(sim.process(crash(1))));
    sim.process(crash(2));
    sim.process(attempt(sim.process(sleep(3, 'kept'))));
    expect(() => sim.run()).toThrow('crashed');
    expect(sim.now).toBe(2);
    sim.run();
    expect(log).toEqual(['crashed@1', 'kept@3']);
  });

  it('does not lose an error whose waiter is interrupted in the same instant', () => {
    const waiter = sim.process(attempt(sim.process(crash(1))));
    sim.at(1, () => waiter.interrupt('stopped'));
    expect(() => sim.run()).toThrow('crashed');
    expect(log).toEqual(['stopped@1']);
  });

  it('can be interrupted, and wait for the same moment again', () => {
    const process = sim.process(function* () {
      const noon = sim.timeout(12);
      yield* attempt(noon);
      yield* attempt(sim.timeout(Infinity));
      yield noon;
      note('noon');
    });
    sim.at(2, () => process.interrupt('first'));
    sim.at(4, () => process.interrupt('second'));
    sim.run();
    expect([log, process.interrupt()]).toEqual([['first@2', 'second@4', 'noon@12'], false]);
  });

  it('is not woken by a process that it no longer waits for', () => {
    const process = sim.process(function* () {
      yield* attempt(sim.process(sleep(3)));
      yield sim.timeout(10);
      note('slept');
    });
    sim.at(1, () => process.interrupt('stopped'));
    sim.run();
    expect(log).toEqual(['stopped@1', 'slept@11']);
  });

  it('fails on an interrupt that it does not catch, and misses one that comes after its end', () => {
    const [short, long] = [sim.process(sleep(0)), sim.process(sleep(5))];
    sim.schedule(0, () => [short.interrupt('missed'), long.interrupt('fire')]);
    expect(() => sim.run()).toThrow('interrupted: "fire"');
    expect([short.done, sim.pending]).toEqual([true, 0]);
  });

  it('ends a chain of 100,000 waiters without recursion', () => {
    function* relay(inner) {
      return (yield inner) + 1;
    }
    let last = sim.process(sleep(1, 0));
    for (let i = 0; i < 100_000; i++) last = sim.process(relay(last));
    sim.run();
    expect(last.value).toBe(100_000);
  });

  it('gets an error at a yield that cannot be served', () => {
    newScene({ queue: buckets[0] });
    function* yieldNumber() {
      yield 3;
    }
    const other = new Simulation();
    const request = new Resource(sim).acquire();
    const process = sim.process(function* () {
      yield request;
      const waits = [yieldNumber(), process, other.process(sleep(1)), new Resource(other).acquire(), request];
      for (const wait of [...waits, sim.timeout(0.5)]) yield* attempt(wait);
    });
    sim.run();
    const causes = ['yielded 3', 'itself', 'another simulation', 'another simulation', 'once', 'time 0.5'];
    expect(log).toEqual(causes.map((cause) => expect.stringContaining(cause)));
  });

  it.each([undefined, () => {}, async function* () {}])('cannot be made of %s', (body) => {
    expect(() => sim.process(body)).toThrow('must be a generator');
    expect(sim.pending).toBe(0);
  });
});

describe('a Resource', () => {
  function* visit(desk, name, service, options) {
    if (!(yield desk.acquire(options))) return note(`${name} left`);
    note(name);
    yield sim.timeout(service);
    desk.release();
  }

  it('serves in order of arrival, up to its capacity', () => {
    const desk = new Resource(sim, { capacity: 2 });
    for (const name of 'abcd') sim.process(visit(desk, name, 2));
    sim.run({ until: 1 });
    expect([desk.inUse, desk.waiting]).toEqual([2, 2]);
    sim.run({ until: 8 });
    expect(log).toEqual(['a@0', 'b@0', 'c@2', 'd@2']);
    const waits = { served: 4, gaveUp: 0, meanWait: expect.closeTo(1, 12), maxWait: 2 };
    expect(desk.stats()).toEqual({ ...waits, meanLine: 0.5, maxLine: 2, utilization: 0.5 });
    desk.resetStats();
    expect(Object.values(desk.stats())).toEqual(Array(7).fill(0));
  });

  it('serves the smallest priority first, and equal ones in order of arrival', () => {
    const desk = new Resource(sim);
    const priorities = { a: 9, b: 2, c: 0, d: -1, e: 2, f: undefined, g: -1 };
    for (const [name, priority] of Object.entries(priorities))
      sim.process(visit(desk, name, 1, { priority }));
    sim.run();
    expect(log.map((entry) => entry[0]).join('')).toBe('adgcfbe');
  });

  it.each([0, 1])('lets waiters of priority %d give up, anywhere in the line', (priority) => {
    const desk = new Resource(sim);
    const timeouts = { a: 0, b: 3, c: 100, d: 0, e: Infinity, f: 2 };
    for (const [name, timeout] of Object.entries(timeouts))
      sim.process(visit(desk, name, 5, { priority, timeout }));
    sim.run();
    expect(log).toEqual(['a@0', 'd left@0', 'f left@2', 'b left@3', 'c@5', 'e@10']);
    expect([sim.now, desk.stats().gaveUp, desk.inUse]).toEqual([15, 3, 0]);
  });

  it.each([1, 5])('passes over a waiter interrupted at time %d, even as its turn comes', (time) => {
    const desk = new Resource(sim);
    sim.process(visit(desk, 'a', 5));
    const waiter = sim.process(function* () {
      yield* attempt(desk.acquire({ timeout: 50 }));
    });
    sim.process(visit(desk, 'c', 5));
    sim.at(time, () => waiter.interrupt('stopped'));
    sim.run();
    expect([log, sim.now, desk.inUse]).toEqual([['a@0', `stopped@${time}`, 'c@5'], 10, 0]);
  });

  it("refuses a release without an acquire, even while another's unit is in use", () => {
    const desk = new Resource(sim, { capacity: 2 });
    expect(() => desk.release()).toThrow('release without an acquire at time 0: 0 of 2');
    sim.process(visit(desk, 'a', 5));
    sim.process(function* () {
      yield sim.timeout(1);
      desk.release();
    });
    expect(() => sim.run()).toThrow('at time 1: this process holds no unit');
    expect(desk.inUse).toBe(1);
  });

  it('refuses bad options, and stays as it was', () => {
    newScene({ queue: buckets[0] });
    expect(() => new Resource(sim, { capacity: -1 })).toThrow('capacity is -1');
    expect(() => new Resource({ capacity: 1 })).toThrow('must be a Simulation');
    const desk = new Resource(sim);
    desk.acquire();
    expect(() => desk.acquire({ timeout: -1 })).toThrow('timeout is -1');
    expect(() => desk.acquire({ timeout: 0.5 })).toThrow('cannot hold');
    expect(() => desk.acquire({ priority: NaN })).toThrow('NaN');
    expect([desk.waiting, sim.pending]).toEqual([0, 0]);
  });
});

it('forgets each resource that a process has left, so that a long route is not quadratic', () => {
  const segments = Array.from({ length: 50 }, () => new Resource(sim));
  const train = sim.process(function* () {
    for (const [i, segment] of segments.entries()) {
      yield segment.acquire();
      segments[i - 1]?.release();
    }
  });
  sim.run();
  expect(segments.filter(({ holders }) => train.holdingOf(holders))).toEqual([segments.at(-1)]);
});
