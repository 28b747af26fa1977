import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import v8 from 'node:v8';
import { drain, exercise, fill, range, seededRandom } from '@pq/testing';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { ExternalSequenceHeap } from '../src/node/index.js';
import { verifyCodeHeap } from './invariants.js';

const real = { ...fs };
const random = seededRandom(4);
const randoms = (length) => Array.from({ length }, random);
const sorted = (numbers) => numbers.toSorted((a, b) => a - b);
const systemError = (code) => Object.assign(new Error(`${code}: simulated`), { code });
const json = { encode: JSON.stringify, decode: JSON.parse };

let directory, queues, openFiles;

function create(options) {
  queues.push(new ExternalSequenceHeap({ memoryLimit: 4096, directory, ...options }));
  return queues.at(-1);
}

beforeEach(() => {
  directory = fs.mkdtempSync(join(tmpdir(), 'pq-test-'));
  queues = [];
  openFiles = new Set();
  vi.spyOn(fs, 'openSync').mockImplementation((...args) => {
    const descriptor = real.openSync(...args);
    openFiles.add(descriptor);
    return descriptor;
  });
  vi.spyOn(fs, 'closeSync').mockImplementation((descriptor) => {
    openFiles.delete(descriptor);
    real.closeSync(descriptor);
  });
});

afterEach(() => {
  for (const queue of queues) queue.close();
  vi.restoreAllMocks();
  fs.rmSync(directory, { recursive: true, force: true });
  expect(openFiles.size).toBe(0);
});

const bytesOnDisk = () => [...openFiles].reduce((sum, file) => sum + fs.fstatSync(file).size, 0);

function verify({ memory, files, size }) {
  verifyCodeHeap(memory.heap);
  let count = memory.heap.size;
  assert.equal(memory.live, 20 * count);
  assert(memory.live <= memory.end && memory.end <= memory.records.length);
  assert(memory.records.length <= memory.limit);
  for (const [at, key] of memory.heap.entries()) assert.equal(memory.records.priorityAt(at), key);
  const groups = [];
  for (const sequence of files.sequences) {
    const level = Math.max(0, Math.ceil(Math.log2(sequence.file.length / files.shape.span) / 2));
    assert((groups[level] = (groups[level] ?? 0) + 1) <= 4, 'no group has more than k sequences');
    const reader = sequence.fork();
    let previous = files.top.priority;
    do {
      assert(previous <= reader.priority, 'each file is sorted, and none is below the top');
      previous = reader.priority;
      count++;
    } while (reader.advance());
  }
  assert.equal(count, size);
  assert.equal(openFiles.size, files.sequences.length);
}

describe('structure', () => {
  it.each([3, 1000])('keeps its invariants on priorities that span %d', (span) => {
    exercise({ create }, verify, { span, steps: 3600 });
  });

  it('keeps few files open', () => {
    const priorities = randoms(20_000);
    const queue = fill(create(), priorities);
    verify(queue);
    expect(openFiles.size).toBeLessThanOrEqual(16);
    expect(drain(queue)).toEqual(sorted(priorities));
    expect(openFiles.size).toBe(0);
  });

  it('counts a tiny item as 20 bytes, for its place in the heap', () => {
    const queue = create({ codec: { encode: () => '', decode: () => 0 } });
    for (let i = 0; i < 500; i++) assert(fill(queue, [i]).memory.heap.size <= Math.ceil(4096 / 3 / 20));
  });

  it('never touches the disk while it is small', () => {
    const queue = fill(create(), randoms(30));
    for (let i = 0; i < 5000; i++) fill(queue, [queue.pop() + random()]);
    expect(fs.openSync).not.toHaveBeenCalled();
  });

  it('gives spent disk space back at a steady size', () => {
    const queue = fill(create(), randoms(1000));
    for (let i = 0; i < 20_000; i++) {
      fill(queue, [queue.pop() - Math.log(random())]);
      if (i % 50 === 0) expect(bytesOnDisk()).toBeLessThan(2.5 * 20 * 1000);
    }
  });

  it('gives disk space back as it drains, and copies each byte about once for it', () => {
    const priorities = randoms(5000);
    const queue = fill(create(), priorities);
    const write = vi.spyOn(fs, 'writeSync');
    for (const priority of sorted(priorities)) {
      assert.equal(queue.pop(), priority);
      if (queue.size % 100 === 0)
        expect(bytesOnDisk()).toBeLessThanOrEqual(2 * 20 * queue.size + 113 * openFiles.size);
    }
    expect(write.mock.calls.reduce((sum, [, , , count]) => sum + count, 0)).toBeLessThanOrEqual(20 * 5000);
  });

  it('moves a file whose rest is longer than the buffer that carries it', () => {
    const priorities = randoms(20_000);
    assert.deepEqual(drain(fill(create({ memoryLimit: 2 ** 20 }), priorities)), sorted(priorities));
  });
});

