import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { drain, fill, seededRandom } from '@pq/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { binary } from '../src/generated/binary.js';
import { layeredHeap } from './inspect.js';
import { PATTERNS, play, RHYTHMS } from './patterns.js';

/** The class, from modules that have not yet met WebAssembly. */
async function freshClass() {
  vi.resetModules();
  return (await import('../src/index.js')).QuickHeap;
}

const ascending = (values) => values.toSorted((a, b) => a - b);
const numbers = (length) => Array.from({ length }, seededRandom(length));

function refuse() {
  throw new RangeError('refused by the test');
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  // The modules remember a refusal, which would keep the next file's heaps out of WebAssembly.
  vi.resetModules();
});

describe('the engines', () => {
  it.each(Object.keys(PATTERNS))('agree on %s priorities, as does a heap that moves', async (name) => {
    const QuickHeap = await freshClass();
    for (const rhythm of RHYTHMS) {
      const n = 9000;
      const random = seededRandom(n);
      const priorities = Array.from({ length: n }, (_, i) => PATTERNS[name](i, n, random));
      const [js, ...others] = ['js', 'wasm', 'auto'].map((engine) => {
        const heap = engine === 'auto' ? new QuickHeap() : layeredHeap({ engine });
        const items = [];
        play(heap, PATTERNS[name], rhythm, n, () => {
          const priority = heap.peekPriority();
          items.push(heap.pop());
          assert.equal(priority, priorities[items.at(-1)]);
        });
        if (rhythm[1] === 0) expect(heap.engine).toBe(engine === 'js' ? 'js' : 'wasm');
        expect(new Set(items).size).toBe(n);
        // Adding 0 turns −0 into 0: those two may leave in either order.
        return Float64Array.from(items, (item) => priorities[item] + 0);
      });
      for (const other of others) assert.deepEqual(other, js);
      if (rhythm[1] === 0) assert.deepEqual(js, js.toSorted());
    }
  });

  it('fit the 4 KiB that Chromium before version 115 compiles on its main thread', () => {
    expect(binary.length).toBeLessThanOrEqual(4096);
  });
});

/** Pops, and pushes a little later, so many times. */
function hold(heap, count) {
  for (const increment of numbers(count)) {
    const priority = heap.pop() + increment;
    heap.push(priority, priority);
  }
  return heap;
}

/** Counts the WebAssembly memories that are made from now on. */
function countMemories() {
  const made = { count: 0 };
  class Memory extends WebAssembly.Memory {
    id = made.count++;
  }
  vi.stubGlobal('WebAssembly', { Module: WebAssembly.Module, Instance: WebAssembly.Instance, Memory });
  return made;
}

describe('engine "auto"', () => {
  it('moves to WebAssembly as it grows, with every entry, and back when a large job is cleared', async () => {
    const heap = new (await freshClass())();
    const entries = numbers(70_000).map((priority, i) => [i % 2 ? { i } : i, priority]);
    entries.forEach(([item, priority], i) => {
      if (i === 3000 || i === 5000) expect(heap.engine).toBe(i === 3000 ? 'js' : 'wasm');
      heap.push(item, priority);
    });
    expect(heap.engine).toBe('wasm');
    const byPriority = (a, b) => a[1] - b[1];
    assert.deepEqual([...heap.entries()].sort(byPriority), entries.sort(byPriority));
    heap.clear();
    expect(heap.layered).toBeUndefined();
  });

  it('moves when it is of medium size but busy, or is told that it will be large', async () => {
    const QuickHeap = await freshClass();
    expect(hold(fill(new QuickHeap(), numbers(200)), 20_000).engine).toBe('wasm');
    expect(hold(fill(new QuickHeap(), numbers(20)), 20_000).engine).toBe('js');
    expect(fill(new QuickHeap({ capacity: 1e5 }), numbers(200)).engine).toBe('wasm');
  });

  it('keeps its layers through a clear for as long as its jobs are worth them', async () => {
    const heap = fill(new (await freshClass())(), numbers(5000));
    for (const [size, engine] of [
      [1000, 'wasm'],
      [10, 'wasm'],
      [10, 'js'],
    ]) {
      heap.clear();
      expect(fill(heap, numbers(size)).engine).toBe(engine);
      assert.deepEqual(heap.toSorted(), ascending(numbers(size)));
    }
  });

  it.each(['auto', 'wasm'])('keeps 14,000 heaps of 200 entries with no layers, on %j', async (engine) => {
    const QuickHeap = await freshClass();
    const priorities = numbers(200);
    const heaps = Array.from({ length: 14_000 }, () => fill(new QuickHeap({ engine }), priorities));
    const first = Math.min(...priorities);
    expect(heaps.every((heap) => heap.layered === undefined && heap.pop() === first)).toBe(true);
  });
});

