// Lends a few WebAssembly instances to all heaps of modest size.
//
// An instance reserves gigabytes of address space and is slow to make, and nothing tells in time that a heap has
// been dropped. So when none is free, the heap that has been idle longest is parked: its entries are copied out.
import { WasmLayers } from './wasm-layers.js';
import { createInstance, type Instance } from './wasm-runtime.js';

export const POOLED_CAPACITY = 2 ** 16;

const SMALLEST_POOL = 2;
let largestPool = 64;

interface Pooled {
  readonly instance: Instance;
  borrower?: WasmLayers | undefined;
}

/** An instance lasts as long as its borrower does, and a free one until it is collected. */
let instancePool: WeakRef<Pooled>[] = [];

/** What a heap may do when no instance is free. */
interface Rights {
  mayAdd: boolean;
  mayEvict: boolean;
}

/** Empty layers for up to POOLED_CAPACITY entries, or `undefined` if there is no instance to be had. */
export function borrowLayers({ mayAdd, mayEvict }: Rights): WasmLayers | undefined {
  instancePool = instancePool.filter((each) => each.deref() !== undefined);
  let idlest: Pooled | undefined;
  for (const each of instancePool)
    if (!idlest || lastUse(each.deref() as Pooled) < lastUse(idlest)) idlest = each.deref();
  let pooled = idlest?.borrower ? undefined : idlest;
  if (mayAdd || instancePool.length < SMALLEST_POOL) pooled ??= addInstance();
  if (mayEvict) pooled ??= idlest;
  if (pooled === undefined) return undefined;
  pooled.borrower?.park();
  return (pooled.borrower = new WasmLayers(pooled.instance, pooled));
}

function lastUse({ borrower }: Pooled): number {
  return borrower?.lastUse ?? 0;
}

function addInstance(): Pooled | undefined {
  if (instancePool.length >= largestPool) return undefined;
  const instance = createInstance(POOLED_CAPACITY);
  // A refusal is slow, since the runtime collects garbage first. So it is not asked for that many again.
  if (instance === undefined) return void (largestPool = instancePool.length);
  const pooled = { instance };
  instancePool.push(new WeakRef(pooled));
  return pooled;
}
