// Loads the WebAssembly modules that the packages embed, and lays out their memories.
//
// WebAssembly may be missing, forbidden or out of room. Nothing here throws for that: the result is `undefined`, and
// the caller goes on in JavaScript.

const PAGE_BYTES = 2 ** 16;
const CACHE_LINE_BYTES = 64;

export interface WasmMemory {
  buffer: ArrayBufferLike;
  grow(pages: number): number;
}

declare const WebAssembly: {
  Memory: new (limits: { initial: number; maximum: number; shared: boolean }) => WasmMemory;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: unknown };
};

/** A module, or what the runtime threw in refusing it. */
interface Compiled {
  module?: object;
  failure?: unknown;
}

const compiled = new Map<readonly number[], Compiled>();

/** Compiles a binary on the first call, and remembers the outcome. */
export function compile(binary: readonly number[]): Compiled {
  try {
    if (!compiled.has(binary))
      compiled.set(binary, { module: new WebAssembly.Module(new Uint8Array(binary)) });
  } catch (failure) {
    compiled.set(binary, { failure });
  }
  return compiled.get(binary) as Compiled;
}

/** The exports of a new instance that works in `memory`. */
export function instantiate<Exports>(
  binary: readonly number[],
  memory: WasmMemory,
  imports?: object,
): Exports | undefined {
  const { module } = compile(binary);
  return (
    module &&
    orUndefined(() => new WebAssembly.Instance(module, { env: { memory }, ...imports }).exports as Exports)
  );
}

/** At least so many bytes of zeros. Each memory reserves gigabytes of address space, so small jobs should do without. */
export function createMemory(bytes: number, shared: boolean = false): WasmMemory | undefined {
  return orUndefined(() => new WebAssembly.Memory({ initial: pagesFor(bytes), maximum: 2 ** 16, shared }));
}

/**
 * Adds at least so many bytes of zeros, up to 4 GiB in all, and returns their address. A page costs nothing until it
 * is touched. Unless the memory is shared, this empties its views, and V8 then adds a check to every typed array access.
 */
export function extend(memory: WasmMemory, bytes: number): number | undefined {
  return orUndefined(() => memory.grow(pagesFor(bytes)) * PAGE_BYTES);
}

/** Places arrays one after another, each at the start of a cache line. */
export class MemoryPlan {
  /** The size of all that is placed. */
  bytes: number = 0;

  /** Returns where an array of this size starts. */
  place(bytes: number): number {
    const start = this.bytes;
    this.bytes += CACHE_LINE_BYTES * Math.ceil(bytes / CACHE_LINE_BYTES);
    return start;
  }
}

function pagesFor(bytes: number): number {
  return Math.ceil(bytes / PAGE_BYTES);
}

function orUndefined<R>(request: () => R): R | undefined {
  try {
    return request();
  } catch {
    return undefined;
  }
}