describe('the pooled instances', () => {
  const priorities = numbers(5000);

  it.each(['new', 'cleared'])('serve any number of %s heaps in one synchronous loop', async (life) => {
    const made = countMemories();
    const QuickHeap = await freshClass();
    const kept = new QuickHeap();
    for (let job = 0; job < 200; job++) {
      kept.clear();
      expect(fill(life === 'new' ? new QuickHeap() : kept, priorities).engine).toBe('wasm');
    }
    expect(made.count).toBe(life === 'new' ? 2 : 1);
  });

  it.each([10, 100])('are shared by %i live heaps, which lose nothing by it', async (count) => {
    const made = countMemories();
    const QuickHeap = await freshClass();
    const own = (index) => priorities.map((priority) => priority + index);
    const heaps = Array.from({ length: count }, (_, index) => fill(new QuickHeap(), own(index)));
    expect(made.count).toBe(2);
    assert.deepEqual(ascending([...heaps[0]]), ascending(own(0)));
    const popped = heaps.map(() => []);
    for (let turn = 0; turn < 5000; turn++) heaps.forEach((heap, index) => popped[index].push(heap.pop()));
    popped.forEach((items, index) => assert.deepEqual(items, ascending(own(index))));
    expect(made.count).toBe(Math.min(count, 64));
    expect(heaps.filter((heap) => heap.engine === 'wasm')).toHaveLength(made.count);
    expect(fill(new QuickHeap(), numbers(80_000)).engine).toBe('wasm');
  });

  it('go to the heap that asks, from the one that has been idle longest', async () => {
    const QuickHeap = await freshClass();
    const [first, second] = [1, 2].map(() => fill(new QuickHeap(), priorities));
    hold(first, 500);
    const third = fill(new QuickHeap(), priorities);
    expect([first, second, third].map((heap) => heap.engine)).toEqual(['wasm', 'js', 'wasm']);
    // Falling priorities go to the front of the parked heap, until it must spill.
    const falling = Array.from({ length: 300 }, (_, i) => -1 - i);
    assert.deepEqual(drain(fill(second, falling)), ascending([...priorities, ...falling]));
  });

  it('leave a heap that found none to its small state, or to a later try', async () => {
    const QuickHeap = await freshClass();
    const heaps = Array.from({ length: 66 }, () => fill(new QuickHeap(), priorities));
    for (const heap of heaps) hold(heap, 100);
    const [shrinking, busy] = heaps.filter((heap) => heap.engine === 'js');
    while (shrinking.size > 200) shrinking.pop();
    const rest = shrinking.toSorted();
    fill(shrinking, Array(40).fill(9));
    expect(shrinking.layered).toBeUndefined();
    assert.deepEqual(drain(shrinking), [...rest, ...Array(40).fill(9)]);
    expect(hold(busy, 20_000).engine).toBe('wasm');
  });

  it('keep no item of a dropped heap, and are collected with the last heap', () => {
    const script = `
      import { QuickHeap } from '@pq/quick-heap';
      const used = () => (gc(), gc(), process.memoryUsage());
      const before = used();
      (() => {
        const heap = new QuickHeap();
        for (let i = 0; i < 5000; i++) heap.push(Array(1000).fill(i), i);
      })();
      const during = used();
      await new Promise((resolve) => setTimeout(resolve));
      const megabytes = (now, kind) => Math.round((now[kind] - before[kind]) / 2e6);
      console.log(megabytes(during, 'heapUsed'), megabytes(during, 'external'), megabytes(used(), 'external'));`;
    const args = ['--expose-gc', '--input-type=module', '--eval', script];
    expect(execFileSync(process.execPath, args, { encoding: 'utf8' }).replaceAll('-', '')).toBe('0 1 0\n');
  });
});

describe('JavaScript takes over', () => {
  const priorities = numbers(100_000);

  it.each([
    ['missing', undefined],
    ['forbidden', { Module: refuse }],
  ])('where WebAssembly is %s', async (_, stub) => {
    vi.stubGlobal('WebAssembly', stub);
    const QuickHeap = await freshClass();
    const heap = fill(new QuickHeap(), priorities);
    expect(heap.engine).toBe('js');
    assert.deepEqual(drain(heap), ascending(priorities));
    expect(() => new QuickHeap({ engine: 'wasm' })).toThrow(
      /engine is "wasm", which cannot run here.*"auto"/,
    );
  });

  it('in a process that has no WebAssembly at all', () => {
    const script = `
      import { QuickHeap } from '@pq/quick-heap';
      const heap = new QuickHeap();
      for (let i = 20000; i > 0; i--) heap.push(i, i);
      console.log(typeof WebAssembly, heap.engine, heap.pop());`;
    const args = ['--jitless', '--input-type=module', '--eval', script];
    expect(execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' })).toBe(
      'undefined js 1\n',
    );
  });

  it.each(['auto', 'wasm'])(
    'where an instance is refused to engine %j, and asks only at long intervals',
    async (engine) => {
      const Instance = vi.fn(refuse);
      vi.stubGlobal('WebAssembly', { Module: WebAssembly.Module, Memory: WebAssembly.Memory, Instance });
      const heap = fill(new (await freshClass())({ engine }), priorities);
      expect(heap.engine).toBe('js');
      expect(Instance.mock.calls.length).toBeLessThanOrEqual(2);
      assert.deepEqual(drain(heap), ascending(priorities));
    },
  );

  it('where memory cannot grow and no larger one is given, and loses nothing', async () => {
    const many = numbers(150_000);
    const heap = fill(new (await freshClass())(), many.slice(0, 100_000));
    const grow = vi.spyOn(WebAssembly.Memory.prototype, 'grow').mockImplementation(refuse);
    vi.stubGlobal('WebAssembly', { Memory: refuse });
    expect(fill(heap, many.slice(100_000)).engine).toBe('js');
    expect(grow).toHaveBeenCalledOnce();
    assert.deepEqual(drain(heap), ascending(many));
  });

  it('in the middle of a pop', async () => {
    const heap = fill(new (await freshClass())({ engine: 'wasm' }), priorities.slice(0, 5000));
    heap.push(2, 2);
    heap.layered.layers.reserve = () => false;
    vi.stubGlobal('WebAssembly', { Memory: refuse });
    assert.deepEqual(drain(heap), [...ascending(priorities.slice(0, 5000)), 2]);
    expect(heap.engine).toBe('js');
  });
});

it('engine "js" never touches WebAssembly', async () => {
  const Module = vi.fn(refuse);
  vi.stubGlobal('WebAssembly', { Module });
  fill(new (await freshClass())({ engine: 'js', capacity: 1e5 }), numbers(20_000));
  expect(Module).not.toHaveBeenCalled();
});
