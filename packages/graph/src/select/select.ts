import {
  badOption,
  checkIterable,
  checkKeyOption,
  checkOptions,
  type Comparator,
  KeyReader,
  type OptionNames,
  type OrderOptions,
} from '@pq/core/internal';
import { bandSelect, FEW } from './band-select.js';
import { FirstValues, heapSelect } from './heap-select.js';
import {
  checkAtHand,
  checkedCopy,
  checkLength,
  copyOf,
  isIndexed,
  isStream,
  orderOf,
  type Precedes,
  reversed,
} from './order.js';

export interface SelectOptions<T> extends OrderOptions<T> {
  /**
   * - `'quickselect'`, the default: Floyd and Rivest's form of it. O(n) expected, and O(n log n) at worst.
   * - `'heap'`: O(n + k log n), on a copy.
   * - `'stream'`: O(n log k), in O(k) memory.
   */
  method?: 'quickselect' | 'heap' | 'stream' | undefined;
}

type Order<T> = Comparator<T> | OrderOptions<T>;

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
  return kth(values, k, options, false);
}

/** The value that sorting would put in place k from the end. The input is left as it was. */
export function kthLargest<T>(values: Iterable<T>, k: number, options: SelectOptions<T> = {}): T {
  return kth(values, k, options, true);
}

/** The k smallest values, smallest first; all of them if there are fewer. O(n log k) time, and O(k) memory. */
export function smallest<T>(values: Iterable<T>, k: number, compare?: Comparator<T>): T[];
export function smallest<T>(values: Iterable<T>, k: number, options: OrderOptions<T>): T[];
export function smallest<T>(values: Iterable<T>, k: number, order?: Order<T>): T[] {
  checkAtHand('values', values, 'smallestAsync');
  return firstValues(k, order, false).offerAll(values).sorted();
}

/** The k largest values, largest first; all of them if there are fewer. O(n log k) time, and O(k) memory. */
export function largest<T>(values: Iterable<T>, k: number, compare?: Comparator<T>): T[];
export function largest<T>(values: Iterable<T>, k: number, options: OrderOptions<T>): T[];
export function largest<T>(values: Iterable<T>, k: number, order?: Order<T>): T[] {
  checkAtHand('values', values, 'largestAsync');
  return firstValues(k, order, true).offerAll(values).sorted();
}

/** As `smallest`, for a stream or any other iterable. If a value is refused or a callback throws, it closes the input. */
export function smallestAsync<T>(
  values: AsyncIterable<T> | Iterable<T>,
  k: number,
  order?: Comparator<T> | OrderOptions<T>,
): Promise<T[]> {
  return firstOfStream(values, k, order, false);
}

/** As `largest`, for a stream or any other iterable. If a value is refused or a callback throws, it closes the input. */
export function largestAsync<T>(
  values: AsyncIterable<T> | Iterable<T>,
  k: number,
  order?: Comparator<T> | OrderOptions<T>,
): Promise<T[]> {
  return firstOfStream(values, k, order, true);
}

async function firstOfStream<T>(
  values: AsyncIterable<T> | Iterable<T>,
  k: number,
  order: Order<T> | undefined,
  fromEnd: boolean,
): Promise<T[]> {
  if (!isStream(values)) checkIterable('values', values);
  const first = firstValues(k, order, fromEnd);
  for await (const value of values) first.offer(value);
  return first.sorted();
}

function firstValues<T>(k: number, order: Order<T> | undefined, fromEnd: boolean): FirstValues<T> {
  const options =
    typeof order === 'object' && order !== null ? checkOptions(order, OPTIONS) : { compare: order };
  const key = checkKeyOption(options, options.compare);
  const precedes = orderOf(options.compare, true) as Precedes<unknown>;
  checkPlace(k, 0, Infinity);
  return new FirstValues(k, fromEnd ? reversed(precedes) : precedes, key && new KeyReader(key));
}

function kth<T>(values: Iterable<T>, k: number, options: SelectOptions<T>, fromEnd: boolean): T {
  const { compare, method = 'quickselect' } = checkOptions(options, OPTIONS);
  const key = checkKeyOption(options, compare);
  const precedes = orderOf(compare, true) as Precedes<unknown>;
  checkAtHand('values', values, fromEnd ? 'largestAsync' : 'smallestAsync');
  checkPlace(k, 1, Infinity);
  if (method === 'stream') {
    const first = firstValues(k, options, fromEnd).offerAll(values);
    checkPlace(k, 1, first.kept.length);
    return first.last();
  }
  if (method !== 'quickselect' && method !== 'heap')
    throw badOption('method', method, '"quickselect", "heap" or "stream"');

  // Nothing below changes the array. A key might, so that gets a copy.
  const array = isIndexed(values) && !key ? values : copyOf(values);
  const { length } = array;
  checkPlace(k, 1, length);
  const reader = key && new KeyReader(key);
  // Selecting among bare keys follows no pointers. Any value of the kth key is an answer.
  const ranks: unknown[] = reader ? [] : array;
  if (reader) for (let at = 0; at < array.length; at++) ranks.push(reader.rankOf(array[at], at === 0));
  const place = fromEnd ? length + 1 - k : k;
  const rank =
    method === 'heap'
      ? heapSelect(checkedCopy(ranks), k, fromEnd ? reversed(precedes) : precedes)
      : ((compare ? undefined : bandSelect(ranks, place)) ?? bandSelect(ranks, place, precedes));
  if (length >= FEW && method !== 'heap') checkLength(array, length);
  return reader ? array[ranks.indexOf(rank)] : (rank as T);
}

function checkPlace(k: number, least: number, count: number): void {
  if (!Number.isInteger(k) || k < least) throw badOption('k', k, `a whole number of ${least} or more`);
  if (k > count) throw badOption('k', k, `at most ${count}, the number of values`);
}
