// Dijkstra's algorithm over arrays that src/search/wasm-engine.ts lays out.
import { nodeOf, pop, push } from './hot-queue';

export { queued, resetQueue } from './hot-queue';

const NO_ARC = -1;

let lastCount: u32 = 0;
let lastDistance: f64 = 0;

/** Adds a source, which the caller has labelled. */
export function addSource(node: u32, distance: f64): void {
  lastDistance = 0;
  push(node, distance);
}

/** How many nodes `touched` holds. */
export function reached(): u32 {
  return lastCount;
}

/** The priority of the last entry popped. */
export function radius(): f64 {
  return lastDistance;
}

/** Pops up to `turns` entries, and says whether there is more to do. `touched` holds `count` nodes. */
export function settle(
  offsets: usize,
  heads: usize,
  weights: usize,
  distances: usize,
  parents: usize,
  touched: usize,
  count: u32,
  firstThrough: u32,
  target: u32,
  cutoff: f64,
  turns: u32,
): bool {
  let distance = lastDistance;
  for (; turns > 0; turns--) {
    const entry = pop();
    if (entry === 0) break;
    const node = nodeOf(entry);
    distance = load<f64>(entry);
    if (distance > load<f64>(distances + (node << 3))) continue;
    if (node === target) break;
    if (node < firstThrough && load<i32>(parents + (node << 2)) !== NO_ARC) continue;
    const end = load<u32>(offsets + (node << 2), 4);
    for (let arc = load<u32>(offsets + (node << 2)); arc < end; arc++) {
      const head = load<u32>(heads + (arc << 2));
      const known = load<f64>(distances + (head << 3));
      const offered = distance + load<f64>(weights + (arc << 3));
      if (offered < known && offered <= cutoff) {
        store<f64>(distances + (head << 3), offered);
        store<u32>(parents + (head << 2), arc);
        // Always written, and kept only for a new node: a branch here would often be mispredicted.
        store<u32>(touched + (count << 2), head);
        count += u32(known === Infinity);
        push(head, offered);
      }
    }
  }
  lastCount = count;
  lastDistance = distance;
  return turns === 0;
}
