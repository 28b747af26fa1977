import { Pages } from './js-pages.js';
import type { Layers } from './layers.js';
import * as layout from './layout.js';

// Copies, which V8 can fold into the loops.
const { ALLOWANCE, BUFFER, FRONT, MAX_DEPTH, SEED, TINY } = layout;
const PAGE = Pages.SIZE;

/** A layer of at most this many entries is sorted into the front, not split. */
const SORTED = 16;

const samples = new Float64Array(9);
const ties = new Uint8Array(SORTED);
const float = new Float64Array(1);
const floatBits = new BigInt64Array(float.buffer);

/** The layers in typed arrays. assembly/layers.ts is its twin. */
export class JsLayers implements Layers {
  readonly engine = 'js';
  readonly keys: Float64Array = new Float64Array(BUFFER);
  readonly codes: Int32Array = new Int32Array(BUFFER);
  private readonly pages: Pages = new Pages();
  private readonly pivots: Float64Array = new Float64Array(MAX_DEPTH);
  private readonly ends: Int32Array = new Int32Array(MAX_DEPTH);
  private readonly sizes: Int32Array = new Int32Array(MAX_DEPTH);
  private depth: number = 0;
  /** How many layers there is room for. A small queue has few, since each takes a page. */
  private maxDepth: number = 0;
  private capacity: number = -1;
  /** How many more entries may be partitioned with the fixed seed. */
  private credit: number = 0;
  private state: number = SEED;

  get bound(): number {
    return this.depth > 0 ? this.pivots[this.depth - 1] : Infinity;
  }

  reserve(size: number): boolean {
    if (size <= this.capacity) return true;
    const maxDepth = 2 * (32 - Math.clz32(size / TINY)) + 4;
    // Each layer has one page that is not full, and a partition holds two more.
    const fullPages = Math.ceil(size / PAGE);
    this.pages.reserve(fullPages + maxDepth + 2);
    this.maxDepth = maxDepth;
    this.capacity = fullPages * PAGE;
    return true;
  }

  lower(bound: number): void {
    if (this.depth > 0 && bound === this.bound) return;
    // A flat layer stays as it is: to find out again that it is flat would take a pass over it.
    if (this.depth === 0 || this.isFlat(this.depth - 1)) {
      if (this.depth === this.maxDepth) this.thin();
      this.setLayer(this.depth++, bound, this.pages.open(-1), 0);
    }
    this.pivots[this.depth - 1] = bound;
  }

  distribute(count: number): void {
    const { keys, codes, pivots, ends, sizes, pages, depth } = this;
    this.credit += ALLOWANCE * count;
    for (let at = FRONT; at < FRONT + count; at++) {
      const key = keys[at];
      // A binary search with no branch on a key.
      let layer = 0;
      for (let span = depth; span > 1;) {
        const half = span >> 1;
        layer += half & -(key < pivots[layer + half - 1]);
        span -= half;
      }
      ends[layer] = pages.append(ends[layer], key, codes[at]);
      sizes[layer]++;
    }
  }

  refill(): number {
    let count = 0;
    while (count === 0 && this.depth > 0) {
      const bottom = this.depth - 1;
      if (this.sizes[bottom] <= SORTED) count = this.sortIntoFront();
      else if (this.isFlat(bottom)) count = this.moveToFront();
      else if (this.depth === this.maxDepth) this.thin();
      else this.split();
    }
    return count;
  }

  release(): void {}

  copy(): JsLayers {
    return Object.assign(copyNumbers(this, new JsLayers()), {
      pages: copyNumbers(this.pages, new Pages()),
    }) as never;
  }

  copyTo(keys: Float64Array, codes: Int32Array): void {
    const { pages } = this;
    let count = 0;
    for (const end of this.ends.subarray(0, this.depth)) {
      for (
        let start = end & -PAGE, stop = end;
        start >= 0;
        start = pages.before(start), stop = start + PAGE
      ) {
        for (let at = start; at < stop; at++) {
          keys[count] = pages.keys[at];
          codes[count++] = pages.codes[at];
        }
      }
    }
  }

  private setLayer(layer: number, pivot: number, end: number, size: number): void {
    this.pivots[layer] = pivot;
    this.ends[layer] = end;
    this.sizes[layer] = size;
  }

  private isFlat(layer: number): boolean {
    const pivot = this.pivots[layer];
    if (layer === 0) return pivot === Infinity;
    const ceiling = this.pivots[layer - 1];
    // The first test is quick, and nearly always settles it: it fails if the middle lies strictly between.
    const middle = pivot / 2 + ceiling / 2;
    return !(pivot < middle && middle < ceiling) && nextAbove(pivot) === ceiling;
  }

  /** Partitions the bottom layer into two. Its pages are freed as they are read, for the sides to reuse. */
  private split(): void {
    const { pages } = this;
    const { keys, codes } = pages;
    const bottom = this.depth - 1;
    const floor = this.pivots[bottom];
    const end = this.ends[bottom];
    const size = this.sizes[bottom];
    this.credit -= size;
    if (this.credit < 0) this.state = (Math.random() * 2 ** 30) | 1;
    let pivot = this.samplePivot(end, size);
    // Nothing lies below the floor, so split off the keys that equal it: they make a flat layer.
    if (pivot === floor) pivot = nextAbove(floor);

    let low = pages.open(-1);
    let high = pages.open(-1);
    let lowSize = 0;
    for (let start = end & -PAGE, stop = end; start >= 0; start = pages.free(start), stop = start + PAGE) {
      for (let at = start; at < stop;) {
        let place;
        // This loop runs until a side's page is full. With a call in it, V8 would recheck the arrays at each turn.
        do {
          const key = keys[at];
          const isLow = +(key < pivot);
          place = high ^ ((low ^ high) & -isLow);
          keys[place] = key;
          codes[place] = codes[at];
          low = (low + isLow) | 0;
          high = (high + 1 - isLow) | 0;
        } while (++at < stop && (place & (PAGE - 1)) !== PAGE - 1);
        if ((place & (PAGE - 1)) !== PAGE - 1) break;
        if (keys[place] < pivot) {
          low = pages.open(place);
          lowSize += PAGE;
        } else {
          high = pages.open(place);
        }
      }
    }
    lowSize += low & (PAGE - 1);
    this.setLayer(bottom, pivot, high, size - lowSize);
    this.setLayer(this.depth++, floor, low, lowSize);
  }