describe('items', () => {
  function expectRoundTrip(samples, options) {
    const items = Array.from({ length: 500 }, (_, i) => samples[i % samples.length]);
    const queue = create(options);
    items.forEach((_, i) => queue.push(items[(i * 7) % 500], (i * 7) % 500));
    assert.deepEqual(
      [...queue.entries()].sort((a, b) => a[1] - b[1]).map(([item]) => item),
      items,
    );
    assert.deepEqual(drain(queue), items);
  }

  it('keeps any number without a codec', () => expectRoundTrip([0, -0, NaN, -Infinity, 0.1, 2 ** 53]));

  it('keeps any text, even if it is larger than the memory limit', () => {
    const codec = { encode: (text) => text, decode: (text) => text };
    expectRoundTrip(['', 'é😀', '\ud800', '\ufeffa\0', 'x'.repeat(101), 'y'.repeat(9000)], { codec });
  });

  it('keeps bytes, which the decoded item may go on using', () => {
    const codec = { encode: v8.serialize, decode: v8.deserialize };
    expectRoundTrip([undefined, 1n, new Map([[1, new Date(5)]]), Buffer.from('abc'), Buffer.alloc(300, 7)], {
      codec,
    });
  });

  it('refuses an item that it cannot store', () => {
    expect(() => create().push('a', 1)).toThrow(/item "a" is not a number; .* needs a codec/);
    const queue = fill(create({ codec: json }), [1]);
    expect(() => queue.push(undefined, 0)).toThrow('codec.encode returned undefined');
    expect(() => queue.push(1n, 0)).toThrow('BigInt');
    expect(drain(queue)).toEqual([1]);
    const huge = create({ codec: { ...json, encode: () => new Uint8Array(2 ** 28 + 1) } });
    expect(() => huge.push(0, 0)).toThrow('the item takes 268435457 bytes once encoded');
  });

  it('keeps an entry whose decoding throws', () => {
    const decode = vi.fn(JSON.parse);
    const priorities = randoms(200);
    const queue = fill(create({ codec: { ...json, decode } }), priorities);
    for (const priority of sorted(priorities)) {
      decode.mockImplementationOnce(() => assert.fail('not now'));
      expect(() => queue.pop()).toThrow('not now');
      expect(queue.pop()).toBe(priority);
    }
  });

  it('gets past an item that never decodes, in memory or on disk, with popEncoded', () => {
    const decode = (text) => (text % 50 === 0 ? assert.fail('bad item') : Number(text));
    const queue = fill(create({ codec: { encode: String, decode } }), range(301));
    const popped = range(301, () => {
      try {
        return queue.pop();
      } catch {
        return queue.popEncoded();
      }
    });
    expect(popped).toEqual(range(301, (i) => (i % 50 === 0 ? String(i) : i)));
    expect([queue.popEncoded(), queue.size]).toEqual([undefined, 0]);
  });

  it.each(['push', 'pop', 'popEncoded', 'clear', 'close'])('refuses a decode that calls %s', (method) => {
    const decode = vi.fn(JSON.parse);
    const queue = fill(create({ codec: { ...json, decode } }), range(200));
    for (const call of [() => queue.pop(), () => queue.peek(), () => [...queue]]) {
      decode.mockImplementationOnce(() => (queue.peek(), queue[method](-1, -1)));
      expect(call).toThrow('codec.decode changed its own ExternalSequenceHeap');
    }
    expect(drain(queue)).toEqual(range(200));
  });

  it('lets encode change the queue', () => {
    const encode = (item) => (item > 0 && queue.push(item - 1, item - 1), String(item));
    const queue = create({ codec: { ...json, encode } });
    expect(drain(fill(queue, [200]))).toEqual(range(201));
  });
});

