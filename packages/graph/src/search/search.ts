import {
  badType,
  checkBoolean,
  checkFunction,
  checkOptions,
  checkSpec,
  type OptionNames,
  show,
} from '@pq/core/internal';
import { DaryHeap } from '@pq/heaps/internal';
import { checkEstimate } from './estimate.js';
import { Frontier } from './frontier.js';
import { overflowError } from './overflow-error.js';
import type { QueueOption } from './queue-option.js';

/** The most keys in a `Map`. */
const MAX_STATES = 2 ** 24;

export interface SearchProblem<S> extends QueueOption {
  start: S;
  /** Each state that one move leads to, with the cost of that move. */
  neighbors(state: S): Iterable<readonly [next: S, cost: number]>;
  isGoal(state: S): boolean;
  /** Estimates the cost that is left. It must never overestimate. */
  heuristic?(state: S): number;
  /** States with the same key are the same state. Default: the state itself, which suits strings and numbers. */
  key?(state: S): unknown;
  /** If no goal is in reach, give the way to the state with the least heuristic, with `found: false`. */
  closest?: boolean;
}

const NAMES: OptionNames = {
  start: false,
  neighbors: false,
  isGoal: false,
  heuristic: false,
  queue: false,
  key: true,
  closest: true,
  cutoff: { wayOut: 'leave out of `neighbors` the moves that go too far' },
  avoid: { wayOut: 'leave those states out of `neighbors`' },
};

/** One way to a state. It is out of date once a cheaper one is known. */
interface Visit<S> {
  state: S;
  cost: number;
  estimate: number;
  parent: Visit<S> | undefined;
  outdated: boolean;
}

function wayTo<S>(visit: Visit<S>): { nodes: S[]; cost: number } {
  const nodes: S[] = [];
  for (let step: Visit<S> | undefined = visit; step !== undefined; step = step.parent) nodes.push(step.state);
  return { nodes: nodes.reverse(), cost: visit.cost };
}

/** Checks a problem, and says whether it asks for the closest approach. */
function checkProblem<S>(problem: SearchProblem<S>): boolean {
  // The other fields of a class's instance are its own affair.
  const isLiteral = problem?.constructor === Object;
  const { neighbors, isGoal, heuristic, key, closest, queue } = checkOptions(
    problem,
    isLiteral ? NAMES : undefined,
  );
  checkFunction('neighbors', neighbors);
  checkFunction('isGoal', isGoal);
  checkFunction('heuristic', heuristic ?? isGoal);
  checkFunction('key', key ?? isGoal);
  checkSpec(queue);
  if (isLiteral) checkBoolean('closest', closest ?? false);
  if (closest === true && !heuristic)
    throw new TypeError('closest needs a heuristic, to say how close a state is');
  return closest === true;
}

/** The cheapest way from a start to a goal, among states that are made as they are needed. It is A*, with no graph. */
export function search<S>(problem: SearchProblem<S> & { closest: true }): {
  nodes: S[];
  cost: number;
  found: boolean;
};
export function search<S>(
  problem: SearchProblem<S>,
): { nodes: S[]; cost: number; found?: boolean } | undefined;
export function search<S>(
  problem: SearchProblem<S>,
): { nodes: S[]; cost: number; found?: boolean } | undefined {
  const wantsClosest = checkProblem(problem);
  const { start, queue } = problem;
  const frontier = new Frontier<Visit<S>>(
    queue?.create() ?? new DaryHeap(),
    queue?.traits,
    (visit) => visit.estimate,
  );
  const visits = new Map<unknown, Visit<S>>();
  // The functions are called on the problem, since they may be methods that use `this`.
  const keyOf = (state: S): unknown => (problem.key ? problem.key(state) : state);
  const overflowed: S[] = [];

  function offer(state: S, cost: number, parent: Visit<S> | undefined): Visit<S> | undefined {
    const id = keyOf(state);
    const known = visits.get(id);
    if (cost >= (known?.cost ?? Infinity)) return undefined;
    if (known !== undefined) known.outdated = true;
    else if (visits.size === MAX_STATES)
      throw new RangeError(
        `the search has met ${MAX_STATES} states, its limit; do equal states have equal keys?`,
      );
    const estimate = problem.heuristic ? checkEstimate(problem.heuristic(state), id) : 0;
    const visit = { state, cost, estimate, parent, outdated: false };
    visits.set(id, visit);
    frontier.push(visit, cost, estimate);
    return visit;
  }

  let closest = offer(start, 0, undefined) as Visit<S>;
  for (let visit = frontier.pop(); visit !== undefined; visit = frontier.pop()) {
    if (visit.outdated) continue;
    if (problem.isGoal(visit.state)) return wantsClosest ? { ...wayTo(visit), found: true } : wayTo(visit);
    if ((visit.estimate - closest.estimate || visit.cost - closest.cost) < 0) closest = visit;
    const moves = problem.neighbors(visit.state);
    if (typeof moves?.[Symbol.iterator] !== 'function')
      throw badType(`neighbors(${show(keyOf(visit.state))})`, moves, 'an iterable of [next, cost]');
    for (const move of moves) {
      if (!Array.isArray(move))
        throw badType(`a move from ${show(keyOf(visit.state))}`, move, '[next, cost]');
      const { 0: next, 1: cost } = move;
      if (typeof cost !== 'number' || !(cost >= 0)) {
        const what = `the move from ${show(keyOf(visit.state))} to ${show(keyOf(next))}`;
        throw new (typeof cost === 'number' ? RangeError : TypeError)(
          `${what} costs ${show(cost)}; a cost must be a number of 0 or more`,
        );
      }
      if (visit.cost + cost < Infinity) offer(next, visit.cost + cost, visit);
      else if (cost < Infinity) overflowed.push(next);
    }
  }
  for (const state of overflowed) if (!visits.has(keyOf(state))) throw overflowError();
  return wantsClosest ? { ...wayTo(closest), found: false } : undefined;
}
