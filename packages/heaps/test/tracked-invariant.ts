import assert from 'node:assert/strict';

export function verifyTracked({ heap, table, arrivals, compared }) {
  const { keys, slots, positions, size } = heap;
  assert.equal(size, table.size);
  for (let at = 0; at < size; at++) {
    assert.equal(positions[slots[at]], at);
    if (at === 0) continue;
    const parent = (at - 1) >> 2;
    assert(keys[parent] <= keys[at]);
    const ties = compared ?? arrivals;
    if (ties && keys[parent] === keys[at]) assert(!ties.precedes(slots[at], slots[parent]));
  }
}
