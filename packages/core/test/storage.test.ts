import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  doubles,
  EntryTable,
  grown,
  initialCapacity,
  integers,
  ItemStore,
  nextCapacity,
  NONE,
  SlotHeap,
} from '../src/internal.js';

it('grows by doubling, up to a limit', () => {
  expect([0, 16, 80].map((length) => nextCapacity(length, 100))).toEqual([16, 32, 100]);
  expect(() => nextCapacity(100, 100)).toThrow('it holds at most 100 entries');
  expect([undefined, 2.5, Infinity].map(initialCapacity)).toEqual([0, 3, 2 ** 24]);
  expect(grown(Int32Array.of(7), 3)).toEqual(Int32Array.of(7, 0, 0));
});

it('lengthens a column with no holes, and makes a long one typed', () => {
  expect(doubles(3, [0.5])).toStrictEqual([0.5, -0, -0]);
  expect(integers(3, [7])).toStrictEqual([7, 0, 0]);
  expect(doubles(2 ** 13, [0.5]).slice(0, 2)).toEqual(Float64Array.of(0.5, 0));
  expect(integers(2 ** 13, [7]).slice(0, 2)).toEqual(Int32Array.of(7, 0));
});

describe('ItemStore', () => {
  it('stores small integers as themselves, and gives anything back identical', () => {
    const store = new ItemStore();
    const items = [0, 2 ** 31 - 1, -0, -1, 2 ** 31, 0.5, NaN, undefined, null, '0', {}];
    const codes = items.map((item) => store.add(item));
    expect(codes.filter((code) => code >= 0)).toEqual([0, 2 ** 31 - 1]);
    codes.forEach((code, i) => expect(store.get(code)).toBe(items[i]));
    codes.forEach((code, i) => expect(store.take(code)).toBe(items[i]));
  });

  it('lets go of an item, and reuses its slot', () => {
    const store = new ItemStore();
    const code = store.add('first');
    store.take(code);
    expect(store.slots).not.toContain('first');
    expect(store.add('second')).toBe(code);
  });

  it('gives freed slots out again, the last first, and in order once all are free', () => {
    const store = new ItemStore();
    const add = (items) => [...items].map((item) => ~store.add(item));
    add('abcd');
    expect([1, 3].map((slot) => store.take(~slot))).toEqual(['b', 'd']);
    expect(add('efg')).toEqual([3, 1, 4]);
    expect([2, 0, 4, 1, 3].map((slot) => store.take(~slot)).join('')).toBe('cagfe');
    expect(add('hij')).toEqual([0, 1, 2]);
  });

  it.each([10, 5000])('lets go of %i items when cleared, and keeps few slots', (count) => {
    const store = new ItemStore();
    for (let i = 0; i < count; i++) store.add({});
    store.clear();
    expect(store.slots).toEqual(Array(count === 10 ? 10 : 1).fill(undefined));
  });
});

describe('EntryTable', () => {
  it.each(['take', 'clear'])('keeps a handle stale after %s, though its slot is reused', (leave) => {
    const table = new EntryTable(0, () => {});
    const slot = table.add('first');
    const stale = table.newHandle(slot);
    table[leave](slot);
    expect(table.add(undefined)).toBe(slot);
    expect([table.find(stale), table.find(table.newHandle(slot))]).toEqual([NONE, slot]);
    expect(() => table.slotOf(stale)).toThrow('the handle is stale');
    expect(() => table.slotOf(3)).toThrow('3 is not a handle');
    expect([table.size, [...table.slots()]]).toEqual([1, [slot]]);
  });

  it("never takes another table's handle for its own", () => {
    const [ours, theirs] = [new EntryTable(0, () => {}), new EntryTable(0, () => {})];
    ours.add('ours');
    const foreign = theirs.newHandle(theirs.add('theirs'));
    expect([ours.find(foreign), theirs.find(foreign)]).toEqual([NONE, 1]);
    expect(() => ours.slotOf(foreign)).toThrow('the handle belongs to another queue');
  });

  it.each([
    [4096, true],
    [4097, false],
  ])('lets go of %i items at clear; storage kept: %s', (count, kept) => {
    const lengths = [];
    const table = new EntryTable(0, (length) => lengths.push(length));
    const handles = Array.from({ length: count }, (_, i) => table.newHandle(table.add({ i })));
    const { serials } = table;
    table.clear();
    expect([table.serials === serials, table.items.some(Boolean), [...table.slots()]]).toEqual([
      kept,
      false,
      [],
    ]);
    expect(handles.filter((handle) => table.find(handle) !== NONE)).toEqual([]);
    lengths.length = 0;
    expect([table.add('again'), lengths]).toEqual([1, [17]]);
  });

  it('tells its owner before a slot passes the capacity', () => {
    let length = 3;
    const table = new EntryTable(2, (longer) => (length = longer));
    for (let i = 0; i < 100; i++) expect(table.add(i)).toBeLessThan(length);
  });
});

it('SlotHeap keeps its order and positions through any calls', () => {
  const keys = fc.integer({ min: -20, max: 20 });
  const calls = fc.array(fc.tuple(fc.nat(59), fc.option(keys, { freq: 3 })), { maxLength: 150, size: 'max' });
  const property = fc.property(fc.array(keys, { maxLength: 60, size: 'max' }), calls, (initial, changes) => {
    const heap = new SlotHeap();
    heap.reserve(60);
    const model = new Map(initial.entries());
    for (const [slot, key] of model) heap.place(heap.size++, slot, key);
    heap.heapify();
    for (const [slot, key] of changes) {
      if (key !== null) {
        heap[model.has(slot) ? 'update' : 'insert'](slot, key);
        model.set(slot, key);
      } else if (model.delete(slot)) heap.remove(slot);
      const ordered = heap.keys.slice(1, heap.size).every((child, i) => heap.keys[i >> 2] <= child);
      const tracked = [...model].every(([each, value]) => heap.keyOf(each) === value);
      if (!ordered || !tracked || heap.size !== model.size) return false;
    }
    return true;
  });
  fc.assert(property, { seed: 1 });
});
