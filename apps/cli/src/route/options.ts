// What the commands on a network are given, and what they open.
import type { Graph, NodeId, ReadOptions } from '@pq/graph';
import type { Hierarchy } from '@pq/hierarchy';
import type { MapOptions, RoadMap } from '@pq/maps';
import type { Cutoff } from '../arguments.js';

export interface NetworkOptions
  extends
    Omit<ReadOptions, 'directed' | 'name'>,
    Pick<MapOptions, 'profile' | 'fastest' | 'restrictions' | 'join'> {
  undirected?: boolean;
  oneway?: string;
  allOneway?: boolean;
  maxSnap?: number;
  latLon?: boolean;
  names?: string;
}

export interface RouteOptions extends NetworkOptions {
  from?: string;
  to?: string;
  queue?: string;
  cutoff?: Cutoff;
  /** One text for each time that the flag is given. */
  avoid?: string[];
  out?: string;
  queries?: string;
  workers?: number;
  json?: boolean;
}

/** What a file holds. Every file has a graph. */
export interface Contents {
  graph: Graph;
  hierarchy?: Hierarchy;
  map?: RoadMap;
  /** The flag for whose sake a prepared file's hierarchy is left out. */
  unserved?: string;
}

export interface Network extends Contents {
  name: string;
  /** What was opened: for a table which of its columns were used, and for a map whose it is. */
  description: string;
  /** The node that an argument names. Throws if there is none. */
  findNode(text: string): NodeId;
}

/** A flag that was not given leaves its option out, so that a prepared map keeps its own. */
export function mapOptionsOf(options: NetworkOptions): MapOptions {
  const { profile, fastest, restrictions, oneway, allOneway, join, maxNodes, maxArcs } = options;
  return {
    profile,
    fastest,
    restrictions: restrictions && undefined,
    oneway: allOneway || oneway,
    join,
    maxNodes,
    maxArcs,
  };
}
