import type { Handle } from '@pq/core';
import type { Rows } from '../graph/rows.js';
import { profileWeights, type WeightProfile } from '../graph/weight-profile.js';
import { JsEngine } from './js-engine.js';
import type { Labels } from './labels.js';
import { newRegion, WasmEngine } from './wasm-engine.js';

/** Making a workspace takes longer than searching a small graph. So graphs of up to this many nodes share theirs. */
const SHARED_NODES = 1024;
const sharedIdle: Workspace[] = [];

/** The memory for one search at a time. */
export class Workspace {
  readonly engine: JsEngine | WasmEngine;
  readonly labels: Labels;
  private handlesByNode: (Handle | undefined)[] | undefined;
  private holdsHandles: boolean = false;
  private flagsByNode: Uint8Array | undefined;

  /** `region` is where in the rows' WebAssembly memory it may work. Without one, it works in JavaScript. */
  constructor(
    public rows: Rows,
    public profile: WeightProfile,
    region: number | undefined,
  ) {
    const capacity = Math.max(rows.offsets.length, SHARED_NODES);
    this.engine =
      region === undefined ? new JsEngine(rows, profile, capacity) : new WasmEngine(rows, profile, region);
    this.labels = this.engine.labels;
  }

  /** Turns a shared workspace to another graph. */
  moveTo(rows: Rows, profile: WeightProfile): void {
    this.rows = rows;
    this.profile = profile;
    (this.engine as JsEngine).moveTo(rows, profile);
  }

  /** A byte for each node. It holds whatever the last borrower left. */
  flags(): Uint8Array {
    return (this.flagsByNode ??= new Uint8Array(this.labels.distances.length));
  }

  /** Room for a handle in each node. */
  handles(): (Handle | undefined)[] {
    this.holdsHandles = true;
    return (this.handlesByNode ??= Array.from({ length: this.labels.distances.length }));
  }

  /** Forgets a search, in time that grows with what it visited. */
  reset(): void {
    const { labels, handlesByNode } = this;
    if (this.holdsHandles && handlesByNode)
      for (let i = 0; i < labels.reached; i++) handlesByNode[labels.touched[i]] = undefined;
    this.holdsHandles = false;
    labels.reset();
  }
}

/** What is kept for a graph between its searches. */
export class WorkspacePool {
  readonly profile: WeightProfile;
  /** Regions that worker threads have given back. A WebAssembly memory cannot shrink. */
  readonly spareRegions: number[] = [];
  readonly idle: Workspace[];

  constructor(private readonly rows: Rows) {
    this.profile = profileWeights(rows);
    this.idle = rows.memory === undefined && rows.offsets.length <= SHARED_NODES ? sharedIdle : [];
  }

  takeRegion(): number | undefined {
    return this.spareRegions.pop() ?? newRegion(this.rows, this.profile);
  }
}

const pools = new WeakMap<Rows, WorkspacePool>();

export function poolOf(rows: Rows): WorkspacePool {
  let pool = pools.get(rows);
  if (pool === undefined) pools.set(rows, (pool = new WorkspacePool(rows)));
  return pool;
}

/**
 * Lends a workspace that is clean but for the `barred` nodes. A search that starts inside another, from a user's
 * callback, gets its own.
 */
export function withWorkspace<R>(
  rows: Rows,
  barred: readonly number[] | undefined,
  search: (workspace: Workspace) => R,
): R {
  const pool = poolOf(rows);
  const workspace = pool.idle.pop() ?? new Workspace(rows, pool.profile, pool.takeRegion());
  if (workspace.rows !== rows) workspace.moveTo(rows, pool.profile);
  if (barred) workspace.labels.bar(barred);
  try {
    return search(workspace);
  } finally {
    workspace.reset();
    pool.idle.push(workspace);
  }
}
