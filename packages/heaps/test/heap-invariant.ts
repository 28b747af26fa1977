import assert from 'node:assert/strict';

/** Holds a `Heap` to the invariant of its store: that of a 4-ary heap, or of the piles. */
export function verify({ itemStore }) {
  assert(!itemStore.inCall);
  if (itemStore.numbers) {
    const { size, keys, items } = itemStore.numbers;
    for (let at = 1; at < size; at++) assert(keys[(at - 1) >> 2] <= keys[at]);
    return assert(!items.slice(size).some(Boolean));
  }
  const { size, top, count, piles, compare } = itemStore.boxes ?? itemStore;
  assert(!top.slice(count).some(Boolean));
  assert(count > 0 || size === 0);
  for (let at = 1; at < count; at++) assert(!(compare(top[at - 1], top[at]) < 0));
  let ahead = top.slice(0, count);
  for (const { cells } of piles.toReversed()) {
    for (const cell of ahead) assert(!(compare(cells[0], cell) < 0));
    for (const cell of cells) assert(!(compare(cell, cells[0]) < 0));
    ahead = cells;
  }
  assert.equal(
    piles.reduce((sum, { cells }) => sum + cells.length, count),
    size,
  );
}
