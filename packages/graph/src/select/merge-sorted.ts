import { checkIterable, type Comparator, show } from '@pq/core/internal';
import { buildHeap, siftDown } from './max-heap.js';
import { checkAtHand, checkValue, isStream, orderOf, type Precedes } from './order.js';

/**
 * Merges k sorted iterables lazily, through a heap of their next values. Ties come in the order of the inputs.
 * O(log k) a value, and O(k) memory. Stopping early closes the inputs; one that is out of order is a `RangeError`.
 */
export function mergeSorted<T>(
  iterables: Iterable<Iterable<T>>,
  compare?: Comparator<T>,
): Generator<T, void, undefined> {
  checkIterable('iterables', iterables);
  const inputs = [...iterables];
  inputs.forEach((input, index) => checkAtHand(`iterables[${index}]`, input, 'mergeSortedAsync'));
  return merge(inputs, new Heads(orderOf(compare, false)));
}

/**
 * As `mergeSorted`, for streams, other iterables, or both. Its first step opens every input.
 * When the loop stops early or anything fails, it closes all that have not ended.
 */
export function mergeSortedAsync<T>(
  iterables: Iterable<AsyncIterable<T> | Iterable<T>>,
  compare?: Comparator<T>,
): AsyncGenerator<T, void, undefined> {
  checkIterable('iterables', iterables);
  const inputs = [...iterables];
  inputs.forEach((input, index) => isStream(input) || checkIterable(`iterables[${index}]`, input));
  return mergeAsync(inputs, new Heads(orderOf(compare, false)));
}

function* merge<T>(inputs: Iterable<T>[], heads: Heads<T, Iterator<T>>): Generator<T, void, undefined> {
  const { heap } = heads;
  try {
    for (const [index, input] of inputs.entries()) {
      const iterator = input[Symbol.iterator]();
      heads.add(index, iterator, iterator.next());
    }
    for (heads.order(); heap.length > 0; heads.advance(heap[0].iterator.next())) yield heap[0].value;
  } finally {
    for (const { iterator } of heap) iterator.return?.();
  }
}

async function* mergeAsync<T>(
  inputs: (AsyncIterable<T> | Iterable<T>)[],
  heads: Heads<T, AsyncIterator<T> | Iterator<T>>,
): AsyncGenerator<T, void, undefined> {
  const { heap } = heads;
  /** Those that have not yet given a first value. */
  const starting = new Set<AsyncIterator<T> | Iterator<T>>();
  const close = async (iterator: AsyncIterator<T> | Iterator<T>): Promise<unknown> => iterator.return?.();
  try {
    // All at once: a stream that nobody reads yet could not report an error, nor be closed.
    await Promise.all(
      inputs.map(async (input, index) => {
        const iterator = isStream(input) ? input[Symbol.asyncIterator]() : input[Symbol.iterator]();
        starting.add(iterator);
        const result = await iterator.next();
        if (starting.delete(iterator)) heads.add(index, iterator, result);
      }),
    );
    for (heads.order(); heap.length > 0; heads.advance(await heap[0].iterator.next())) yield heap[0].value;
  } finally {
    // One that is still busy with its first value may never answer, so nothing waits for it.
    void Promise.allSettled([...starting].map(close));
    starting.clear();
    await Promise.allSettled(heap.map(({ iterator }) => close(iterator)));
  }
}

/** An input that has not ended, and the value that it gave last. */
interface Head<T, I> {
  index: number;
  iterator: I;
  value: T;
}

/** The inputs of a merge, in a heap with the one to take from on top. */
class Heads<T, I> {
  readonly heap: Head<T, I>[] = [];
  private readonly follows: Precedes<Head<T, I>>;

  constructor(private readonly precedes: Precedes<T>) {
    this.follows = (a, b): boolean =>
      a.index < b.index ? precedes(b.value, a.value) : !precedes(a.value, b.value);
  }

  /** Takes an input's first result. `order` follows the last of these. */
  add(index: number, iterator: I, { done, value }: IteratorResult<T>): void {
    if (done) return;
    this.heap.push({ index, iterator, value });
    checkValue(value);
  }

  order(): void {
    buildHeap(this.heap, this.follows);
  }

  /** Takes the next result of the input on top. */
  advance({ done, value }: IteratorResult<T>): void {
    const { heap } = this;
    const head = heap[0];
    if (done) {
      heap[0] = heap[heap.length - 1];
      if (--heap.length === 0) return;
    } else if (this.precedes(checkValue(value), head.value)) {
      throw new RangeError(
        `iterables[${head.index}] is not sorted: ${show(value)} comes after ${show(head.value)}`,
      );
    } else {
      head.value = value;
    }
    siftDown(heap, 0, heap.length, this.follows);
  }
}
