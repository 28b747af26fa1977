import type { PriorityQueue, QueueHints, QueueSpec } from '@pq/core';
import { BinaryHeap } from './binary-heap.js';
import { BottomUpDaryHeap } from './bottom-up-dary-heap.js';
import { DaryHeap } from './dary-heap.js';
import { IndexedHeap } from './indexed-heap.js';
import { MinMaxHeap } from './min-max-heap.js';

const costs = { push: 'O(log n) worst', pop: 'O(log n) worst' } as const;

export const arraySpecs: QueueSpec[] = [
  {
    name: 'binary-heap',
    summary: 'binary tree in an array',
    bestFor: 'study: the textbook heap',
    usage: 'new BinaryHeap()',
    costs,
    create: <T>(hints?: QueueHints): PriorityQueue<T> => new BinaryHeap(hints),
  },
  {
    name: 'bottom-up-heap',
    summary: 'binary heap that sinks to a leaf, then rises',
    bestFor: 'study: a binary heap with half the comparisons',
    usage: 'new BinaryHeap({ bottomUp: true })',
    costs,
    create: <T>(hints?: QueueHints): PriorityQueue<T> => new BinaryHeap({ ...hints, bottomUp: true }),
  },
  {
    name: 'dary-heap',
    summary: '4-ary tree in an array',
    bestFor: 'a fast queue with no slow pop',
    usage: 'new DaryHeap()',
    costs,
    create: <T>(hints?: QueueHints): PriorityQueue<T> => new DaryHeap(hints),
  },
  {
    name: 'bottom-up-dary-heap',
    summary: '4-ary heap that sinks to a leaf, then rises',
    bestFor: "study: Sanders' rival to the sequence heap",
    usage: 'new BottomUpDaryHeap()',
    costs,
    create: <T>(hints?: QueueHints): PriorityQueue<T> => new BottomUpDaryHeap(hints),
  },
  {
    name: 'indexed-heap',
    summary: '4-ary heap that tracks each entry',
    bestFor: 'changing priorities and removing entries',
    usage: 'new IndexedHeap()',
    costs: { ...costs, update: 'O(log n) worst' },
    traits: { addressable: true, ownsHandles: true },
    create: <T>(hints?: QueueHints): PriorityQueue<T> => new IndexedHeap(hints),
  },
  {
    name: 'stable-heap',
    summary: 'indexed heap that breaks ties by arrival',
    bestFor: 'first-in-first-out ties',
    usage: 'new IndexedHeap({ stable: true })',
    costs: { ...costs, update: 'O(log n) worst' },
    traits: { addressable: true, ownsHandles: true, stable: true },
    create: <T>(hints?: QueueHints): PriorityQueue<T> => new IndexedHeap({ ...hints, stable: true }),
  },
  {
    name: 'min-max-heap',
    summary: 'array heap with alternating min and max levels',
    bestFor: 'taking from both ends, or keeping the best k',
    usage: 'new MinMaxHeap()',
    costs,
    create: <T>(hints?: QueueHints): PriorityQueue<T> => new MinMaxHeap(hints),
  },
];
