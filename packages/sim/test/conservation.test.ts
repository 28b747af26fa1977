// Random models in which most events tie. Each keeps its own books, by what its processes are told.
import { expect, it } from 'vitest';
import { Container, Interrupt, Resource, Simulation, Store } from '../src/index.js';

const SEEDS = 60;
const sum = (values) => values.reduce((total, value) => total + value, 0);

function check(holds, what) {
  if (!holds) throw new Error(what);
}

/** Runs eight workers who repeat `act`, while callbacks interrupt them, cancel their requests, and `disturb`. */
function stir(sim, { act, requests, disturb, afterEvent, afterInstant }, tally) {
  const random = sim.random();
  function* work(id) {
    for (let round = 0; round < 12; round++) {
      try {
        yield sim.timeout(random.integer(0, 1));
        yield* act(id);
      } catch (error) {
        if (!(error instanceof Interrupt)) throw error;
        tally(error.cause ? 'preempted' : 'interrupted');
      }
    }
  }
  const workers = Array.from({ length: 8 }, (_, id) => sim.process(work(id)));
  const mischief = [
    () => random.choice(workers).interrupt(),
    () => requests.at(-random.integer(1, 8))?.cancel() && tally('cancelled'),
    disturb,
  ];
  // A second hop puts each at a random place among the events of its instant.
  for (let i = 0; i < 60; i++) {
    const trouble = random.choice(mischief);
    sim.at(random.integer(1, 20), random.choice([trouble, () => sim.schedule(0, trouble)]));
  }
  for (let time = 0; sim.pending > 0; time++) {
    sim.at(time + 0.5, afterInstant);
    while (sim.now < time + 0.5 && sim.step()) afterEvent();
  }
  return workers;
}

/** Waits for requests in a random way, and returns those that took effect, each with its result. */
function* waitSomehow(sim, make, ways) {
  const random = sim.random();
  const patience = () => sim.timeout(random.integer(0, 2));
  const way = random.choice(ways);
  if (way === 'any') {
    const parts = [make(), make(), patience()];
    const { index, value } = yield sim.anyOf(parts);
    return index < 2 ? [[parts[index], value]] : [];
  }
  if (way === 'all') {
    const parts = [make(), make()];
    const { index, value } = yield sim.anyOf([sim.allOf(parts), patience()]);
    return index === 0 ? parts.map((part, at) => [part, value[at]]) : [];
  }
  const request = make();
  if (way === 'late') {
    try {
      yield patience();
    } catch (error) {
      request.cancel();
      throw error;
    }
  }
  return [[request, yield request]];
}

function forEachSeed(model) {
  const counts = {};
  for (let seed = 1; seed <= SEEDS; seed++) {
    try {
      model(new Simulation({ seed }), (what) => (counts[what] = (counts[what] ?? 0) + 1));
    } catch (cause) {
      throw new Error(`seed ${seed}: ${cause.message}`, { cause });
    }
  }
  return Object.keys(counts).filter((what) => counts[what] > SEEDS);
}

