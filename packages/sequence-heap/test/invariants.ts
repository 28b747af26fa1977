import assert from 'node:assert/strict';

/** Asserts every invariant of a `CodeHeap`, and that its pool has neither lost a page nor given one out twice. */
export function verifyCodeHeap(heap) {
  const { newest, sorted, pool, front, shape } = heap;
  const owned = new Set();
  const own = (cell) => {
    const page = Math.floor(cell / pool.pageSize);
    assert(page < pool.touched && !owned.has(page), 'each page has one owner');
    owned.add(page);
    return page;
  };
  let size = 0;
  const keysOf = (sequence) => {
    const keys = [];
    for (const cell of pool.cells(sequence)) {
      if (keys.length === 0 || cell % pool.pageSize === 0) own(cell);
      assert(keys.length === 0 || keys.at(-1) <= pool.keys[cell], 'a sequence is sorted');
      keys.push(pool.keys[cell]);
    }
    assert.equal(keys.length, sequence.length);
    size += keys.length;
    return keys;
  };

  const bound = keysOf(front).at(-1) ?? NaN;
  assert(front.length <= shape.deleteBufferSize);
  for (const group of sorted.groups) {
    const buffer = keysOf(group.buffer);
    assert(buffer.length <= shape.bufferSize && group.sequences.length <= shape.mergeDegree);
    assert(buffer.length === 0 || bound <= buffer[0], 'the deletion buffer comes before each group buffer');
    for (const sequence of group.sequences) {
      assert((buffer.at(-1) ?? bound) <= keysOf(sequence)[0], 'a buffer comes before its sequences');
    }
  }
  assert.equal(owned.size, pool.used);
  for (let cell = pool.firstFree; cell >= 0;) cell = pool.links[own(cell)];
  assert.equal(owned.size, pool.touched);
  assert(pool.touched <= pool.links.length, 'enough pages were reserved');

  const { keys, waiting } = newest;
  const { size: ordered, keys: heapKeys } = newest.ordered;
  assert(ordered <= waiting && keys.length <= shape.bufferSize);
  for (let i = 1; i < ordered; i++)
    assert(heapKeys[(i - 1) >> 2] <= heapKeys[i], 'the insertion heap is in order');
  for (const key of keys.subarray(waiting)) assert(key >= bound && key >= newest.lowestWaiting);
  assert.equal(heap.size, size + ordered + keys.length - waiting);
}
