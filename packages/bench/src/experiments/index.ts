import { bank, workshop } from './bank.js';
import { route, workers } from './batches.js';
import { build } from './build.js';
import { decreaseKey, timers } from './changes.js';
import { comparator } from './comparator.js';
import type { Experiment } from './experiment.js';
import { dijkstra, paths, read } from './graphs.js';
import { hierarchy } from './hierarchy.js';
import { holders } from './holders.js';
import type { Home } from './home.js';
import { hotQueues } from './hot-queues.js';
import { maps } from './maps.js';
import { pQueue } from './p-queue.js';
import { packages } from './packages.js';
import { hold, jones, patterns, queues, sanders, sequences, sort } from './queues.js';
import { selection } from './ranks.js';
import { redis } from './redis.js';
import { replay } from './replay.js';
import { scaling } from './scaling.js';
import { median, smallest } from './selection.js';
import { shortLives } from './short-lives.js';
import { ticks } from './ticks.js';

/** Each file of this folder that holds experiments, with its exports. */
const FILES: Record<string, Record<string, unknown>> = {
  'graphs.js': { dijkstra, paths, read },
  'changes.js': { decreaseKey, timers },
  'batches.js': { route, workers },
  'hierarchy.js': { hierarchy },
  'queues.js': { queues, sort, sanders, hold, patterns, jones, sequences },
  'short-lives.js': { shortLives },
  'packages.js': { packages },
  'comparator.js': { comparator },
  'p-queue.js': { pQueue },
  'scaling.js': { scaling },
  'replay.js': { replay },
  'selection.js': { median, smallest },
  'bank.js': { bank, workshop },
  'holders.js': { holders },
  'redis.js': { redis },
  'hot-queues.js': { hotQueues },
  'build.js': { build },
  'ranks.js': { selection },
  'ticks.js': { ticks },
  'maps.js': { maps },
};

/** By name: `hotQueues` is `hot-queues`. */
export const EXPERIMENTS: Record<string, Experiment & { home: Home }> = Object.fromEntries(
  Object.entries(FILES).flatMap(([file, exports]) =>
    Object.entries(exports).map(([key, experiment]) => [
      key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
      { ...(experiment as Experiment), home: { file, key } },
    ]),
  ),
);

export function findExperiment(name: string): Experiment & { home: Home } {
  if (Object.hasOwn(EXPERIMENTS, name)) return EXPERIMENTS[name];
  throw new RangeError(
    `there is no experiment named ${JSON.stringify(name)}; they are ${Object.keys(EXPERIMENTS).join(', ')}`,
  );
}
