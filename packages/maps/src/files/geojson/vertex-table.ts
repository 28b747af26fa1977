import { Column } from '../../network/column.js';
import { UNITS_PER_DEGREE } from '../../position.js';

const HALF_TURN = 180 * UNITS_PER_DEGREE;

/** RFC 7946 cuts a line at the antimeridian, where −180 is 180. */
function eastOf(longitude: number): number {
  const units = Math.round(longitude * UNITS_PER_DEGREE);
  return units === -HALF_TURN ? HALF_TURN : units;
}

/** Numbers positions, and gives the same number to those that agree to seven decimals. Open addressing. */
export class VertexTable {
  /** By vertex: the longitude and the latitude that it was first given with. */
  readonly coordinates: Column<Float64Array> = new Column(Float64Array);
  /** Three numbers for each slot: east, north, and the vertex plus one, which is 0 while the slot is free. */
  private slots: Int32Array = new Int32Array(3 * 256);

  vertexAt(longitude: number, latitude: number): number {
    const { coordinates, slots } = this;
    const east = eastOf(longitude);
    const north = Math.round(latitude * UNITS_PER_DEGREE);
    const at = placeOf(slots, east, north);
    if (slots[at + 2] !== 0) return slots[at + 2] - 1;
    const vertex = coordinates.length / 2;
    coordinates.push(longitude);
    coordinates.push(latitude);
    fill(slots, at, east, north, vertex + 1);
    if (6 * vertex > slots.length) this.grow();
    return vertex;
  }

  /** The vertex at a position, or −1. */
  find(longitude: number, latitude: number): number {
    return (
      this.slots[placeOf(this.slots, eastOf(longitude), Math.round(latitude * UNITS_PER_DEGREE)) + 2] - 1
    );
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    for (let at = 0; at < old.length; at += 3)
      if (old[at + 2] !== 0)
        fill(slots, placeOf(slots, old[at], old[at + 1]), old[at], old[at + 1], old[at + 2]);
  }
}

/** Where a position's slot starts, or the free one that it would take. */
function placeOf(slots: Int32Array, east: number, north: number): number {
  const mask = slots.length / 3 - 1;
  const mixed = Math.imul(east, 0x9e3779b1) ^ north;
  // The top bits, so that a table which doubles keeps its order.
  for (
    let slot = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> Math.clz32(mask);
    ;
    slot = (slot + 1) & mask
  ) {
    const at = 3 * slot;
    if (slots[at + 2] === 0 || (slots[at] === east && slots[at + 1] === north)) return at;
  }
}

function fill(slots: Int32Array, at: number, east: number, north: number, value: number): void {
  slots[at] = east;
  slots[at + 1] = north;
  slots[at + 2] = value;
}
