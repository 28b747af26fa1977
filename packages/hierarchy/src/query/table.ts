// The top of a road network. Nearly every long route passes through the few highest nodes, and an ordinary
// hierarchy spends most of a query among them. Their distances are looked up instead, as in transit node routing
// (Arz, Luxen and Sanders, 2013).
import type { Kernel } from '../kernel/kernel.js';
import type { Links, Way } from '../links.js';
import type { Climb } from './climb.js';
import { Core } from './core.js';
import { Meeting, type Top } from './top.js';

export class Table implements Top {
  /** For the paths among nodes of the table that were never contracted. */
  private readonly core: Core;
  private readonly size: number;
  private readonly cells: Float64Array;

  constructor(
    private readonly kernel: Kernel,
    private readonly links: Links,
  ) {
    this.core = new Core(links.coreSize);
    this.size = links.tableSize;
    this.cells = links.table;
  }

  /** Keeps the nearest entry, drops those that it reaches as soon as the climb did, and repeats with the rest. */
  prune(climb: Climb): void {
    const { cells } = this;
    const { entries, distances } = climb;
    const [near, far] = this.strides(climb);
    let count = climb.entryCount;
    for (let kept = 0; kept < count; kept++) {
      let nearest = kept;
      for (let at = kept + 1; at < count; at++)
        if (distances[entries[at]] < distances[entries[nearest]]) nearest = at;
      const best = entries[nearest];
      entries[nearest] = entries[kept];
      entries[kept] = best;
      const end = count;
      count = kept + 1;
      for (let at = count; at < end; at++) {
        const entry = entries[at];
        entries[count] = entry;
        // Without a branch, the processor fetches all these cells at once.
        count += +(distances[entry] < distances[best] + cells[best * near + entry * far]);
      }
    }
    climb.entryCount = count;
  }

  join(forward: Climb, backward: Climb, meeting: Meeting): void {
    const cell = this.kernel.bestPair(this.cells, forward, backward);
    const exit = cell % this.size;
    const entry = (cell - exit) / this.size;
    meeting.offer(forward.distances[entry] + this.cells[cell] + backward.distances[exit], entry, exit);
  }

  spread(climb: Climb, distances: Float64Array): void {
    const { cells, size } = this;
    const [near, far] = this.strides(climb);
    this.prune(climb);
    distances.fill(Infinity, 0, size);
    for (let at = 0; at < climb.entryCount; at++) {
      const entry = climb.entries[at];
      this.kernel.extend(distances, size, climb.distances[entry], cells, entry * near, far);
    }
  }

  /** The lower end always steps to a higher neighbour, so the two meet, or else both come to the core. */
  between(entry: number, exit: number, forward: Climb, backward: Climb): number[] {
    const { size, links } = this;
    const ascent = [entry];
    const descent = [exit];
    let [from, to] = [entry, exit];
    while (from !== to && Math.max(from, to) >= links.coreSize) {
      if (from > to) ascent.push((from = links.heads[bestLink(links, from, links.up, to, size)]));
      else descent.push((to = links.heads[bestLink(links, to, links.down, from * size, 1)]));
    }
    if (from === to) return ascent.concat(descent.reverse().slice(1));
    const meeting = new Meeting();
    forward.run([[from, 0]]);
    backward.run([[to, 0]]);
    this.core.join(forward, backward, meeting);
    const across = forward.trail(meeting.entry).reverse().concat(backward.trail(meeting.exit).slice(1));
    return ascent.concat(across.slice(1, -1), descent.reverse());
  }

  /** What to multiply two ranks by to find their cell: the one nearer to a climb's seeds, and the other. */
  private strides({ isForward }: Climb): [near: number, far: number] {
    // Where a column equals its row, the row is faster to read.
    return isForward || this.links.up === this.links.down ? [this.size, 1] : [1, this.size];
  }
}

/** The link of `rank` with the least weight plus `table[first + head * stride]`. */
export function bestLink(
  links: Links,
  rank: number,
  { weights }: Way,
  first: number,
  stride: number,
): number {
  const { offsets, heads, table } = links;
  let best = offsets[rank];
  let least = Infinity;
  for (let link = best; link < offsets[rank + 1]; link++) {
    const cost = weights[link] + table[first + heads[link] * stride];
    if (cost >= least) continue;
    least = cost;
    best = link;
  }
  return best;
}
