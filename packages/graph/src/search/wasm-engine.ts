import { compile, extend, instantiate, MemoryPlan, type WasmMemory } from '@pq/core/wasm/internal';
import { binary } from '../generated/binary.js';
import type { Rows } from '../graph/rows.js';
import type { WeightProfile } from '../graph/weight-profile.js';
import type { Engine } from './engine.js';
import { Labels, NO_NODE } from './labels.js';

/** What assembly/dijkstra.ts exports. */
interface Kernel {
  reached(): number;
  radius(): number;
  queued(): number;
  resetQueue(ring: number, buckets: number, width: number, entries: number, heap: number): void;
  addSource(node: number, distance: number): void;
  settle(...addressesThenQuery: number[]): number;
}

type Part = 'ring' | 'distances' | 'entries' | 'parents' | 'touched' | 'heap';

/** The size of the ring, and where each array of a search starts within its region. */
interface RegionPlan {
  buckets: number;
  width: number;
  starts: Record<Part, number>;
  bytes: number;
}

/** The ring has about 32 buckets for each node of the frontier, so that most are alone in theirs. */
function planRegion({ offsets, heads }: Rows, { usualMax, fraction, frontier }: WeightProfile): RegionPlan {
  const span = Math.ceil(Math.log2(usualMax + Number.MIN_VALUE));
  const wanted = Math.ceil(Math.log2(32 * frontier));
  // Buckets narrower than 1 are of no use to whole numbers.
  const bits = Math.max(12, Math.min(wanted, 20, fraction === undefined ? span + 1 : Infinity));
  const buckets = 2 ** bits;
  const width = 2 ** Math.max(span - bits, fraction === undefined ? 0 : -1000);
  const nodeCount = offsets.length - 1;
  // Each source and each arc pushes one entry at most.
  const pushes = nodeCount + heads.length;
  const plan = new MemoryPlan();
  const starts: Record<Part, number> = {
    ring: plan.place(4 * buckets + buckets / 8 + buckets / 512),
    distances: plan.place(8 * nodeCount),
    entries: plan.place(16 * pushes),
    parents: plan.place(4 * nodeCount),
    touched: plan.place(4 * (nodeCount + 1)),
    heap: plan.place(4 * (pushes + 1)),
  };
  return { buckets, width, starts, bytes: plan.bytes };
}

/** The address of a new region for a `WasmEngine`, or `undefined` if this graph must be searched in JavaScript. */
export function newRegion(rows: Rows, profile: WeightProfile): number | undefined {
  if (rows.memory === undefined || compile(binary).module === undefined) return undefined;
  return extend(rows.memory, planRegion(rows, profile).bytes);
}

/** The engine for all but small graphs. It runs assembly/dijkstra.ts. */
export class WasmEngine implements Engine {
  readonly labels: Labels;
  private target: number = NO_NODE;
  private cutoff: number = Infinity;
  private readonly kernel: Kernel;
  private readonly plan: RegionPlan;

  constructor(
    private readonly rows: Rows,
    profile: WeightProfile,
    private readonly region: number,
  ) {
    this.plan = planRegion(rows, profile);
    const memory = rows.memory as WasmMemory;
    const nodeCount = rows.offsets.length - 1;
    this.kernel = instantiate(binary, memory) as Kernel;
    // A worker that was stopped in the middle of a search may have left its ring full.
    new Uint8Array(memory.buffer, region, this.plan.starts.distances).fill(0);
    this.labels = new Labels(
      new Float64Array(memory.buffer, this.addressOf('distances'), nodeCount),
      new Int32Array(memory.buffer, this.addressOf('parents'), nodeCount),
      new Int32Array(memory.buffer, this.addressOf('touched'), nodeCount),
    );
  }

  get radius(): number {
    return this.kernel.radius();
  }

  get queued(): number {
    return this.kernel.queued();
  }

  start(sources: number[], target: number, cutoff: number): void {
    const { kernel, plan } = this;
    this.target = target;
    this.cutoff = cutoff;
    kernel.resetQueue(
      this.addressOf('ring'),
      plan.buckets,
      plan.width,
      this.addressOf('entries'),
      this.addressOf('heap'),
    );
    for (const source of sources) kernel.addSource(source, this.labels.distances[source]);
  }

  advance(turns: number): boolean {
    const { kernel, labels } = this;
    const { offsets, heads, weights, firstThrough } = this.rows;
    const { distances, parents, touched, reached } = labels;
    const goesOn = kernel.settle(
      offsets.byteOffset,
      heads.byteOffset,
      weights.byteOffset,
      distances.byteOffset,
      parents.byteOffset,
      touched.byteOffset,
      reached,
      firstThrough,
      this.target,
      this.cutoff,
      turns,
    );
    labels.reached = kernel.reached();
    return goesOn !== 0;
  }

  private addressOf(part: Part): number {
    return this.region + this.plan.starts[part];
  }
}
