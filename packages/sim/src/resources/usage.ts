import type { Agenda } from '../engine/agenda.js';
import { RunningStats } from '../statistics/running-stats.js';
import { TimeWeightedStats } from '../statistics/time-weighted-stats.js';
import type { Claim } from './claim.js';

export interface ResourceStats {
  /** The requests that got their units. The waits are theirs. */
  served: number;
  /** The requests that were withdrawn: by a timeout, an interrupt, `cancel` or `anyOf`. */
  gaveUp: number;
  meanWait: number;
  maxWait: number;
  /** The length of the line, averaged over time. */
  meanLine: number;
  maxLine: number;
  /**
   * The time that units were in use, as a share of the time that they were there. A unit in use when the capacity
   * falls is there until its release, so the share never passes 1.
   */
  utilization: number;
}

/** @internal The statistics of one resource. Every operation is O(1). */
export class Usage {
  private readonly waits: RunningStats = new RunningStats();
  private readonly lineLength: TimeWeightedStats;
  private readonly busy: TimeWeightedStats;
  /** The units that are there. One that is in use when the capacity falls stays until it is released. */
  private readonly present: TimeWeightedStats;
  private gaveUp: number = 0;
  /** How many times the statistics have been reset. */
  private period: number = 0;

  constructor(private readonly agenda: Agenda) {
    this.lineLength = new TimeWeightedStats(agenda);
    this.busy = new TimeWeightedStats(agenda);
    this.present = new TimeWeightedStats(agenda);
  }

  noteLevels(waiting: number, inUse: number, capacity: number): void {
    const { lineLength, busy, present } = this;
    const { now } = this.agenda;
    const units = inUse > capacity ? inUse : capacity;
    if (waiting !== lineLength.value) lineLength.setAt(now, waiting);
    if (inUse !== busy.value) busy.setAt(now, inUse);
    if (units !== present.value) present.setAt(now, units);
  }

  noteGrant(claim: Claim): void {
    this.waits.add((claim.waited = this.agenda.now - claim.since));
    claim.period = this.period;
  }

  /** A claim that gives up after its grant no longer counts as served. */
  noteGivingUp(claim: Claim): void {
    if (claim.state === 'granted' && claim.period === this.period) this.waits.remove(claim.waited as number);
    this.gaveUp++;
  }

  stats(): ResourceStats {
    const { waits, lineLength, present } = this;
    // The mean of a steady level may be off by a rounding.
    const units = present.min === present.max ? present.value : present.mean;
    return {
      served: waits.count,
      gaveUp: this.gaveUp,
      meanWait: waits.count && Math.max(waits.mean, 0),
      maxWait: waits.count && waits.max,
      meanLine: lineLength.mean,
      maxLine: lineLength.max,
      utilization: units && this.busy.mean / units,
    };
  }

  reset(): void {
    for (const stats of [this.waits, this.lineLength, this.busy, this.present]) stats.reset();
    this.gaveUp = 0;
    this.period++;
  }
}