describe('a failing disk', () => {
  /** Pushes until a push throws. */
  function fillUntilRefused(queue) {
    const pushed = [];
    for (const priority of randoms(10_000)) {
      try {
        queue.push(priority, priority);
      } catch (error) {
        return { error, pushed };
      }
      pushed.push(priority);
    }
    assert.fail('no push was refused');
  }

  /** Lets the files take `room` bytes in all. Writing over a file's own bytes takes none. */
  function fillDiskAt(room) {
    vi.spyOn(fs, 'writeSync').mockImplementation((file, bytes, at, count, position) => {
      const free = room - bytesOnDisk() + fs.fstatSync(file).size - position;
      if (free === 0) throw systemError('ENOSPC');
      return real.writeSync(file, bytes, at, Math.min(count, free), position);
    });
  }

  // These end within the first file, a later one, a merge of the first group, and a merge of the second.
  it.each([0, 700, 3000, 8000, 36_000])('keeps every entry when it is full at %d bytes', (room) => {
    fillDiskAt(room);
    const queue = create();
    const { error, pushed } = fillUntilRefused(queue);
    expect(error).toMatchObject({ code: 'ENOSPC', cause: { code: 'ENOSPC' } });
    expect(error.message).toContain(`cannot write a scratch file in ${JSON.stringify(directory)} (ENOSPC`);
    expect(() => queue.push(0, 0)).toThrow('ENOSPC');
    verify(queue);
    expect(drain(queue)).toEqual(sorted(pushed));
  });

  it('takes pushes again once nine tenths have been popped', () => {
    fillDiskAt(36_000);
    const queue = create();
    const pushed = sorted(fillUntilRefused(queue).pushed);
    const rest = pushed.slice(Math.ceil(0.9 * pushed.length));
    while (queue.size > rest.length) queue.pop();
    const more = randoms(pushed.length >> 1);
    expect(drain(fill(queue, more))).toEqual(sorted([...rest, ...more]));
  });

  it('pops every entry when the disk takes no write at all', () => {
    const priorities = randoms(2000);
    const queue = fill(create(), priorities);
    const write = vi.spyOn(fs, 'writeSync').mockImplementation(() => {
      throw systemError('EROFS');
    });
    expect(drain(queue)).toEqual(sorted(priorities));
    expect(write.mock.calls.length).toBeLessThan(100);
  });

  it('names a missing directory, and goes on once it exists', () => {
    const missing = join(directory, 'missing');
    const queue = create({ directory: missing });
    const { error, pushed } = fillUntilRefused(queue);
    expect(error.message).toContain(`cannot create a scratch file in ${JSON.stringify(missing)} (ENOENT`);
    fs.mkdirSync(missing);
    const more = randoms(500);
    expect(drain(fill(queue, more))).toEqual(sorted([...pushed, ...more]));
  });

  it('keeps every entry when the directory becomes unwritable', () => {
    const earlier = randoms(500);
    const queue = fill(create(), earlier);
    fs.openSync.mockImplementation(() => {
      throw systemError('EACCES');
    });
    const { error, pushed } = fillUntilRefused(queue);
    expect(error.code).toBe('EACCES');
    expect(drain(queue)).toEqual(sorted([...earlier, ...pushed]));
  });

  it('loses nothing to reads and writes that fail or fall short at random', () => {
    for (const name of ['readSync', 'writeSync']) {
      vi.spyOn(fs, name).mockImplementation((file, bytes, at, count, position) => {
        if (random() < 0.003) throw systemError('EIO');
        return real[name](file, bytes, at, random() < 0.2 ? Math.ceil(count / 2) : count, position);
      });
    }
    const failures = new Set();
    const retry = (call) => {
      for (;;) {
        try {
          return call();
        } catch (error) {
          if (error.code !== 'EIO') throw error;
          failures.add(error.message.split(' ')[1]);
        }
      }
    };
    const queue = create();
    const model = [];
    for (let step = 0; step < 8000; step++) {
      if (step % 2000 < 1000) {
        const priority = random();
        retry(() => queue.push(priority, priority));
        model.push(priority);
      } else {
        assert.equal(
          retry(() => queue.pop()),
          model.sort((a, b) => b - a).pop(),
        );
      }
    }
    expect([...failures].sort()).toEqual(['read', 'write']);
  });
});

