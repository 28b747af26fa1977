import { createMemory, instantiate } from '@pq/core/wasm/internal';
import { binary } from '../generated/binary.js';
import type { ArcList, ClimbState, Kernel } from './kernel.js';

/** What assembly/kernel.ts exports. */
type Exports = Record<keyof Kernel, (...addressesAndNumbers: number[]) => number>;

/** The kernel for all but small graphs. Every array that it is given must be a view of `buffer`. */
export class WasmKernel implements Kernel {
  /** A kernel with `bytes` of zeros at the start of its buffer, or `undefined` if there can be none. */
  static create(bytes: number, rankCount: number): WasmKernel | undefined {
    const memory = createMemory(bytes + 4 * (rankCount + 1));
    const exports = memory && instantiate<Exports>(binary, memory);
    return exports && new WasmKernel(exports, memory.buffer, bytes);
  }

  private constructor(
    private readonly exports: Exports,
    readonly buffer: ArrayBufferLike,
    private readonly heapAddress: number,
  ) {}

  climb(state: ClimbState): number {
    return this.exports.climb(
      state.offsets.byteOffset,
      state.heads.byteOffset,
      state.along.byteOffset,
      state.against.byteOffset,
      state.distances.byteOffset,
      state.parents.byteOffset,
      state.reached.byteOffset,
      this.heapAddress,
      state.reachedCount,
      state.topSize,
    );
  }

  bestPair(table: Float64Array, forward: ClimbState, backward: ClimbState): number {
    return this.exports.bestPair(
      table.byteOffset,
      forward.topSize,
      forward.entries.byteOffset,
      forward.entryCount,
      forward.distances.byteOffset,
      backward.entries.byteOffset,
      backward.entryCount,
      backward.distances.byteOffset,
    );
  }

  extend(
    out: Float64Array,
    count: number,
    distance: number,
    table: Float64Array,
    first: number,
    stride: number,
  ): void {
    this.exports.extend(out.byteOffset, count, distance, table.byteOffset, first, stride);
  }

  relax(
    out: Float64Array,
    known: Float64Array,
    { tos, froms, weights }: ArcList,
    first: number,
    end: number,
  ): void {
    this.exports.relax(
      out.byteOffset,
      known.byteOffset,
      tos.byteOffset,
      froms.byteOffset,
      weights.byteOffset,
      first,
      end,
    );
  }

  gather(out: Float64Array, values: Float64Array, places: Int32Array): void {
    this.exports.gather(out.byteOffset, values.byteOffset, places.byteOffset, places.length);
  }
}
