// The WebAssembly engine: `Layers` of src/layers.ts, for one queue at a time. src/js-layers.ts is its twin, and has the reasons
// for the steps that they share. It never grows its memory: src/wasm-runtime.ts does so beforehand, when
// a refusal can still be survived.
import { ALLOWANCE, BOUND_AT, BUFFER, FRONT, HEADS_AT, MAX_DEPTH, PIVOTS_AT, TINY } from '../src/layout';
import { CODES, KEYS, moveToFront, SORTED, sortIntoFront, ZEROS } from './front';
import { CODE, freeAllPages, freePage, keyAt, newPage, Page } from './pages';
import { highSide, lowSide, partition } from './partition';
import { reseed, restartSamples, samplePivot } from './sample';

export { KEYS } from './front';
export { firstFree, untouched } from './pages';
export { state } from './sample';

const PIVOTS = KEYS + PIVOTS_AT;
const HEADS = KEYS + HEADS_AT;
const FOUND = memory.data(4 * (BUFFER - FRONT), 64);
const BOUND = KEYS + BOUND_AT;

export let depth = 0;
/** How many more entries may be partitioned with the fixed seed. */
export let credit: f64 = 0;

function pivotOf(layer: i32): f64 {
  return load<f64>(8 * layer, PIVOTS);
}

function headOf(layer: i32): Page {
  return load<Page>(4 * layer, HEADS);
}

function setHead(layer: i32, head: Page): void {
  store<Page>(4 * layer, head, HEADS);
}

function setLayer(layer: i32, pivot: f64, head: Page): void {
  store<f64>(8 * layer, pivot, PIVOTS);
  setHead(layer, head);
}

export function lower(bound: f64): void {
  if (depth > 0 && bound === pivotOf(depth - 1)) return;
  if (depth === 0 || isFlat(depth - 1)) {
    if (depth === MAX_DEPTH) thin();
    setHead(depth++, newPage(null));
  }
  store<f64>(8 * (depth - 1), bound, PIVOTS);
}

export function distribute(count: i32): void {
  credit += ALLOWANCE * count;
  findLayers(count);
  for (let i = 0; i < count; i++) {
    const layer = load<i32>(4 * i, FOUND);
    let head = headOf(layer);
    if (head.isFull) setHead(layer, (head = newPage(head)));
    head.add(load<u64>(8 * i, KEYS + 8 * FRONT), load<i32>(4 * i, CODES + 4 * FRONT));
  }
}

export function refill(): i32 {
  let count = 0;
  while (count === 0 && depth > 0) {
    const head = headOf(depth - 1);
    if (head.total <= SORTED && !head.next) count = sortIntoFront(head);
    else if (isFlat(depth - 1)) count = moveToFront(head);
    else {
      split();
      continue;
    }
    if (head.count === 0) dropHead();
  }
  store<f64>(BOUND, depth > 0 ? pivotOf(depth - 1) : Infinity);
  return count;
}

/** Leaves the instance as a new tenant should find it. */
export function clear(): void {
  depth = 0;
  credit = 0;
  freeAllPages();
  restartSamples();
}

/** Frees the bottom layer's first page, and drops the layer if that was its last. */
function dropHead(): void {
  const next = freePage(headOf(depth - 1));
  if (next) setHead(depth - 1, next);
  else depth--;
}

function isFlat(layer: i32): bool {
  return layer === 0 ? pivotOf(0) === Infinity : nextAbove(pivotOf(layer)) === pivotOf(layer - 1);
}

/** The smallest double above `key`, which must not be Infinity. */
function nextAbove(key: f64): f64 {
  const bits = key === 0 ? 0 : reinterpret<i64>(key);
  return reinterpret<f64>(bits + ((bits >> 63) | 1));
}

/** Partitions the bottom layer into two, or makes room for that. */
function split(): void {
  if (depth === MAX_DEPTH) return thin();
  const bottom = depth - 1;
  const head = headOf(bottom);
  const floor = pivotOf(bottom);
  credit -= head.total;
  if (credit < 0) reseed();
  let pivot = samplePivot(head);
  if (pivot === floor) pivot = nextAbove(floor);
  partition(head, pivot);
  setLayer(bottom, pivot, highSide);
  setLayer(depth++, floor, lowSide);
}

/** Finds the layer of each of the inbox's entries, eight at a time, by counting the pivots above its key. */
function findLayers(count: i32): void {
  const pivotsEnd: usize = 8 * (depth - 1);
  for (let i = 0; i < count; i += 8) {
    const keys0 = v128.load(8 * i, KEYS + 8 * FRONT);
    const keys1 = v128.load(8 * i, KEYS + 8 * FRONT + 16);
    const keys2 = v128.load(8 * i, KEYS + 8 * FRONT + 32);
    const keys3 = v128.load(8 * i, KEYS + 8 * FRONT + 48);
    let found0 = v128.load(ZEROS);
    let found1 = found0;
    let found2 = found0;
    let found3 = found0;
    for (let at: usize = 0; at < pivotsEnd; at += 8) {
      // A comparison that holds is −1.
      const pivot = v128.load64_splat(at, PIVOTS);
      found0 = i64x2.sub(found0, f64x2.lt(keys0, pivot));
      found1 = i64x2.sub(found1, f64x2.lt(keys1, pivot));
      found2 = i64x2.sub(found2, f64x2.lt(keys2, pivot));
      found3 = i64x2.sub(found3, f64x2.lt(keys3, pivot));
    }
    v128.store(4 * i, v128.shuffle<u32>(found0, found1, 0, 2, 4, 6), FOUND);
    v128.store(4 * i, v128.shuffle<u32>(found2, found3, 0, 2, 4, 6), FOUND + 16);
  }
}

/** Merges neighbours that together hold no more than all below them. */
function thin(): void {
  let below = TINY;
  for (let layer = depth - 1; layer > 0; layer--) {
    const size = headOf(layer).total;
    if (size + headOf(layer - 1).total <= below) mergeUp(layer);
    else below += size;
  }
}

/** Joins a layer to the one above, by copying the smaller of the two. */
function mergeUp(layer: i32): void {
  const upper = headOf(layer - 1);
  const lower = headOf(layer);
  const upperIsLarger = upper.total > lower.total;
  let head = upperIsLarger ? upper : lower;
  let page: Page | null = upperIsLarger ? lower : upper;
  while (page) {
    for (let place = page.start; place < page.end; place += 4) {
      if (head.isFull) head = newPage(head);
      head.add(reinterpret<u64>(keyAt(place)), load<i32>(place, CODE));
    }
    page = freePage(page);
  }
  setLayer(layer - 1, pivotOf(layer), head);
  for (depth--; layer < depth; layer++) setLayer(layer, pivotOf(layer + 1), headOf(layer + 1));
}
