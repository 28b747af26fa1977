// Maps on which one key can come and go for ever at O(1), expected and amortised, and which never fill up.
//
// A plain `Map` will not do. V8 leaves each deleted entry in its hash chain until the table fills, so a job that is
// popped and set again takes O(n) to look up. It also ends at 2^24 keys, and is slow beside the heap's own work.
import { type Column, integers, NONE } from '@pq/core/internal';

const isInteger = (key: unknown): key is number => typeof key === 'number' && (key | 0) === key;
const isObject = (key: unknown): key is object => Object(key) === key;

/** From keys to slots, with a map for each kind of key. `add` takes a key that is not there, and `remove` one that is. */
export class KeyIndex {
  private integers: IntegerMap | undefined;
  private objects: ObjectMap | undefined;
  private others: PrimitiveMap<number> | undefined;

  /** The key's slot, or `NONE`. */
  find(key: unknown): number {
    if (isInteger(key)) return this.integers === undefined ? NONE : this.integers.get(key);
    return (isObject(key) ? this.objects?.get(key) : this.others?.get(key)) ?? NONE;
  }

  add(key: unknown, slot: number): void {
    if (isInteger(key)) (this.integers ??= new IntegerMap()).add(key, slot);
    else if (isObject(key)) (this.objects ??= new ObjectMap()).add(key, slot);
    else (this.others ??= new PrimitiveMap()).add(key, slot);
  }

  remove(key: unknown): void {
    if (isInteger(key)) this.integers?.remove(key);
    else if (isObject(key)) this.objects?.remove(key);
    else this.others?.remove(key);
  }
}

/**
 * A hash table of 32-bit integers, chained through the slots. Its size follows the highest slot, whatever the keys.
 *
 * Invariant: each slot is in the chain that starts at firsts[bucketOf(keys[slot])].
 */
class IntegerMap {
  /** There are 2^bits buckets, which is twice the slots that there is room for. */
  private bits: number = 5;
  private firsts: Column = integers(32);
  /** By slot. */
  private keys: Column = integers(16);
  private nexts: Column = integers(16);

  get(key: number): number {
    let slot = this.firsts[this.bucketOf(key)];
    while (slot !== NONE && this.keys[slot] !== key) slot = this.nexts[slot];
    return slot;
  }

  add(key: number, slot: number): void {
    while (slot >= this.keys.length) this.grow();
    const bucket = this.bucketOf(key);
    this.keys[slot] = key | 0;
    this.nexts[slot] = this.firsts[bucket];
    this.firsts[bucket] = slot;
  }

  remove(key: number): void {
    const { firsts, keys, nexts } = this;
    const bucket = this.bucketOf(key);
    let slot = firsts[bucket];
    if (keys[slot] === key) {
      firsts[bucket] = nexts[slot];
    } else {
      while (keys[nexts[slot]] !== key) slot = nexts[slot];
      nexts[slot] = nexts[nexts[slot]];
    }
  }

  /** Only the high bits are scrambled. So neighbouring keys share a cache line, and never a bucket. */
  private bucketOf(key: number): number {
    const high = Math.imul(key >> this.bits, 0x9e3779b1);
    return (key + Math.imul(high ^ (high >>> 15), 0x85ebca6b)) & ((1 << this.bits) - 1);
  }

  private grow(): void {
    const { firsts, keys, nexts } = this;
    this.firsts = integers(2 * firsts.length);
    this.keys = integers(firsts.length);
    this.nexts = integers(firsts.length);
    this.bits++;
    for (let bucket = 0; bucket < firsts.length; bucket++)
      for (let slot = firsts[bucket]; slot !== NONE; slot = nexts[slot]) this.add(keys[slot], slot);
  }
}

/** Objects must be let go at once, so they are in a `WeakMap`, which has no chains. */
class ObjectMap {
  private readonly map: WeakMap<object, number> = new WeakMap();
  /** V8's `WeakMap` slows down sharply at about twice this size. */
  private room: number = 2 ** 20;
  private overflow: ObjectMap | undefined;

  get(key: object): number | undefined {
    return this.map.get(key) ?? this.overflow?.get(key);
  }

  add(key: object, slot: number): void {
    if (this.room === 0) return (this.overflow ??= new ObjectMap()).add(key, slot);
    this.map.set(key, slot);
    this.room--;
  }

  remove(key: object): void {
    if (this.map.delete(key)) this.room++;
    else this.overflow?.remove(key);
  }
}

/**
 * A `Map` in which a key that leaves stays behind, with no value.
 *
 * Invariant: `vacant` values of `map` are undefined, and they are at most half of it.
 */
export class PrimitiveMap<V> {
  private map: Map<unknown, V | undefined> = new Map();
  private vacant: number = 0;
  private readonly limit: number = 2 ** 23;
  private overflow: PrimitiveMap<V> | undefined;

  get(key: unknown): V | undefined {
    return this.map.get(key) ?? this.overflow?.get(key);
  }

  add(key: unknown, value: V): void {
    const { size } = this.map;
    if (size === this.limit) (this.overflow ??= new PrimitiveMap()).add(key, value);
    else if (this.map.set(key, value).size === size) this.vacant--;
  }

  remove(key: unknown): void {
    if (this.overflow !== undefined && this.map.get(key) === undefined) return this.overflow.remove(key);
    this.map.set(key, undefined);
    if (2 * ++this.vacant > this.map.size) this.dropVacant();
  }

  private dropVacant(): void {
    const kept = new Map<unknown, V>();
    this.map.forEach((value, key) => value !== undefined && kept.set(key, value));
    this.map = kept;
    this.vacant = 0;
  }
}
