import type { Searcher } from '../contenders/route-peers.js';
import { seededRandom } from './random.js';
import type { Round, Trial } from './trial.js';

/** The checksum covers this many distances, so that it adds nothing to the time. */
const CHECKED_DISTANCES = 256;

/** Whole trees of shortest paths, from enough random sources to settle about `operations` nodes in a round. */
export function treeTrial(searcher: Searcher, nodeCount: number, operations: number): Trial {
  const stride = Math.ceil(nodeCount / CHECKED_DISTANCES);
  return {
    round(seed): Round {
      const random = seededRandom(seed);
      // The cold round is one search, as a command would make.
      const length = seed === 1 ? 1 : Math.min(Math.ceil(operations / nodeCount), 1000);
      const sources = Array.from({ length }, () => Math.floor(random() * nodeCount));
      const run = (): number => {
        let checksum = 0;
        for (const source of sources) {
          const distanceAt = searcher(source);
          for (let index = 0; index < nodeCount; index += stride)
            if (distanceAt(index) < Infinity) checksum += distanceAt(index);
        }
        return checksum;
      };
      return { operations: length, run };
    },
  };
}
