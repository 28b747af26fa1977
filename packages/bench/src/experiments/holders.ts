// A resource with very many holders. If each call is O(log n), ten times the holders cost about the same for each.
import { Interrupt, type ProcessBody, Resource, Simulation } from '@pq/sim';
import type { Round, Trial } from '../workloads/trial.js';
import type { Experiment } from './experiment.js';

/** Each makes `2 * units` requests of a resource of so many units. */
const JOBS: Record<string, (sim: Simulation, resource: Resource, units: number) => void> = {
  'preempt equals': (sim, resource, units) => crowd(sim, resource, units, () => 0),
  'preempt the worst': (sim, resource, units) =>
    crowd(sim, resource, units, (at) => (at < units ? at % 97 : -1)),
  'release oldest first': (sim, resource, units) =>
    void sim.process(function* (): ProcessBody {
      for (let round = 0; round < 2; round++) {
        const requests = Array.from({ length: units }, () => resource.acquire());
        for (const request of requests) yield request;
        for (const request of requests) resource.release(request);
      }
    }),
};

function crowd(sim: Simulation, resource: Resource, units: number, priorityOf: (at: number) => number): void {
  function* work(): ProcessBody {
    yield sim.timeout(1);
  }
  function* visit(priority: number): ProcessBody {
    try {
      yield* resource.use(work, { priority, preempt: true });
    } catch (error) {
      if (!(error instanceof Interrupt)) throw error;
    }
  }
  for (let at = 0; at < 2 * units; at++) sim.process(visit(priorityOf(at)));
}

export const holders: Experiment<{ job: string; units: number }> = {
  summary: 'a Resource with many holders, who preempt and release; sizes are units',
  unit: { name: 'ns for a request', nanoseconds: 1 },
  takes: ['sizes'],
  defaults: ['resource'],
  takesSpecs: false,
  peers: {},
  cases: ({ sizes = [5000, 50_000] }) =>
    Object.keys(JOBS).flatMap((job) => sizes.map((units) => ({ job, units }))),
  async prepare(_, { job, units }): Promise<Trial> {
    function run(): number {
      const sim = new Simulation();
      const resource = new Resource(sim, { capacity: units });
      JOBS[job](sim, resource, units);
      sim.run();
      return resource.stats().served;
    }
    return { round: (): Round => ({ operations: 2 * units, run }) };
  },
};
