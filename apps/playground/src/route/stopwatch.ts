/** A browser's clock may count in tenths of a millisecond, so quick calls are timed in batches at least this long. */
const BATCH_MILLISECONDS = 3;
const BATCHES = 5;

function timeOf(run: () => unknown, times: number): number {
  const start = performance.now();
  for (let i = 0; i < times; i++) run();
  return performance.now() - start;
}

/** The milliseconds that a call takes once it is warm: the median of several batches. */
export function warmMedian(run: () => unknown): number {
  run();
  for (let times = 1; ; times *= 2) {
    if (timeOf(run, times) < BATCH_MILLISECONDS) continue;
    const batches = Array.from({ length: BATCHES }, () => timeOf(run, times));
    const median = batches.sort((a, b) => a - b)[BATCHES >> 1];
    // A pause, or code that was not yet compiled, may have made a short batch look long enough.
    if (median >= BATCH_MILLISECONDS / 2) return median / times;
  }
}