it('loses no unit of a resource, and lends none twice', () => {
  const common = forEachSeed((sim, tally) => {
    const random = sim.random();
    const desks = [3, 4].map((capacity) => new Resource(sim, { capacity }));
    const books = desks.map(() => ({ working: 0, before: 0, busy: 0, there: 0 }));
    const requests = [];
    const asked = new Map();
    const options = () => ({
      amount: random.integer(1, 2),
      priority: random.integer(-1, 2),
      preempt: random.uniform() < 0.4,
      timeout: random.choice([0, 2, 30]),
    });
    function make() {
      const [at, chosen] = [random.integer(0, 1), options()];
      requests.push(desks[at].acquire(chosen));
      asked.set(requests.at(-1), { at, amount: chosen.amount });
      return requests.at(-1);
    }
    function* serve(held) {
      for (const { at, amount } of held) books[at].working += amount;
      try {
        yield sim.timeout(random.integer(0, 2));
        tally('served');
      } finally {
        for (const { at, amount } of held) books[at].working -= amount;
      }
    }
    function* act() {
      if (random.uniform() < 0.3) {
        const [at, chosen] = [random.integer(0, 1), options()];
        return yield* desks[at].use(serve([{ at, amount: chosen.amount }]), chosen);
      }
      const results = yield* waitSomehow(sim, make, ['plain', 'any', 'all', 'late']);
      const held = results
        .filter(([, granted]) => granted)
        .map(([request]) => ({ request, ...asked.get(request) }));
      try {
        yield* serve(held);
      } finally {
        const byName = random.uniform() < 0.5;
        for (const { at, amount, request } of held) desks[at].release(byName ? request : amount);
        // A request that is over frees nothing more.
        if (byName) for (const [request] of results) desks[asked.get(request).at].release(request);
      }
    }
    function disturb() {
      random.choice(desks).capacity = random.choice([0, 1, 2, 3, 5]);
      for (const request of [...desks[0].line, ...requests.slice(-4)])
        request.priority = random.integer(-1, 2);
    }
    const afterEvent = () =>
      desks.forEach(({ inUse, capacity }, at) => {
        check(inUse <= Math.max(capacity, books[at].before), 'lent past the capacity');
        books[at].before = inUse;
      });
    const afterInstant = () =>
      desks.forEach(({ inUse, capacity, line }, at) => {
        const unheard = requests.filter(({ state, lender }) => state === 'granted' && lender === desks[at]);
        check(inUse === books[at].working + sum(unheard.map(({ amount }) => amount)), 'the books differ');
        check(line.length === 0 || inUse + line[0].amount > capacity, 'a request that fits is in line');
        const mine = line.filter((request) => asked.has(request));
        const sorted = mine.toSorted(
          (a, b) => a.priority - b.priority || requests.indexOf(a) - requests.indexOf(b),
        );
        check(
          mine.every((request, place) => request === sorted[place]),
          'the line is out of order',
        );
        books[at].busy += inUse;
        books[at].there += Math.max(inUse, capacity);
      });

    const workers = stir(sim, { act, requests, disturb, afterEvent, afterInstant }, tally);
    sim.run({ until: sim.now + 0.5 });
    check(
      workers.every(({ done, holding, holdings }) => done && !holding && !holdings?.size),
      'a worker is stuck, or still holds units',
    );
    desks.forEach((desk, at) => {
      check(desk.inUse === 0 && desk.waiting === 0, 'units or requests are left');
      check(Math.abs(desk.stats().utilization - books[at].busy / books[at].there) < 1e-12, 'utilization');
    });
  });
  expect(common.sort()).toEqual(['cancelled', 'interrupted', 'preempted', 'served']);
});

it.each([
  ['within their capacity', ['plain', 'any'], true],
  ['with requests that are yielded late or gathered', ['plain', 'any', 'all', 'late'], false],
  ['with a key', ['plain', 'any', 'all', 'late'], false, (id) => (id * 7) % 5],
])('loses and doubles nothing in stores and containers, %s', (_, ways, prompt, key = undefined) => {
  const common = forEachSeed((sim, tally) => {
    const random = sim.random();
    const [shelf, tank] = [
      new Store(sim, { capacity: 2, key }),
      new Container(sim, { capacity: 5, level: 2 }),
    ];
    const requests = [];
    const effects = new Map();
    const heard = new Set();
    const taken = [];
    function make() {
      const [item, amount, parity] = [requests.length, random.integer(1, 3), random.integer(0, 1)];
      const [request, effect] = random.choice([
        () => [shelf.put(item), { item }],
        () => [shelf.get(random.choice([undefined, { filter: (id) => id % 2 === parity }])), { takes: true }],
        () => [tank.put(amount), { amount }],
        () => [tank.get(amount), { amount: -amount }],
      ])();
      effects.set(request, effect);
      return requests[requests.push(request) - 1];
    }
    function* act() {
      for (const [request, result] of yield* waitSomehow(sim, make, ways)) {
        if (result === false || result === undefined) continue;
        heard.add(request);
        tally('moved');
        if (effects.get(request).takes) taken.push(result);
      }
    }
    const afterEvent = () => {
      const changes = requests.filter(({ granted }) => granted).map((each) => effects.get(each).amount ?? 0);
      check(tank.level === 2 + sum(changes), 'the level differs from the books');
      if (prompt) check(tank.level <= 5 && shelf.size <= 2, 'past the capacity');
    };
    const afterInstant = () => {
      const [put, get] = [tank.depot.puts.front, tank.depot.gets.front];
      check(!(put?.cargo <= 5 - tank.level) && !(get?.cargo <= tank.level), 'an amount that fits is in line');
      check(shelf.depot.puts.size === 0 || shelf.size >= 2, 'a put that fits is in line');
      for (let get = shelf.depot.gets.front; get; get = get.behind)
        check(!shelf.items.some(get.cargo ?? (() => true)), 'a get that fits is in line');
    };

    const workers = stir(sim, { act, requests, disturb: () => {}, afterEvent, afterInstant }, tally);
    while (workers.filter((worker) => worker.interrupt()).length > 0) sim.run();
    // Only a put that another has drawn on can stand without its process hearing of it.
    const stood = requests.filter(({ granted }) => granted);
    check(
      stood.every((request) => heard.has(request) || (!prompt && request.kind === 'put')),
      'nobody heard',
    );
    const put = stood.flatMap((request) => effects.get(request).item ?? []);
    check(String([...taken, ...shelf.items].sort((a, b) => a - b)) === String(put), 'the items differ');
  });
  expect(common.sort()).toEqual(['cancelled', 'interrupted', 'moved']);
});
