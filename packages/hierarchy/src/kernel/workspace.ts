import { MemoryPlan } from '@pq/core/wasm/internal';
import { arraysOf, type Links, type SavedLinks, type Way } from '../links.js';
import { JsKernel } from './js-kernel.js';
import type { ArcList, ClimbState, Kernel } from './kernel.js';
import { WasmKernel } from './wasm-kernel.js';

/** With fewer links, every query is over at once. Each WebAssembly memory also reserves gigabytes of address space. */
const FEWEST_LINKS_IN_WASM = 4096;

export type Labels = Pick<ClimbState, 'distances' | 'parents' | 'reached' | 'entries'>;

/** A hierarchy's links and the arrays that its queries work in, where its kernel can read them. */
export interface Workspace {
  kernel: Kernel;
  links: Links;
  forward: Labels;
  backward: Labels;
  /** For sweeps and matrices. These cost memory only once they are used. */
  byRank: Float64Array;
  byIndex: Float64Array;
  arrivals: Int32Array;
  tails: Int32Array;
  strip: ArcList & { line: Float64Array };
}

interface ArrayType<A> {
  BYTES_PER_ELEMENT: number;
  new (length: number): A;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): A;
}

function layOut(
  saved: SavedLinks,
  nodeCount: number,
  make: <A>(type: ArrayType<A>, length: number) => A,
): Omit<Workspace, 'kernel'> {
  const ints = (length: number): Int32Array => make<Int32Array>(Int32Array, length);
  const floats = (length: number): Float64Array => make<Float64Array>(Float64Array, length);
  const { coreSize, tableSize } = saved;
  const [rankCount, linkCount] = [saved.ranks.length, saved.heads.length];
  const topSize = Math.max(coreSize, tableSize);
  const way = (): Way => ({ weights: floats(linkCount), middles: ints(linkCount) });
  const labels = (): Labels => ({
    distances: floats(rankCount),
    parents: ints(rankCount),
    reached: ints(rankCount + 1),
    entries: ints(topSize),
  });
  const up = way();
  return {
    links: {
      ranks: ints(rankCount),
      offsets: ints(rankCount + 1),
      heads: ints(linkCount),
      up,
      down: saved.down === saved.up ? up : way(),
      coreSize,
      tableSize,
      table: floats(tableSize ** 2),
    },
    forward: labels(),
    backward: labels(),
    byRank: floats(rankCount),
    byIndex: floats(nodeCount),
    arrivals: ints(nodeCount),
    tails: ints(linkCount),
    strip: {
      tos: ints(3 * rankCount),
      froms: ints(3 * rankCount),
      weights: floats(3 * rankCount),
      line: floats(3 * rankCount),
    },
  };
}

/** The workspace has a copy of `saved`, and shares no memory with it. */
export function createWorkspace(saved: SavedLinks, nodeCount: number): Workspace {
  // A memory that grew would cut off its views, so a dry run finds its size first.
  const dryRun = new MemoryPlan();
  layOut(saved, nodeCount, (type, length) => {
    dryRun.place(length * type.BYTES_PER_ELEMENT);
    return new type(0);
  });
  const wasm =
    saved.heads.length < FEWEST_LINKS_IN_WASM
      ? undefined
      : WasmKernel.create(dryRun.bytes, saved.ranks.length);
  const plan = new MemoryPlan();
  const arrays = layOut(saved, nodeCount, (type, length) =>
    wasm ? new type(wasm.buffer, plan.place(length * type.BYTES_PER_ELEMENT), length) : new type(length),
  );
  const sources = arraysOf(saved);
  arraysOf(arrays.links).forEach((array, at) => array.set(sources[at]));
  return { kernel: wasm ?? new JsKernel(), ...arrays };
}
