import { type FourAryHeap, ItemStore } from '@pq/core/internal';
import type { LayeredHeap } from './layered-heap.js';

/** What the heap's owner asked for. */
export interface EngineOptions {
  readonly engine: 'auto' | 'js' | 'wasm';
  readonly capacity: number;
}

/**
 * The inside of a `QuickHeap`. Its entries are all in `layered` if it has that, and else in `small`.
 * Both order by key, smallest first. A key is a priority, negated in a max-heap.
 *
 * One field of either class would be slower: V8 would inline the calls to both, or to neither.
 */
export interface State<T> {
  small: FourAryHeap<T>;
  layered: LayeredHeap | undefined;
  /** What the codes in `layered` stand for. */
  items: ItemStore<T>;
  /** These count the calls of `checkForm`. */
  pushesUntilCheck: number;
  checks: number;
  readonly engineOptions: EngineOptions;
}

/** The `items` of every small heap. It stays empty. */
export const NO_ITEMS = /* @__PURE__ */ new ItemStore<never>();

/** Every item with its key, from a copy that the first step makes. */
export function* entriesOf<T>(heap: State<T>): IterableIterator<[item: T, key: number]> {
  const { small, layered, items } = heap;
  if (layered === undefined)
    return yield* small.keys.slice(0, small.size).map((key, at): [T, number] => [small.items[at] as T, key]);
  const [keys, codes] = layered.copy();
  const store = items.copy();
  for (let at = 0; at < keys.length; at++) yield [store.get(codes[at]), keys[at]];
}

/** Pops from a layered heap whose front has one entry at most, and so needs a refill. */
export function popLastOfFront<T>(layered: LayeredHeap, items: ItemStore<T>): T | undefined {
  if (layered.count === 0) return undefined;
  const code = layered.codes[0];
  layered.refill();
  items.prefetch(layered.codes, layered.count);
  return items.take(code);
}
