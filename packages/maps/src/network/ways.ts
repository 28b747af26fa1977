import { type Geometry, lastAtOrBelow } from './geometry.js';

/** What a map knows of its lines beside their shape. A line is a way, a feature, or a piece of one. */
export class Ways {
  constructor(
    private readonly geometry: Geometry,
    /** By line: its first point. */
    readonly firsts: Int32Array,
    /** By line: 1 for a tunnel. */
    readonly tunnels: Uint8Array,
    /** By line: the seconds that a metre takes forwards, then backwards. It is empty without a profile. */
    readonly paces: Float64Array,
    /** Pairs of an id and its line. A line may have several ids, or none. */
    readonly ids: Float64Array,
    readonly idLines: Int32Array,
  ) {}

  isTunnel(road: number): boolean {
    return this.tunnels[this.lineOf(road)] === 1;
  }

  /** The seconds for a metre of a road; NaN without a profile. O(log n). */
  paceOn(road: number, isForward: boolean): number {
    return this.paces[2 * this.lineOf(road) + +!isForward] ?? NaN;
  }

  /** The roads of the way with this id. O(n). */
  roadsOf(id: number): number[] {
    const { firsts, ids, geometry } = this;
    const roads: number[] = [];
    for (let at = ids.indexOf(id); at >= 0; at = ids.indexOf(id, at + 1)) {
      const line = this.idLines[at];
      const end = firsts[line + 1] ?? Infinity;
      for (let road = geometry.roadAt(firsts[line]); geometry.starts[road] < end; road++) roads.push(road);
    }
    return roads;
  }

  private lineOf(road: number): number {
    return lastAtOrBelow(this.firsts, this.geometry.starts[road]);
  }
}
