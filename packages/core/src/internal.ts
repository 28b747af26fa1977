// Building blocks for the @pq packages. They are not part of the public API.
export * from './arrays.js';
export * from './slots.js';
export { changedInCallback, checkComparator, checkResult, type Comparator } from './compare.js';
export { INSPECT, type InspectCall, inspectQueue } from './inspect.js';
export { drainOf, itemsOf, snapshot } from './iteration.js';
export { checkOrdered, naturalOrder, unordered } from './natural-order.js';
export {
  badOption,
  badType,
  checkBoolean,
  checkFunction,
  checkInteger,
  checkIterable,
  checkNonNegative,
  checkOptions,
  checkSpec,
  type OptionNames,
  signOf,
} from './options.js';
export { QUEUE_OPTIONS, queueOptions, STABLE_QUEUE_OPTIONS } from './queue-options.js';
export { printable, show } from './show.js';
export { checkKeyOption, type Key, KeyReader, type OrderOptions, type Rank } from './sort-key.js';
export {
  grown,
  initialCapacity,
  KEPT_CAPACITY,
  MAX_NODES,
  MAX_SLOTS,
  nextCapacity,
  queueFull,
} from './storage.js';
