import { type Bounds, boundsOf } from './network/z-order.js';
import type { Position } from './position.js';
import { contentsOf, type RoadMap } from './road-map.js';

export interface Drawing {
  bounds: Bounds;
  roadCount: number;
  line(road: number): Position[];
}

/** A map's roads, one at a time, for whoever draws them. */
export function drawingOf(map: RoadMap): Drawing {
  const { geometry } = contentsOf(map).network;
  return {
    bounds: boundsOf(geometry.coordinates, geometry.points),
    roadCount: geometry.starts.length,
    line(road: number): Position[] {
      const first = geometry.starts[road];
      const length = geometry.endAfter(first) - first + 1;
      return Array.from({ length }, (_, i) => geometry.positionAt(first + i));
    },
  };
}
