// Compiled, never run: an inline codec needs no annotations, and one whose two halves disagree is refused.
import { type Codec, ExternalSequenceHeap as Queue } from '../src/node/index.js';

interface Job {
  id: number;
}

declare const codec: Codec<Job>;
const decoder = new TextDecoder();

[
  new Queue<Job>({ codec: { encode: (job) => JSON.stringify(job), decode: (text) => JSON.parse(text) } }),
  new Queue<Job>({
    codec: { encode: (job) => Uint8Array.of(job.id), decode: (bytes) => ({ id: bytes[0] }) },
  }),
  new Queue<Job>({
    codec: { encode: (job) => Buffer.from(`${job.id}`), decode: (bytes) => ({ id: +decoder.decode(bytes) }) },
  }),
  new Queue<Job>({ codec: { encode: JSON.stringify, decode: (text) => JSON.parse(text) } }),
  new Queue({ codec: { encode: (job: Job) => `${job.id}`, decode: (text) => ({ id: +text.slice(0) }) } }),
  new Queue({
    codec: { encode: (job: Job) => Uint8Array.of(job.id), decode: (bytes) => ({ id: bytes[0] }) },
  }),
  new Queue({ codec }),
] satisfies Queue<Job>[];

new Queue({ memoryLimit: 5000 }).pop() satisfies number | undefined;

new Queue<Job>({
  // @ts-expect-error: text goes in, and bytes are expected back.
  codec: { encode: (job) => `${job.id}`, decode: (bytes: Uint8Array) => ({ id: bytes[0] }) },
});
// @ts-expect-error: the parameter is not `any`.
new Queue<Job>({ codec: { encode: (job) => `${job.id}`, decode: (text) => text.job } });
