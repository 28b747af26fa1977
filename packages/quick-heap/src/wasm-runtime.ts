// The instances of the embedded module, which is compiled only when a queue needs it.
import { compile, createMemory, extend, instantiate, type WasmMemory } from '@pq/core/wasm/internal';
import { binary } from './generated/binary.js';
import { BOUND_AT, BUFFER, CODES_AT, MAX_DEPTH, MAX_SIZE, PAGE, PAGE_BYTES } from './layout.js';

/** With the memory, these are the whole state of an instance. */
const GLOBALS = ['depth', 'credit', 'state', 'firstFree', 'untouched'] as const;

/** What assembly/layers.ts exports. `KEYS` is an address, and so is `untouched`, from which on the memory is unused. */
interface Exports extends Record<'KEYS' | (typeof GLOBALS)[number], { value: number }> {
  lower(bound: number): void;
  distribute(count: number): void;
  refill(): number;
  clear(): void;
}

/** A page that a partition has filled may lack three entries. */
const FULL_PAGE = PAGE - 3;

/** Each layer has two pages at most that are not full, and a partition holds three more. */
const SPARE_PAGES = 2 * MAX_DEPTH + 3;

/** The bytes that so many entries can need. The first 64 KiB cover what lies before the pages. */
function bytesFor(capacity: number): number {
  return 2 ** 16 + (capacity / FULL_PAGE + SPARE_PAGES) * PAGE_BYTES;
}

/** Throws if WebAssembly is missing or forbidden, or lacks SIMD. */
export function checkWasm(): void {
  const { module, failure } = compile(binary);
  if (module !== undefined) return;
  throw new RangeError(`engine is "wasm", which cannot run here (${failure}); use "auto" or "js"`, {
    cause: failure,
  });
}

/** The module with a memory for `capacity` entries, and views of that memory. */
export class Instance {
  keys!: Float64Array;
  codes!: Int32Array;
  bound!: Float64Array;
  words!: Int32Array;
  capacity: number = 0;

  constructor(
    readonly exports: Exports,
    private readonly memory: WasmMemory,
    capacity: number,
  ) {
    this.adopt(capacity);
  }

  /** Makes room for at least `size` entries, and says whether the runtime allowed it. It replaces the views. */
  grow(size: number): boolean {
    const capacity = Math.max(size, Math.min(2 * this.capacity, MAX_SIZE));
    const missing = bytesFor(capacity) - this.memory.buffer.byteLength;
    if (extend(this.memory, missing) === undefined) return false;
    this.adopt(capacity);
    return true;
  }

  /** Takes on the state of an instance of no greater capacity. */
  copyFrom({ exports, words }: Instance): void {
    this.words.set(words.subarray(0, exports.untouched.value >>> 2));
    for (const name of GLOBALS) this.exports[name].value = exports[name].value;
  }

  private adopt(capacity: number): void {
    const { buffer } = this.memory;
    const keys = this.exports.KEYS.value;
    this.capacity = capacity;
    this.keys = new Float64Array(buffer, keys, BUFFER);
    this.codes = new Int32Array(buffer, keys + CODES_AT, BUFFER);
    this.bound = new Float64Array(buffer, keys + BOUND_AT, 1);
    this.words = new Int32Array(buffer);
  }
}

/**
 * A new instance, or `undefined` if the runtime will not give one. Ask for the room at once where it is known:
 * after any memory has grown, V8 adds a check to every typed array access.
 */
export function createInstance(wanted: number): Instance | undefined {
  const capacity = Math.min(wanted, MAX_SIZE);
  const memory = compile(binary).module && createMemory(bytesFor(capacity));
  const exports = memory && instantiate<Exports>(binary, memory, { sample: { random: Math.random } });
  return exports && new Instance(exports, memory, capacity);
}
