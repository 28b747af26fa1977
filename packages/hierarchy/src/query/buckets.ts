import type { Workspace } from '../kernel/workspace.js';
import type { Climb } from './climb.js';
import type { Tally } from './tally.js';

/**
 * What the climbs from many targets found, kept so that one climb from a source gives its distance to them all
 * (Knopp, Sanders, Schultes, Schulz and Wagner, 2007). It serves as well with the two kinds of end swapped.
 *
 * Below the top, a node has a bucket of notes: the targets that reached it. In the top, a source has a distance to
 * every node, so there the workspace's strip has an arc to each target from each of its entries.
 */
export class Buckets {
  private targetCount: number = 0;
  private arcCount: number = 0;
  /** By rank: the last note in its bucket. */
  private readonly lastNotes: Map<number, number> = new Map();
  /** By note: its target, the distance to that, and the note before it in the bucket, or −1. */
  private readonly targets: number[] = [];
  private readonly distances: number[] = [];
  private readonly earlier: number[] = [];
  /** With a tally: the amounts by note and by arc, and where each target's arcs end. */
  private readonly noteAmounts: number[] = [];
  private readonly arcAmounts: number[] = [];
  private readonly arcEnds: number[] = [];

  constructor(
    private readonly workspace: Workspace,
    private readonly tally: Tally | undefined,
  ) {}

  /** Whether one more target would fit, even if it reached every node. */
  get hasRoom(): boolean {
    const { strip, links } = this.workspace;
    return this.targetCount + this.arcCount + this.targets.length + links.ranks.length < strip.line.length;
  }

  /** Adds the next target, from its finished climb. */
  add({ reached, reachedCount, entries, entryCount, distances, topSize }: Climb): void {
    const { tally } = this;
    const { tos, froms, weights } = this.workspace.strip;
    for (let at = 0; at < reachedCount; at++) {
      const rank = reached[at];
      if (rank < topSize) continue;
      this.earlier.push(this.lastNotes.get(rank) ?? -1);
      this.lastNotes.set(rank, this.targets.length);
      this.targets.push(this.targetCount);
      this.distances.push(distances[rank]);
      if (tally) this.noteAmounts.push(tally.climbed(rank));
    }
    for (let at = 0; at < entryCount; at++, this.arcCount++) {
      tos[this.arcCount] = this.targetCount;
      froms[this.arcCount] = entries[at];
      weights[this.arcCount] = distances[entries[at]];
      if (tally) this.arcAmounts.push(tally.climbed(entries[at]));
    }
    this.arcEnds.push(this.arcCount);
    this.targetCount++;
  }

  /** By target, given a source's finished climb and its distances in the top. The next call overwrites them. */
  distancesFrom(climb: Climb, inTop: Float64Array): Float64Array {
    const { targets, distances, earlier } = this;
    const { kernel, strip } = this.workspace;
    const line = strip.line.subarray(0, this.targetCount).fill(Infinity);
    kernel.relax(line, inTop, strip, 0, this.arcCount);
    for (let at = 0; at < climb.reachedCount; at++) {
      const rank = climb.reached[at];
      if (rank < climb.topSize) continue;
      const distance = climb.distances[rank];
      for (let note = this.lastNotes.get(rank) ?? -1; note >= 0; note = earlier[note])
        if (distance + distances[note] < line[targets[note]])
          line[targets[note]] = distance + distances[note];
    }
    return line;
  }

  /** Writes the amount of each path whose distance is in `line`, by finding again the arc or the note that gave it. */
  tallyFrom(climb: Climb, inTop: Float64Array, line: Float64Array, amounts: Float64Array): void {
    const { targets, distances, earlier, arcEnds, arcAmounts, noteAmounts } = this;
    const { froms, weights } = this.workspace.strip;
    const tally = this.tally as Tally;
    for (let target = 0, arc = 0; target < line.length; arc = arcEnds[target++]) {
      const distance = line[target];
      const end = distance < Infinity ? arcEnds[target] : arc;
      while (arc < end && inTop[froms[arc]] + weights[arc] !== distance) arc++;
      amounts[target] = arc < end ? tally.swept(froms[arc], inTop) + arcAmounts[arc] : Infinity;
    }
    for (let at = 0; at < climb.reachedCount; at++) {
      const rank = climb.reached[at];
      if (rank < climb.topSize) continue;
      const distance = climb.distances[rank];
      for (let note = this.lastNotes.get(rank) ?? -1; note >= 0; note = earlier[note])
        if (distance + distances[note] === line[targets[note]])
          amounts[targets[note]] = tally.climbed(rank) + noteAmounts[note];
    }
  }
}
