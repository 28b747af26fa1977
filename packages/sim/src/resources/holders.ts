import { List } from '../list.js';
import type { Holding, Process } from '../processes/process.js';
import type { Claim } from './claim.js';
import { Victims } from './victims.js';

/** What one process has received of one resource, and so what it can give to `release(amount)`. */
export interface Share extends Holding {
  units: number;
  /** The units that it lost to preemption. Releasing them does nothing, so that a `finally` is safe. */
  lost: number;
  /** Its claims that still have units, linked by `older` and `newer`. */
  newest: Claim | undefined;
}

const always = (): boolean => true;

/**
 * The claims that own units of one resource.
 *
 * Invariant: inUse = Σ claim.units, over the claims in `held` and `loose`; `victims` ranks those in `held`.
 * A call is O(1) for each claim that it empties, and O(log n) once there are `victims`.
 */
export class Holders {
  inUse: number = 0;
  /** There from the first request that asks to preempt. */
  victims: Victims | undefined = undefined;
  /** Whether a callback's `release(amount)` has left it open which of several live processes still has units. */
  mixed: boolean = false;
  /** The claims of live processes, and those of callbacks and of processes that have ended; oldest first. */
  private readonly held: List<Claim> = new List();
  private readonly loose: List<Claim> = new List();
  private entered: number = 0;
  /** What `entered` was at the latest release that named no request. */
  private unnamedAt: number = 0;

  /** Lists a claim that has got its units, or whose process has changed or ended. */
  enter(claim: Claim): void {
    const isLoose = claim.process === undefined || claim.process.done;
    if (claim.list === undefined || !isLoose) claim.order = ++this.entered;
    this.unrank(claim);
    claim.list?.leave(claim);
    (claim.list = isLoose ? this.loose : this.held).join(claim);
    this.rank(claim);
  }

  /** Adds a claim to the share of the process that has now heard of it. */
  receive(claim: Claim): void {
    const process = claim.process as Process;
    let share = this.shareOf(process);
    if (share === undefined) {
      share = { owner: this, units: 0, lost: 0, newest: undefined };
      process.hold(share);
    }
    share.units += claim.units + claim.unnamed;
    if (claim.units === 0) return;
    claim.older = share.newest;
    if (claim.older !== undefined) claim.older.newer = claim;
    share.newest = claim;
  }

  shareOf(process: Process | undefined): Share | undefined {
    return process?.holdingOf(this) as Share | undefined;
  }

  orphan({ newest }: Share): void {
    for (let claim = newest; claim !== undefined; claim = claim.older) this.enter(claim);
  }

  startRanking(): void {
    this.victims = new Victims();
    for (const claim of this.held.toArray()) this.rank(claim);
  }

  rank(claim: Claim): void {
    if (claim.list === this.held) this.victims?.add(claim);
  }

  unrank(claim: Claim): void {
    if (claim.list === this.held) this.victims?.remove(claim);
  }

  /** Frees what a claim owns, and says how much that was. If `isLost`, its process can still release as much. */
  free(claim: Claim, isLost: boolean): number {
    const share = claim.state === 'received' ? this.shareOf(claim.process) : undefined;
    const { unnamed, waiter } = claim;
    const units = this.take(claim, claim.units);
    claim.unnamed = 0;
    // A release that it stood in for was then of another that had units at the time. But a callback may simply
    // have released its own request twice, so that never costs a `use` its units.
    if (unnamed > 0 && !isLost)
      this.standIn(
        unnamed,
        ({ order, scoped }) => order <= this.unnamedAt && !(scoped && waiter === undefined),
      );
    if (share !== undefined) this.settle(claim.process, share, units + unnamed, isLost ? -units : 0);
    return units + unnamed;
  }

  /** Frees `units` of a process's share, its newest claims first, and forgets `lost` ones. */
  freeShare(process: Process | undefined, share: Share, units: number, lost: number): void {
    let left = units;
    while (left > 0 && share.newest !== undefined) left -= this.take(share.newest, left);
    if (left > 0) this.freeUnnamed(left);
    this.settle(process, share, units, lost);
  }

  /** Frees units for a release that names no request. */
  freeUnnamed(units: number): void {
    this.unnamedAt = this.entered;
    this.mixed ||= this.wouldMix(units);
    this.standIn(units, always);
  }

  /** Whether `freeUnnamed` would leave the holders `mixed`. */
  wouldMix(units: number): boolean {
    if (this.held.size < 2 || units === this.inUse) return false;
    for (let claim = this.loose.front; claim && units > 0; claim = claim.behind) units -= claim.units;
    return units > 0;
  }

  /** Up to `most` of the processes that have units, live ones first. */
  processes(most: number): Process[] {
    const processes = new Set<Process>();
    for (const { front } of [this.held, this.loose]) {
      for (let claim = front; claim !== undefined && processes.size < most; claim = claim.behind)
        if (claim.process !== undefined) processes.add(claim.process);
    }
    return [...processes];
  }

  /** Takes up to `most` units from a claim, and says how many. */
  take(claim: Claim, most: number): number {
    const units = most < claim.units ? most : claim.units;
    if (units === 0) return 0;
    this.unrank(claim);
    if ((this.inUse -= units) === 0) this.mixed = false;
    if ((claim.units -= units) > 0) this.rank(claim);
    else this.drop(claim);
    return units;
  }

  /** Takes units from loose claims first, and then from the process that has held longest. */
  private standIn(units: number, mayGo: (claim: Claim) => boolean): void {
    while (units > 0) {
      const { front } = this.loose;
      const oldest = front !== undefined && mayGo(front) ? front : this.held.front;
      if (oldest === undefined || !mayGo(oldest)) return;
      const claim = oldest.state === 'received' ? (this.shareOf(oldest.process)?.newest ?? oldest) : oldest;
      const taken = this.take(claim, units);
      claim.unnamed += taken;
      units -= taken;
    }
  }

  private drop(claim: Claim): void {
    const { older, newer } = claim;
    claim.list?.leave(claim);
    claim.list = claim.older = claim.newer = undefined;
    if (older !== undefined) older.newer = newer;
    if (newer !== undefined) newer.older = older;
    else if (claim.state === 'received') (this.shareOf(claim.process) as Share).newest = older;
  }

  private settle(process: Process | undefined, share: Share, units: number, lost: number): void {
    share.units -= units < share.units ? units : share.units;
    share.lost -= lost;
    if (share.units + share.lost === 0 && share.newest === undefined) process?.letGo(share);
  }
}