  /** Draws one key at random from each of three or nine equal stretches of a chain, in one walk along it. */
  private samplePivot(end: number, size: number): number {
    const { pages } = this;
    const count = size < 256 ? 3 : 9;
    const stretch = (size / count) | 0;
    let start = end & -PAGE;
    let rest = size & -PAGE;
    for (let i = count - 1; i >= 0; i--) {
      this.state = Math.imul(this.state, 0x2c9277b5) & 0x3fffffff;
      const index = i * stretch + ((this.state * 2 ** -30 * stretch) | 0);
      for (; index < rest; rest -= PAGE) start = pages.before(start);
      samples[i] = pages.keys[start + index - rest];
    }
    if (count === 9) for (let i = 0; i < 3; i++) samples[i] = samples[medianAt(3 * i)];
    return samples[medianAt(0)];
  }

  /** Takes the bottom layer away. An entry's place in the front is the number of greater keys. */
  private sortIntoFront(): number {
    const { keys, codes } = this.pages;
    const end = this.ends[--this.depth];
    const start = end & -PAGE;
    for (let i = 0; i < SORTED; i++) ties[i] = 0;
    // Four keys at a time, with a byte of `ranks` for each.
    for (let first = start; first < end; first += 4) {
      const a = keys[first];
      const b = keys[first + 1];
      const c = keys[first + 2];
      const d = keys[first + 3];
      let ranks = 0;
      for (let at = start; at < end; at++) {
        const other = keys[at];
        ranks =
          (ranks + (+(a < other) | (+(b < other) << 8) | (+(c < other) << 16) | (+(d < other) << 24))) | 0;
      }
      for (let at = first; at < first + 4 && at < end; at++, ranks >>= 8) {
        const place = (ranks & 255) + ties[ranks & 255]++;
        this.keys[place] = keys[at];
        this.codes[place] = codes[at];
      }
    }
    this.pages.free(start);
    return end - start;
  }

  /** Takes entries from the last page of a flat bottom layer. */
  private moveToFront(): number {
    const { pages } = this;
    const bottom = this.depth - 1;
    let end = this.ends[bottom];
    if ((end & (PAGE - 1)) === 0) end = pages.free(end) + PAGE;
    const count = ((end - 1) & (PAGE / 2 - 1)) + 1;
    for (let i = 0; i < count; i++) {
      this.keys[i] = pages.keys[--end];
      this.codes[i] = pages.codes[end];
    }
    this.ends[bottom] = end;
    this.sizes[bottom] -= count;
    return count;
  }

  /**
   * Merges neighbours that together hold no more than all below them, so that sizes double every two layers.
   * The pops that must come before a merged layer is split again pay for that split.
   */
  private thin(): void {
    let below = TINY;
    for (let layer = this.depth - 1; layer > 0; layer--) {
      if (this.sizes[layer] + this.sizes[layer - 1] <= below) this.mergeUp(layer);
      else below += this.sizes[layer];
    }
  }

  /** Joins a layer to the one above, by copying the smaller of the two. */
  private mergeUp(layer: number): void {
    const { pages, pivots, ends, sizes } = this;
    const upperIsLarger = sizes[layer - 1] > sizes[layer];
    const from = ends[upperIsLarger ? layer : layer - 1];
    let end = ends[upperIsLarger ? layer - 1 : layer];
    for (let start = from & -PAGE, stop = from; start >= 0; start = pages.free(start), stop = start + PAGE) {
      for (let at = start; at < stop; at++) end = pages.append(end, pages.keys[at], pages.codes[at]);
    }
    this.setLayer(layer - 1, pivots[layer], end, sizes[layer - 1] + sizes[layer]);
    for (const array of [pivots, ends, sizes]) array.copyWithin(layer, layer + 1, this.depth);
    this.depth--;
  }
}

/** Gives `to` each number of `from`, and a copy of each typed array. */
function copyNumbers<O extends object>(from: O, to: O): object {
  for (const [name, value] of Object.entries(from))
    if (typeof value === 'number' || ArrayBuffer.isView(value))
      to[name as keyof O] = (value as { slice?(): never }).slice?.() ?? (value as never);
  return to;
}

/** The index of the median of three samples. */
function medianAt(first: number): number {
  const a = samples[first];
  const b = samples[first + 1];
  const c = samples[first + 2];
  const rises = +(a < b);
  const notSecond = rises ^ +(b < c);
  // If b is the largest or the smallest, the median is whichever of a and c is nearer to it.
  return first + 1 + (-notSecond & (1 - 2 * (rises ^ +(a < c))));
}

/** The smallest double above `key`, which must not be Infinity. */
function nextAbove(key: number): number {
  if (key === 0) return Number.MIN_VALUE;
  float[0] = key;
  floatBits[0] += key > 0 ? 1n : -1n;
  return float[0];
}
