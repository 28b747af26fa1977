// Who owns a unit, and lines whose order changes.
import { describe, expect, it } from 'vitest';
import { Interrupt, Resource, Store } from '../src/index.js';
import { from, log, newSceneForEachTest, note, sim, sleep } from './scene.js';

newSceneForEachTest();

describe('release(request)', () => {
  it.each([
    ['cancelled', (request) => request.cancel()],
    ['timed out', () => sim.run({ until: 3 })],
    ['still waiting', () => {}],
  ])('frees nothing for a request that is %s', (_, end) => {
    const desk = new Resource(sim);
    from(0, () => desk.use(sleep(10, 'a')));
    from(1, () => desk.use(sleep(1, 'b')));
    sim.run({ until: 1 });
    const request = desk.acquire({ timeout: 1 });
    end(request);
    desk.release(request);
    expect([desk.inUse, desk.waiting]).toEqual([1, 1]);
    sim.run();
    expect([log, desk.inUse]).toEqual([['a@10', 'b@11'], 0]);
  });

  it.each([
    ['by name', (request) => request],
    ['by number', () => 1],
  ])('frees nothing for a request that was released %s', (_, first) => {
    const desk = new Resource(sim, { capacity: 2 });
    from(0, () => desk.use(sleep(10)));
    sim.run({ until: 1 });
    const request = desk.acquire();
    desk.release(first(request));
    desk.acquire();
    desk.release(request);
    expect(desk.inUse).toBe(2);
  });

  it('frees the units of another process, and not those of the one that calls', () => {
    const desk = new Resource(sim, { capacity: 3 });
    const theirs = desk.acquire({ amount: 2 });
    from(0, () => theirs);
    from(1, () =>
      desk.use(function* () {
        desk.release(theirs);
        note(desk.inUse);
        yield sim.timeout(1);
      }),
    );
    sim.run();
    expect([log[1], desk.inUse]).toEqual(['1@1', 0]);
  });

  it('adds up with a release by number that was meant for another request', () => {
    const desk = new Resource(sim, { capacity: 2 });
    const [first] = [desk.acquire(), desk.acquire()];
    desk.release();
    desk.release(first);
    expect(desk.inUse).toBe(0);
  });
});

it('use frees what its body acquired in place of its own', () => {
  const desk = new Resource(sim);
  from(0, () =>
    desk.use(function* () {
      desk.release();
      yield desk.acquire();
      return 'done';
    }),
  );
  sim.run();
  expect([log, desk.inUse]).toEqual([['done@0'], 0]);
});

it('counts rightly when a callback releases for a live process, beside others in use', () => {
  const desk = new Resource(sim, { capacity: 3 });
  for (const time of [5, 6]) from(0, () => desk.use(sleep(time)));
  sim.process(function* () {
    yield desk.acquire();
    sim.schedule(1, () => desk.release());
    yield sim.timeout(20);
  });
  const levels = [2, 5, 6].map((until) => (sim.run({ until }), desk.inUse));
  expect(levels).toEqual([2, 1, 0]);
});

describe('request.priority', () => {
  it('moves a request, which keeps its arrival and its timeout', () => {
    const desk = new Resource(sim, { capacity: 0 });
    const [a, b] = [desk.acquire({ priority: 2 }), desk.acquire({ priority: 3, timeout: 200 })];
    sim.run({ until: 120 });
    const c = desk.acquire({ priority: 1 });
    b.priority = a.priority = 1;
    expect(desk.line.map((request) => [a, b, c].indexOf(request))).toEqual([0, 1, 2]);
    expect(() => (a.priority = NaN)).toThrow('NaN');
    desk.line.pop();
    sim.at(180, () => (desk.capacity = 1));
    sim.run();
    expect([sim.now, a.granted, desk.waiting]).toEqual([200, true, 1]);
    expect(desk.stats()).toMatchObject({ served: 1, gaveUp: 1, maxWait: 180, maxLine: 3 });
  });

  it('lets a request preempt once it, or the holder, has moved', () => {
    for (const moves of [0, 1]) {
      const desk = new Resource(sim);
      const requests = [desk.acquire(), desk.acquire({ preempt: true })];
      const holder = sim.process(function* () {
        yield requests[0];
        try {
          yield sim.timeout(Infinity);
        } catch (error) {
          return error;
        }
      });
      sim.schedule(1, () => (requests[moves].priority = moves ? -1 : 1));
      sim.run();
      expect([holder.value instanceof Interrupt, requests[1].granted]).toEqual([true, true]);
    }
  });
});

it('evicts several holders for one request after the capacity falls', () => {
  const desk = new Resource(sim, { capacity: 3, name: 'desk' });
  for (const name of 'abc') from(0, () => desk.use(sleep(9, name), { priority: 1 }), name);
  sim.at(1, () => ((desk.capacity = 2), desk.acquire({ preempt: true })));
  sim.run();
  expect(log).toEqual(['c was preempted from desk@1', 'b was preempted from desk@1', 'a@9']);
});

describe('a store with a key', () => {
  it('gives the smallest first, and ties in order, whenever they were put', () => {
    const store = new Store(sim, { key: ([due]) => due });
    for (const item of ['5a', '3a', '5b', '4a', '3b']) store.put(item);
    sim.process(function* () {
      store.put('1a');
      note(store.items.join());
      note(yield store.get());
      note(yield store.get({ filter: (item) => item.endsWith('b') }));
      while (store.size > 0) note(yield store.get());
    });
    sim.run();
    expect(log.join(' ').replaceAll('@0', '')).toBe('1a,3a,3b,4a,5a,5b 1a 3b 3a 4a 5a 5b');
  });

  it('gives one who waits the smallest of those put in one turn', () => {
    const store = new Store(sim, { key: (item) => item });
    from(0, () => store.get());
    from(1, () => ([3, 1, 2].forEach((item) => store.put(item)), sleep(1, 'put')));
    sim.run();
    expect([log, store.items]).toEqual([
      ['1@1', 'put@2'],
      [2, 3],
    ]);
  });

  it('refuses a key that has no order, and stores nothing', () => {
    const store = new Store(sim, { key: ({ due }) => due });
    store.put({ due: 1 });
    expect(() => store.put({ due: NaN })).toThrow('NaN');
    expect(() => store.put({})).toThrow('undefined');
    expect(() => store.put({ due: 'soon' })).toThrow('different types');
    expect(store.size).toBe(1);
  });
});
