import type { Layers } from './layers.js';
import { BUFFER, HEADS_AT, PAGE } from './layout.js';
import type { Instance } from './wasm-runtime.js';

/** The words from one plane of a page to the next: see assembly/pages.ts. */
const PLANE = PAGE + 4;

/** Counts the calls to `reserve`, on all layers. */
let clock = 0;

/**
 * The layers in a WebAssembly instance. The work is done in assembly/layers.ts.
 *
 * Layers that are parked have given their instance up, and hold a copy of their entries. Their buffer still serves,
 * but `reserve` fails, so their heap moves to other layers before it asks for any work.
 */
export class WasmLayers implements Layers {
  keys: Float64Array;
  codes: Int32Array;
  readonly lower: Layers['lower'];
  readonly distribute: Layers['distribute'];
  readonly refill: Layers['refill'];
  /** Drops every entry. */
  readonly clear: () => void;
  reader: Layers['reader'];
  /** When these layers last worked, by `clock`. */
  lastUse: number = ++clock;
  instance: Instance | undefined;
  private parked: [keys: Float64Array, codes: Int32Array] | undefined = undefined;

  /** A `pooled` instance serves one heap after another, and never grows. */
  constructor(
    instance: Instance,
    private pooled?: { borrower?: WasmLayers | undefined },
  ) {
    this.instance = instance;
    this.lower = instance.exports.lower;
    this.distribute = instance.exports.distribute;
    this.refill = instance.exports.refill;
    this.clear = instance.exports.clear;
    this.keys = instance.keys;
    this.codes = instance.codes;
    this.clear();
  }

  get engine(): 'js' | 'wasm' {
    return this.instance ? 'wasm' : 'js';
  }

  get isPooled(): boolean {
    return this.pooled !== undefined;
  }

  get bound(): number {
    return (this.instance as Instance).bound[0];
  }

  reserve(size: number): boolean {
    const { instance } = this;
    if (instance === undefined) return false;
    this.lastUse = ++clock;
    if (size <= instance.capacity) return true;
    if (this.pooled || !instance.grow(size)) return false;
    this.replaceBuffer(instance.keys, instance.codes);
    return true;
  }

  copyTo(keys: Float64Array, codes: Int32Array): void {
    if (this.parked) {
      keys.set(this.parked[0]);
      codes.set(this.parked[1]);
      return;
    }
    const { words } = this.instance as Instance;
    const halves = new Int32Array(keys.buffer, keys.byteOffset, 2 * keys.length);
    let count = 0;
    for (const [start, end] of this.runs()) {
      for (let at = start; at < end; at++, count++) {
        halves[2 * count] = words[at];
        halves[2 * count + 1] = words[at + PLANE];
        codes[count] = words[at + 2 * PLANE];
      }
    }
  }

  release(): void {
    if (this.pooled) this.pooled.borrower = undefined;
    this.pooled = this.instance = undefined;
  }

  /** Copies everything out of the instance, and gives it up. */
  park(): void {
    let length = BUFFER;
    for (const [start, end] of this.runs()) length += end - start;
    const keys = new Float64Array(new ArrayBuffer(12 * length), 0, length);
    const codes = new Int32Array(keys.buffer, 8 * length);
    const parked: [Float64Array, Int32Array] = [keys.subarray(BUFFER), codes.subarray(BUFFER)];
    this.copyTo(...parked);
    keys.set(this.keys);
    codes.set(this.codes);
    this.replaceBuffer(keys.subarray(0, BUFFER), codes.subarray(0, BUFFER));
    this.parked = parked;
    this.release();
  }

  private replaceBuffer(keys: Float64Array, codes: Int32Array): void {
    this.keys = keys;
    this.codes = codes;
    if (this.reader) Object.assign(this.reader, { keys, codes });
  }

  /** For each page, the words of its first plane that hold entries. */
  private runs(): [start: number, end: number][] {
    const { exports, words } = this.instance as Instance;
    const heads = (exports.KEYS.value + HEADS_AT) >> 2;
    const runs: [number, number][] = [];
    for (let layer = exports.depth.value - 1; layer >= 0; layer--) {
      // A page begins with the addresses of the next page, of its first entry, and of its end.
      for (let page = words[heads + layer] >>> 2; page !== 0; page = words[page] >>> 2)
        runs.push([words[page + 1] >>> 2, words[page + 2] >>> 2]);
    }
    return runs;
  }
}