it('drains in order from memory and disk, while the loop pushes more', () => {
  const priorities = randoms(1000);
  const queue = fill(create(), priorities);
  const seen = [];
  for (const item of queue.drain()) if (seen.push(item) === 500) queue.push(2, 2);
  expect([seen, queue.size]).toEqual([[...sorted(priorities), 2], 0]);
  queue.close();
  expect(() => queue.drain()).toThrow('is closed');
});

describe('clean-up', () => {
  it.each(['close', 'clear', Symbol.dispose])('%s gives every file back', (method) => {
    const queue = fill(create(), randoms(1000));
    expect(bytesOnDisk()).toBeGreaterThan(0);
    if (process.platform !== 'win32') expect(fs.fstatSync([...openFiles][0]).mode & 0o077).toBe(0);
    queue[method]();
    expect([openFiles.size, queue.size, fs.readdirSync(directory)]).toEqual([0, 0, []]);
  });

  it('keeps the bytes of a file in place for a loop whose body pops', () => {
    const priorities = randoms(1000);
    const queue = fill(create(), priorities);
    expect(sorted(Array.from(queue, (item) => (queue.pop(), item)))).toEqual(sorted(priorities));
  });

  it('keeps files for a loop until it ends, or the queue is closed', () => {
    const queue = fill(create(), randoms(1000));
    const [broken, unfinished] = [queue.entries(), queue.entries()];
    broken.next();
    queue.clear();
    expect(openFiles.size).toBeGreaterThan(0);
    broken.return();
    expect(openFiles.size).toBe(0);
    fill(queue, randoms(1000));
    unfinished.next();
    queue.close();
    expect(openFiles.size).toBe(0);
  });

  it('refuses every call after close', () => {
    const queue = fill(create(), randoms(1000));
    const underWay = queue.entries();
    underWay.next();
    queue.close();
    for (const method of [
      'push',
      'pop',
      'popEncoded',
      'peek',
      'peekPriority',
      'clear',
      'entries',
      Symbol.iterator,
    ]) {
      expect(() => queue[method](1, 1)).toThrow('the ExternalSequenceHeap is closed');
    }
    expect(() => [...underWay]).toThrow('closed during iteration');
  });

  function runWithFullQueue(ending) {
    const script = `
      import fs from 'node:fs';
      import { ExternalSequenceHeap } from '@pq/sequence-heap/external';
      let queue = new ExternalSequenceHeap({ memoryLimit: 4096, directory: process.argv[1] });
      for (let i = 0; i < 1000; i++) queue.push(i, i);
      fs.writeSync(1, queue.files.sequences.length + '');
      ${ending}`;
    const flags = ['--expose-gc', '--input-type=module', '--eval', script, directory];
    return spawnSync(process.execPath, flags, {
      cwd: import.meta.dirname,
      encoding: 'utf8',
      timeout: 30_000,
    });
  }

  it.each(['', 'process.exit(3)', 'throw new Error()', 'process.kill(process.pid, "SIGINT")'])(
    'leaves no file when a process ends with `%s`',
    (ending) => {
      expect(Number(runWithFullQueue(ending).stdout)).toBeGreaterThan(0);
      expect(fs.readdirSync(directory)).toEqual([]);
    },
  );

  it('closes the files of a loop that is collected', () => {
    const { stderr } = runWithFullQueue(`
      const { descriptor } = queue.files.top.file;
      queue.entries().next();
      queue.clear();
      setInterval(() => { gc(); queue.peek(); fs.fstatSync(descriptor); }, 10);`);
    expect(stderr).toContain('EBADF');
  });

  it('closes the files of a queue that is collected', () => {
    const { stderr } = runWithFullQueue(`
      const { descriptor } = queue.files.top.file;
      queue = undefined;
      setInterval(() => { gc(); fs.fstatSync(descriptor); }, 10);`);
    expect(stderr).toContain('EBADF');
  });
});

it.each([
  [{ memoryLimit: 32 }, 'memoryLimit is 32; it must be a whole number from 4096 to 4294967296'],
  [{ memoryLimit: '32MB' }, 'memoryLimit is "32MB"'],
  [{ directory: '' }, 'directory is ""; it must be the path of a folder'],
  [{ directory: 7 }, 'directory is 7'],
  [{ codec: JSON }, 'it must be an object with the functions encode and decode'],
  [{ Codec: json }, 'write "codec"'],
  [{ codec: null }, 'codec is null'],
])('refuses the options %o', (options, message) => {
  expect(() => create(options)).toThrow(message);
});
