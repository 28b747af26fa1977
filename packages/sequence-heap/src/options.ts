import { checkInteger, checkOptions, initialCapacity, queueOptions } from '@pq/core/internal';

export const MAX_MERGE_DEGREE = 1024;

const OPTIONS = /* @__PURE__ */ queueOptions({
  bufferSize: false,
  mergeDegree: false,
  deleteBufferSize: false,
});

export interface SequenceHeapOptions {
  /** Entries in the insertion heap, in each group buffer and in a page, from 1 to 2^20. Default: 2048. */
  bufferSize?: number | undefined;
  /** Sequences in a group, from 2 to 1024. Default: 64. */
  mergeDegree?: number | undefined;
  /** Entries in the deletion buffer, from 1 to `bufferSize`. Default: an eighth of `bufferSize`. */
  deleteBufferSize?: number | undefined;
  /** How many entries to make room for. The heap grows past it as needed. */
  capacity?: number | undefined;
}

/** The options, checked and complete. The paper calls the first three m, k and m′. */
export type Shape = Readonly<Record<keyof SequenceHeapOptions, number>>;

export function shapeOf(options: SequenceHeapOptions): Shape {
  const { bufferSize = 2048, mergeDegree = 64, deleteBufferSize, capacity } = checkOptions(options, OPTIONS);
  return {
    bufferSize: checkInteger('bufferSize', bufferSize, 1, 2 ** 20),
    mergeDegree: checkInteger('mergeDegree', mergeDegree, 2, MAX_MERGE_DEGREE),
    deleteBufferSize: checkInteger(
      'deleteBufferSize',
      deleteBufferSize ?? (bufferSize + 7) >> 3,
      1,
      bufferSize,
    ),
    capacity: initialCapacity(capacity),
  };
}
