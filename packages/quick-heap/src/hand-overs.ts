// Every change in a QuickHeap's form is decided here.
//
// | from                   | to                     | when                                           | gain |
// | ---------------------- | ---------------------- | ---------------------------------------------- | ---- |
// | small                  | layered                | it is LARGE                                    |      |
// | small                  | layered, pooled        | it is MEDIUM and BUSY                          | 1.6  |
// | small                  | layered, pooled        | it has a LARGE_CAPACITY                        | 2.2  |
// | layered, in JavaScript | in WebAssembly         | it is BUSY, and can have an instance now       | 2.3  |
// | layered, in JavaScript | small                  | it is far from LARGE                           | 2.1  |
// | layered                | small                  | it is cleared, unless its job is WORTH_KEEPING | 1.7  |
// | layered                | on other layers        | its instance is too small, or has been taken   |      |
//
// The gain is how many times longer a job that calls for the rule takes without it. In the table's order, those jobs
// are: hold at 500 entries; push 2000 and pop half; hold at 5000; hold at 30 after 5000; push 1500, pop half and clear.
import { FourAryHeap, ItemStore, KEPT_CAPACITY } from '@pq/core/internal';
import { JsLayers } from './js-layers.js';
import { LayeredHeap } from './layered-heap.js';
import type { Layers } from './layers.js';
import { POOLED_CAPACITY, borrowLayers } from './instance-pool.js';
import { entriesOf, NO_ITEMS, type State, type EngineOptions } from './state.js';
import { WasmLayers } from './wasm-layers.js';
import { createInstance } from './wasm-runtime.js';

/** Pushes from one check of a small heap to the next. */
export const INTERVAL = 64;

/** From this size on, layers pay for their making even in a heap that is about to be dropped. `clear` keeps less. */
const LARGE = KEPT_CAPACITY - 2 * INTERVAL;

/** From this size on, layers in WebAssembly are the faster, once they are there. */
const MEDIUM = 96;

/** So many pushes, beyond one for each entry, make a move cheap by comparison. */
const BUSY = 4096;

/** A capacity that earns layers without waiting for the entries. */
const LARGE_CAPACITY = 1024;

/** Layers that start empty are the faster for a job that deals them this many entries. */
const WORTH_KEEPING = 384;

/** Makes the hand-over that is due, if any, and sees that the heap has room for its next push. */
export function checkForm<T>(heap: State<T>): void {
  const { layered, engineOptions: options } = heap;
  const { size } = layered ?? heap.small;
  const checks = (heap.checks = (heap.checks + 1) | 0);
  // Only at a power of two: a heap asks ever more rarely, so thousands do not keep turning each other out.
  const isBusy = (checks & (checks - 1)) === 0 && checks * INTERVAL >= BUSY + size;
  if (layered === undefined) {
    const isDue =
      size >= LARGE || (isBusy && size >= MEDIUM) || (checks === 1 && options.capacity >= LARGE_CAPACITY);
    const layers = isDue && size > 0 ? wasmLayers(size, options, false) : undefined;
    if (layers || size >= LARGE) toLayered(heap, layers ?? new JsLayers());
  } else if (layered.layers instanceof JsLayers) {
    const layers = isBusy ? wasmLayers(size, options, false) : undefined;
    if (layers) layered.moveTo(layers);
    else if (size < LARGE / 4) toSmall(heap, [...entriesOf(heap)]);
  }
  heap.pushesUntilCheck = (heap.layered?.makeRoom() ?? INTERVAL) - 1;
}

/** Empties a layered heap. */
export function clearLayered<T>(heap: State<T>, layered: LayeredHeap): void {
  const { layers, dealt } = layered;
  const isPooled = layers instanceof WasmLayers && layers.isPooled;
  if (isPooled && dealt >= WORTH_KEEPING) {
    layers.clear();
    layered.clear();
    heap.items.clear();
    heap.pushesUntilCheck = 0;
  } else {
    toSmall(heap, []);
    heap.checks = 1;
  }
}

/** Puts a copy of a heap's entries in an empty heap. It writes nothing to the first. */
export function copyState<T>(heap: State<T>, to: State<T>): void {
  const { layered } = heap;
  to.small = heap.small.copy();
  to.layered = layered?.clone(twinOf(layered.layers));
  if (layered) to.items = heap.items.copy();
  to.pushesUntilCheck = heap.pushesUntilCheck;
  to.checks = heap.checks;
}

/** Layers in the very same state, if there are any to be had. */
function twinOf(layers: Layers): Layers | undefined {
  if (layers instanceof JsLayers) return layers.copy();
  const { instance, isPooled } = layers as WasmLayers;
  if (instance === undefined) return undefined;
  const own = isPooled ? undefined : createInstance(instance.capacity);
  const twin = isPooled ? borrowLayers({ mayAdd: true, mayEvict: false }) : own && new WasmLayers(own);
  twin?.instance?.copyFrom(instance);
  return twin;
}

function toLayered<T>(heap: State<T>, layers: Layers): void {
  const { keys, items, size } = heap.small;
  const layered = new LayeredHeap(layers, successorFor(heap.engineOptions));
  const store = new ItemStore<T>();
  layered.load(keys, size, store.adopt(items, size));
  heap.small = new FourAryHeap();
  heap.layered = layered;
  heap.items = store;
}

function toSmall<T>(heap: State<T>, entries: [item: T, key: number][]): void {
  heap.layered?.layers.release();
  heap.layered = undefined;
  heap.items = NO_ITEMS;
  for (const [item, key] of entries) heap.small.push(item, key);
}

/** It stands apart from `toLayered`, whose closures would share their variables with it, and so keep the items. */
function successorFor(options: EngineOptions): (size: number) => Layers {
  return (size) => wasmLayers(size, options, true) ?? new JsLayers();
}

/** Empty layers in WebAssembly, if there are any to be had. */
function wasmLayers(
  size: number,
  { engine, capacity }: EngineOptions,
  hadLayers: boolean,
): Layers | undefined {
  if (engine === 'js') return undefined;
  // A heap that comes back for an instance shows that there are too few.
  if (size <= POOLED_CAPACITY)
    return borrowLayers({ mayAdd: hadLayers || engine === 'wasm', mayEvict: !hadLayers });
  // These need no rationing: each holds so much that memory runs out before addresses do.
  const instance = createInstance(Math.max(2 * size, capacity));
  return instance && new WasmLayers(instance);
}
