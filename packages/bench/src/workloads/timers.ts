// Timeouts that are mostly cancelled. Each connection has one. At every tick a random connection answers, which cancels
// its timeout and starts another. About one timeout in ten fires first, and is started again too.
import { draw } from './priorities.js';
import { seededRandom } from './random.js';
import type { Round, Trial } from './trial.js';

/** A queue of timeouts, at most one for each connection. */
export interface Timers {
  start(connection: number, due: number): void;
  cancel(connection: number): void;
  /** The connection whose timeout is due first. */
  peek(): number;
  pop(): void;
}

/** A timeout lasts from 1.5 to 3.5 times the mean wait for an answer. */
const SHORTEST = 1.5;
const SPREAD = 2;
/** A round lasts this many mean waits at least, so that timeouts fire in it. */
const LEAST_WAITS = 5;

export function timersTrial(create: () => Timers, connections: number, operations: number): Trial {
  const ticks = Math.max(operations, LEAST_WAITS * connections);
  return {
    round(seed): Round {
      const random = seededRandom(seed);
      const answers = Int32Array.from({ length: ticks }, () => connections * random());
      const lengths = draw(ticks + connections, () =>
        Math.ceil(connections * (SHORTEST + SPREAD * random())),
      );
      return { operations: ticks, run: () => serve(create(), connections, answers, lengths) };
    },
  };
}

/** Neither the work nor the checksum depends on the order of timeouts that are due together. */
function serve(timers: Timers, connections: number, answers: Int32Array, lengths: Float64Array): number {
  const dues = lengths.slice(0, connections);
  for (let connection = 0; connection < connections; connection++) timers.start(connection, dues[connection]);
  let checksum = 0;
  for (let now = 0; now < answers.length; now++) {
    for (let late = timers.peek(); dues[late] <= now; late = timers.peek()) {
      timers.pop();
      timers.start(late, (dues[late] = now + lengths[now + late]));
      checksum = (checksum + Math.imul(now, late + 1)) | 0;
    }
    const connection = answers[now];
    timers.cancel(connection);
    timers.start(connection, (dues[connection] = now + lengths[now]));
  }
  return checksum;
}
