export { parseMap, type ReadMapOptions } from './files/parse-map.js';
export type { MapOptions, Weight } from './options.js';
export type { Position } from './position.js';
export type { ProfileName, Tags } from './profiles.js';
export {
  type MatrixOptions,
  type PrepareOptions,
  type Reach,
  RoadMap,
  type Route,
  type SnapOptions,
  type Table,
} from './road-map.js';
export type { NoRoute } from './route/reasons.js';
