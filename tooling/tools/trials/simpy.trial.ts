// Runs the examples of @pq/sim, then their twins in SimPy on the same drawn numbers, and compares the logs.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const SIM = new URL('../../../packages/sim/', import.meta.url);
const TWINS = fileURLToPath(new URL('programs/simpy-examples.py', import.meta.url));
/** Debian's python3-simpy3 installs for this one. */
const PYTHON = existsSync('/usr/bin/python3') ? '/usr/bin/python3' : 'python3';
const SEEDS = 50;

const { Resource, Simulation, Store } = await import(new URL('dist/index.js', SIM).href);

/** Runs a model, and returns its log and what each of its random streams gave. */
function record(model, seed) {
  const sim = new Simulation({ seed });
  const stream = sim.random.bind(sim);
  const [draws, log] = [{}, []];
  sim.random = (name) => {
    const get =
      (random, variate) =>
      (...parameters) => {
        const value = random[variate](...parameters);
        (draws[name] ??= []).push(value?.name ? { name: value.name, minutes: value.minutes } : value);
        return value;
      };
    return new Proxy(stream(name), { get });
  };
  model(sim, (who, what) => log.push([sim.now, who, what]));
  return { draws, log };
}

/** Within an instant, processes take turns in another order here, since a request that is served at once goes on at once. */
const inOrder = (log) => log.toSorted(([a, first], [b, second]) => a - b || first.localeCompare(second));

it.each([
  ['car-wash', 'carWash', 'drives off'],
  ['machine-shop', 'machineShop', 'is called to'],
  ['filling-station', 'fillingStation', 'delivers'],
  ['ticket-counter', 'ticketCounter', 'leaves the line'],
])(
  '%s has the events that it has in SimPy, at the same times to the last bit',
  async (model, name, rarity) => {
    const example = await import(new URL(`examples/${model}.js`, SIM).href);
    const runs = Array.from({ length: SEEDS }, (_, at) => record(example[name], at + 1));
    const input = JSON.stringify(runs.map(({ draws }) => ({ model, draws })));
    const logs = JSON.parse(execFileSync(PYTHON, [TWINS], { input, encoding: 'utf8', maxBuffer: 2 ** 26 }));
    for (const [at, { log }] of runs.entries())
      expect(inOrder(log), `seed ${at + 1}`).toEqual(inOrder(logs[at]));
    expect(logs.flat().filter(([, , what]) => what.startsWith(rarity)).length).toBeGreaterThan(SEEDS);
  },
);

it('differs from SimPy as the migration page says', () => {
  function* sleeper(sim, log, mishap = 'interrupted') {
    try {
      yield sim.timeout(5);
      log('finishes');
    } catch {
      log(mishap);
    }
  }
  const goesOn = (request) => (sim, log) => {
    sim.process(function* () {
      yield request(sim);
      log('served');
    });
    sim.at(0, () => log('other'));
  };
  const preempts = (time, held, asked) => (sim, log) => {
    const desk = new Resource(sim);
    sim.process(desk.use(sleeper(sim, log, 'preempted'), held));
    sim.at(time, () => desk.acquire(asked));
  };
  const abandonedGet = (wait) => (sim, log) => {
    const store = new Store(sim);
    const taker = sim.process(function* () {
      try {
        yield wait(sim, store.get());
      } catch {
        // It goes home.
      }
    });
    sim.at(1.5, () => taker.interrupt());
    sim.at(2, () => store.put('item'));
    sim.at(3, () => log(`${store.size} left`));
  };
  const models = {
    until: (sim, log) => sim.at(100, () => log('runs')),
    acquire: goesOn((sim) => new Resource(sim).acquire()),
    put: goesOn((sim) => new Store(sim).put('item')),
    interrupt(sim, log) {
      sim.at(5, () => victim.interrupt());
      const victim = sim.process(sleeper(sim, log));
    },
    start(sim, log) {
      sim.at(1, () =>
        sim.process(function* () {
          log('starts');
          yield sim.timeout(0);
        }),
      );
      sim.at(1, () => log('due'));
    },
    preemptDefault: preempts(1, { priority: 1 }, { priority: 0 }),
    preemptEqual: preempts(0, {}, { preempt: true }),
    interruptedGet: abandonedGet((_, get) => get),
    losingGet: abandonedGet((sim, get) => sim.anyOf([get, sim.timeout(1)])),
  };
  const program = fileURLToPath(new URL('programs/simpy-differences.py', import.meta.url));
  const theirs = JSON.parse(execFileSync(PYTHON, [program], { encoding: 'utf8' }));
  const results = Object.entries(models).map(([name, model]) => {
    const [sim, log] = [new Simulation(), []];
    model(sim, (text) => log.push(text));
    sim.run({ until: 100 });
    return [name, [theirs[name].join(), log.join()]];
  });
  expect(Object.fromEntries(results)).toEqual({
    until: ['', 'runs'],
    acquire: ['other,served', 'served,other'],
    put: ['other,served', 'served,other'],
    interrupt: ['interrupted', 'finishes'],
    start: ['starts,due', 'due,starts'],
    preemptDefault: ['preempted', 'finishes'],
    preemptEqual: ['preempted', 'finishes'],
    interruptedGet: ['0 left', '1 left'],
    losingGet: ['0 left', '1 left'],
  });
});
