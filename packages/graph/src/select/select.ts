import {
  badOption,
  checkIterable,
  checkKeyOption,
  checkOptions,
  type Comparator,
  KeyReader,
  type OptionNames,
  type OrderOptions,
  type Rank,
} from '@pq/core/internal';
import { heapSelect, keepFirst, keepFirstByKey, type Ranked } from './heap-select.js';
import { popToEnd } from './max-heap.js';
import { checkValue, orderOf, type Precedes, reversed } from './order.js';
import { quickselect } from './quickselect.js';

export interface SelectOptions<T> extends OrderOptions<T> {
  /**
   * - `'quickselect'`, the default: O(n) expected and O(n log n) at worst, on a copy.
   * - `'heap'`: O(n + k log n), on a copy.
   * - `'stream'`: O(n log k), in O(k) memory.
   */
  method?: 'quickselect' | 'heap' | 'stream';
}

/** Which end of the order comes first. */
type Direction = <V>(precedes: Precedes<V>) => Precedes<V>;

const forwards: Direction = (precedes) => precedes;
const lowerRank = /* @__PURE__ */ orderOf<Rank>(undefined, false);

const OPTIONS: OptionNames = {
  compare: true,
  key: true,
  method: false,
  comparator: { wayOut: 'write "compare"' },
  order: { wayOut: 'choose between smallest and largest' },
  stable: { wayOut: 'break ties in the comparator' },
};

/** The value that sorting would put in place k, counting from 1. The input is left as it was. */
export function kthSmallest<T>(values: Iterable<T>, k: number, options: SelectOptions<T> = {}): T {
  return kth(values, k, options, forwards);
}

/** The value that sorting would put in place k from the end. The input is left as it was. */
export function kthLargest<T>(values: Iterable<T>, k: number, options: SelectOptions<T> = {}): T {
  return kth(values, k, options, reversed);
}

/** The k smallest values, smallest first; all of them if there are fewer. O(n log k) time, and O(k) memory. */
export function smallest<T>(values: Iterable<T>, k: number, compare?: Comparator<T>): T[];
export function smallest<T>(values: Iterable<T>, k: number, options: OrderOptions<T>): T[];
export function smallest<T>(values: Iterable<T>, k: number, order?: Comparator<T> | OrderOptions<T>): T[] {
  return first(values, k, order, forwards);
}

/** The k largest values, largest first; all of them if there are fewer. O(n log k) time, and O(k) memory. */
export function largest<T>(values: Iterable<T>, k: number, compare?: Comparator<T>): T[];
export function largest<T>(values: Iterable<T>, k: number, options: OrderOptions<T>): T[];
export function largest<T>(values: Iterable<T>, k: number, order?: Comparator<T> | OrderOptions<T>): T[] {
  return first(values, k, order, reversed);
}

function kth<T>(values: Iterable<T>, k: number, options: SelectOptions<T>, direction: Direction): T {
  const { compare, method = 'quickselect' } = checkOptions(options, OPTIONS);
  const key = checkKeyOption(options, compare);
  const precedes = direction(orderOf(compare, true));
  checkArguments(values, k, 1);
  if (method === 'stream') {
    if (!key) return withPlace(k, keepFirst(values, k, precedes))[0];
    return withPlace(k, keepFirstByKey(values, k, new KeyReader(key), direction(lowerRank)))[0].value;
  }
  if (method !== 'quickselect' && method !== 'heap')
    throw badOption('method', method, '"quickselect", "heap" or "stream"');

  const select = method === 'heap' ? heapSelect : quickselect;
  const array = withPlace(k, Array.from(values));
  if (!key) {
    for (let i = 0; i < array.length; i++) checkValue(array[i]);
    return select(array, k, precedes);
  }
  // Selecting among bare ranks follows no pointers. Any value of the kth rank is an answer.
  const reader = new KeyReader(key);
  const ranks = array.map((value, i) => reader.rankOf(value, i === 0));
  return array[ranks.indexOf(select(ranks.slice(), k, direction(lowerRank)))];
}

function first<T>(
  values: Iterable<T>,
  k: number,
  order: Comparator<T> | OrderOptions<T> | undefined,
  direction: Direction,
): T[] {
  const options =
    typeof order === 'object' && order !== null ? checkOptions(order, OPTIONS) : { compare: order };
  const key = checkKeyOption(options, options.compare);
  const precedes = direction(orderOf(options.compare, true));
  checkArguments(values, k, 0);
  if (!key) return sorted(keepFirst(values, k, precedes), precedes);

  const byRank = direction(lowerRank);
  const kept = keepFirstByKey(values, k, new KeyReader(key), byRank);
  return sorted<Ranked<T>>(kept, (a, b) => byRank(a.rank, b.rank)).map(({ value }) => value);
}

function sorted<T>(heap: T[], precedes: Precedes<T>): T[] {
  popToEnd(heap, heap.length, precedes);
  return heap;
}

/** Returns the values, once they are known to have a kth. */
function withPlace<T>(k: number, values: T[]): T[] {
  if (k > values.length) throw badOption('k', k, `at most ${values.length}, the number of values`);
  return values;
}

function checkArguments(values: Iterable<unknown>, k: number, leastK: number): void {
  checkIterable('values', values);
  if (!Number.isInteger(k) || k < leastK) throw badOption('k', k, `a whole number of ${leastK} or more`);
}
