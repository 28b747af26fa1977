import { afterEach, expect, it, vi } from 'vitest';
import { compile, createMemory, extend, instantiate, MemoryPlan } from '../src/wasm.js';

const emptyModule = () => [0, 97, 115, 109, 1, 0, 0, 0];
afterEach(() => vi.unstubAllGlobals());

it('compiles a binary once, and keeps the cause of a refusal', () => {
  const binary = emptyModule();
  expect(compile(binary).module).toBeInstanceOf(WebAssembly.Module);
  expect(compile(binary).module).toBe(compile(binary).module);
  expect(instantiate(binary, createMemory(1))).toEqual({});
  expect(compile([1, 2, 3]).failure).toBeInstanceOf(WebAssembly.CompileError);
  expect(instantiate([1, 2, 3], createMemory(1))).toBeUndefined();
});

it('gives nothing where WebAssembly is missing', () => {
  const memory = createMemory(1);
  vi.stubGlobal('WebAssembly', undefined);
  expect(createMemory(1)).toBeUndefined();
  expect(instantiate(emptyModule(), memory)).toBeUndefined();
});

it('extends a memory by whole pages, up to 4 GiB', () => {
  const memory = createMemory(2 ** 16 + 1, true);
  expect(extend(memory, 1)).toBe(2 * 2 ** 16);
  expect(extend(memory, 2 ** 32)).toBeUndefined();
  expect(memory.buffer).toBeInstanceOf(SharedArrayBuffer);
  expect(memory.buffer.byteLength).toBe(3 * 2 ** 16);
});

it('starts each array on a cache line of its own', () => {
  const plan = new MemoryPlan();
  expect([1, 64, 65].map((bytes) => plan.place(bytes))).toEqual([0, 64, 128]);
  expect(plan.bytes).toBe(256);
});
