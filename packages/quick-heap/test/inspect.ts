// Reads a heap's private state, in one shape for both engines.
import { QuickHeap } from '../src/index.js';
import { HEADS_AT, PAGE, PAGE_BYTES, PIVOTS_AT } from '../src/layout.js';

export const ENGINES = ['js', 'wasm'];

/** An empty heap that has layers, and keeps them at any size. */
export function layeredHeap(options) {
  const heap = new QuickHeap(options);
  const push = heap.push.bind(heap);
  heap.push = (item, priority) => {
    if (heap.layered === undefined) {
      while (heap.layered === undefined) push(0, 0);
      while (heap.size > 0) heap.pop();
    }
    // In place of `checkForm`, which would take a heap in JavaScript back to its small state.
    if (heap.pushesUntilCheck <= 0) heap.pushesUntilCheck = heap.layered.makeRoom();
    push(item, priority);
  };
  heap.push(0, 0);
  heap.pop();
  return heap;
}

function jsLayers({ pages, pivots, ends, sizes, depth }) {
  const size = pages.constructor.SIZE;
  return Array.from(ends.subarray(0, depth), (end, layer) => {
    const keys = [];
    let pageCount = 0;
    for (let start = end & -size, stop = end; start >= 0; start = pages.before(start), stop = start + size) {
      keys.push(...pages.keys.subarray(start, stop));
      pageCount++;
    }
    return {
      pivot: pivots[layer],
      size: sizes[layer],
      keys,
      spare: pageCount - Math.floor(keys.length / size),
    };
  });
}

function wasmLayers({
  instance: {
    exports: wasm,
    memory: { buffer },
  },
}) {
  const memory = new DataView(buffer);
  const word = (address) => memory.getUint32(address, true);
  const plane = (PAGE_BYTES - 16) / 3;
  return Array.from({ length: wasm.depth.value }, (_, layer) => {
    const head = word(wasm.KEYS.value + HEADS_AT + 4 * layer);
    const halves = [];
    let spare = 0;
    for (let page = head; page !== 0; page = word(page)) {
      for (let at = word(page + 4); at < word(page + 8); at += 4) halves.push(word(at), word(at + plane));
      if ((word(page + 8) - word(page + 4)) / 4 < PAGE - 3) spare++;
    }
    return {
      pivot: memory.getFloat64(wasm.KEYS.value + PIVOTS_AT + 8 * layer, true),
      size: word(head + 12) + (word(head + 8) - word(head + 4)) / 4,
      keys: [...new Float64Array(Uint32Array.from(halves).buffer)],
      spare,
    };
  });
}

/** Each layer's pivot, recorded size, keys, and number of pages that are not full, from the top down. */
export function layersOf({ layered: { layers } }) {
  return layers.engine === 'js' ? jsLayers(layers) : wasmLayers(layers);
}

/** One of the engine's counters: `depth`, `credit` or `state`. */
export function counterOf({ layered: { layers } }, name) {
  return layers.engine === 'js' ? layers[name] : layers.instance.exports[name].value;
}

export function setCounter({ layered: { layers } }, name, value) {
  if (layers.engine === 'js') layers[name] = value;
  else layers.instance.exports[name].value = value;
}

/** The bytes that the engine holds for entries. */
export function bytesOf({ layered: { layers } }) {
  if (layers.engine === 'wasm') return layers.instance.memory.buffer.byteLength;
  return layers.pages.keys.byteLength + layers.pages.codes.byteLength + layers.pages.links.byteLength;
}
