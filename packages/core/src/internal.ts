// Building blocks for the @pq packages. They are not part of the public API.
export * from './arrays.js';
export * from './slots.js';
export { checkComparator, checkResult, type Comparator, kindOf, naturalOrder, unordered } from './compare.js';
export { drainOf, itemsOf, snapshot } from './iteration.js';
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
export { checkKeyOption, KeyReader, type OrderOptions, type Rank } from './sort-key.js';
export {
  grown,
  initialCapacity,
  KEPT_CAPACITY,
  MAX_NODES,
  MAX_SLOTS,
  nextCapacity,
  queueFull,
} from './storage.js';
