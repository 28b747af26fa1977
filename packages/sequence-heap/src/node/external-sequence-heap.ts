import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { checkPriority, type PriorityQueue } from '@pq/core';
import { badOption, checkInteger, checkOptions, drainOf, itemsOf, queueOptions } from '@pq/core/internal';
import { FileGroups } from './file-groups.js';
import { RecordHeap } from './record-heap.js';
import { type Codec, encode, type Payload, tagOf } from './records.js';
import { Snapshots } from './snapshots.js';

const OPTIONS = /* @__PURE__ */ queueOptions({ codec: true });

export interface ExternalSequenceHeapOptions<T> {
  /** About how many bytes of memory to use, from 4 KiB to 4 GiB. Default: 64 MiB. */
  memoryLimit?: number | undefined;
  /** Where the scratch files go. It must exist by the time that memory is full. Default: `os.tmpdir()`. */
  directory?: string | undefined;
  /** Needed for items other than numbers. */
  codec?: Codec<T> | undefined;
}

/** The options, with one kind of codec. */
interface OptionsWith<T, Encoded, Decodable = Encoded> extends Omit<ExternalSequenceHeapOptions<T>, 'codec'> {
  codec: { encode(item: T): Encoded; decode(encoded: Decodable): T };
}

/**
 * A sequence heap with its large groups in files (Sanders, "Fast priority queues for cached memory", section 4).
 * A sequence heap in memory takes new entries; when it is full, they become one sorted sequence on disk.
 *
 * Invariant: each entry is in memory or in one file, and the smallest is at the top of one of the two parts.
 * Choose it for queues larger than memory. Its calls block while they read and write.
 */
export class ExternalSequenceHeap<T = number> implements PriorityQueue<T>, Disposable {
  private readonly codec: Codec<T> | undefined;
  private readonly files: FileGroups;
  private readonly snapshots: Snapshots = new Snapshots();
  private memory: RecordHeap;
  private count: number = 0;
  private closed: boolean = false;
  /** How many calls of `codec.decode` are under way. */
  private decoding: number = 0;

  // A union such as `Codec` gives no type to the parameter of an inline `decode`, so each kind has an overload.
  // TypeScript types that parameter once, before it knows what an inline `encode` returns. The first overload is
  // for that case: it matches no codec, but leaves a type that serves as both text and bytes.
  /* eslint-disable @typescript-eslint/unified-signatures */
  constructor(options: OptionsWith<T, never, string & Uint8Array>);
  constructor(options: OptionsWith<T, string>);
  constructor(options: OptionsWith<T, Uint8Array>);
  /* eslint-enable @typescript-eslint/unified-signatures */
  constructor(options?: ExternalSequenceHeapOptions<T>);
  constructor(options: ExternalSequenceHeapOptions<T> = {}) {
    const { memoryLimit = 2 ** 26, directory = tmpdir(), codec } = checkOptions(options, OPTIONS);
    checkInteger('memoryLimit', memoryLimit, 2 ** 12, 2 ** 32);
    if (typeof directory !== 'string' || directory === '' || directory.includes('\0')) {
      throw badOption('directory', directory, 'the path of a folder');
    }
    if (codec !== undefined && (typeof codec?.encode !== 'function' || typeof codec.decode !== 'function')) {
      throw badOption('codec', codec, 'an object with the functions encode and decode');
    }
    this.codec = codec;

    // A third of the limit holds records, a third their heap, and a third the blocks of up to three full groups.
    const span = Math.floor(memoryLimit / 3);
    const mergeDegree = Math.min(Math.max(span >> 13, 4), 64);
    const blockSize = Math.min(Math.floor(span / 3 / mergeDegree), 2 ** 20);
    this.memory = new RecordHeap(span);
    this.files = new FileGroups({ directory: resolve(directory), blockSize, mergeDegree, span });
  }

  /** The number of entries; 0 once closed. */
  get size(): number {
    return this.count;
  }

  /** Adds an item. If the disk fails, it throws and keeps every earlier entry. O(log n), amortised. */
  push(item: T, priority: number): void {
    checkPriority(priority);
    const payload = encode(item, this.codec);
    this.checkChange();
    this.memory.push(priority, tagOf(payload), payload, this.files);
    this.count++;
  }

  /** Removes and returns the first item. If it cannot be read or decoded, it throws and keeps it. O(log n), amortised. */
  pop(): T | undefined {
    this.checkChange();
    if (this.count === 0) return undefined;
    const item = this.decode(this.firstPayload());
    this.removeFirst();
    return item;
  }

  /** Removes the first item, and returns it as `codec.encode` left it: the way past one that `decode` refuses. */
  popEncoded(): Uint8Array | string | number | undefined {
    this.checkChange();
    if (this.count === 0) return undefined;
    const payload = this.firstPayload();
    this.removeFirst();
    return payload;
  }

  /** The item that `pop` would return, decoded anew. O(1). */
  peek(): T | undefined {
    this.checkOpen();
    return this.count === 0 ? undefined : this.decode(this.firstPayload());
  }

  /** The priority of the item that `pop` would return. It never reads the disk. O(1). */
  peekPriority(): number | undefined {
    this.checkOpen();
    if (this.count === 0) return undefined;
    return this.topIsInMemory() ? this.memory.heap.topKey() : this.files.top.priority;
  }

  /** Pops an item at each step of the iteration, until the queue is empty. The loop may push more. */
  drain(): IterableIterator<T> {
    this.checkOpen();
    return drainOf(this);
  }

  /** Removes every entry, and gives its memory and disk space back. */
  clear(): void {
    this.checkChange();
    this.files.clear();
    this.memory = new RecordHeap(this.memory.limit);
    this.count = 0;
  }

  /** Clears the queue for good: any later call throws, except another `close`. */
  close(): void {
    if (!this.closed) this.clear();
    this.snapshots.close();
    this.closed = true;
  }

  /** Every item with its priority, in no particular order, as they were at the loop's first step. It reads every file. */
  entries(): IterableIterator<[item: T, priority: number]> {
    this.checkOpen();
    return this.readEntries();
  }

  [Symbol.iterator](): IterableIterator<T> {
    this.checkOpen();
    return itemsOf(this);
  }

  [Symbol.dispose](): void {
    this.close();
  }

  private *readEntries(): IterableIterator<[item: T, priority: number]> {
    this.checkOpen();
    for (const [payload, priority] of this.snapshots.read(this.memory, this.files.sequences))
      yield [this.decode(payload), priority];
  }

  private firstPayload(): Payload {
    const { records, heap } = this.memory;
    return this.topIsInMemory() ? records.payloadAt(heap.topCode()) : this.files.top.payload();
  }

  private removeFirst(): void {
    if (this.topIsInMemory()) this.memory.pop();
    else this.files.advance();
    this.count--;
  }

  private decode(payload: Payload): T {
    if (this.codec === undefined) return payload as T;
    this.decoding++;
    try {
      return this.codec.decode(payload as Uint8Array & string);
    } finally {
      this.decoding--;
    }
  }

  private topIsInMemory(): boolean {
    const { heap } = this.memory;
    return heap.size === this.count || (heap.size > 0 && heap.topKey() <= this.files.top.priority);
  }

  /** A pop removes the entry that was first before `decode` ran. `encode` is free, since a push starts after it. */
  private checkChange(): void {
    this.checkOpen();
    if (this.decoding > 0)
      throw new Error(
        'codec.decode changed its own ExternalSequenceHeap; change it once the call has returned',
      );
  }

  private checkOpen(): void {
    if (this.closed) throw new Error('the ExternalSequenceHeap is closed; make a new one');
  }
}
