// `@pq/heaps/p-queue`: a `queueClass` for p-queue.
import { checkPriority } from '@pq/core';
import { KeyedHeap } from './array/keyed-heap.js';
import { PrimitiveMap } from './array/key-index.js';

/** What p-queue passes with a task. */
export interface HeapQueueOptions {
  /** The highest runs first. Default: 0. */
  readonly priority?: number | undefined;
  readonly id?: string | undefined;
  readonly signal?: { readonly aborted: boolean } | undefined;
}

interface Task<Run> {
  run: Run;
  id: string | undefined;
  signal: HeapQueueOptions['signal'];
  line: Line<Run>;
  /** Rises with each task that is added. */
  arrival: number;
  before: Task<Run> | undefined;
  after: Task<Run> | undefined;
}

/** The tasks of one priority, oldest first. It is never empty. */
interface Line<Run> {
  priority: number;
  first: Task<Run> | undefined;
  last: Task<Run> | undefined;
}

/**
 * A `queueClass` for p-queue, which runs the tasks in the same order as p-queue's own: the highest priority first, and
 * equal ones as they were added. It keeps a line for each priority, and a heap of the priorities in use.
 * With p of those, a call is O(log p), amortised. Finding a task by an id that k tasks share takes O(k) more.
 */
export class HeapQueue<Run = () => Promise<unknown>> {
  private count: number = 0;
  private arrivals: number = 0;
  private readonly priorities: KeyedHeap<number> = new KeyedHeap({ order: 'max' });
  private readonly lines: PrimitiveMap<Line<Run>> = new PrimitiveMap();
  /** Made when a task is first sought by its id, since most programs never do that. */
  private byId: PrimitiveMap<Set<Task<Run>>> | undefined;

  /** The number of waiting tasks. */
  get size(): number {
    return this.count;
  }

  /** Adds a task. */
  enqueue(run: Run, options?: HeapQueueOptions): void {
    const { priority = 0, id, signal } = options ?? {};
    checkPriority(priority);
    let line = this.lines.get(priority);
    if (line === undefined) {
      this.lines.add(priority, (line = { priority, first: undefined, last: undefined }));
      this.priorities.set(priority, priority);
    }
    const task: Task<Run> = {
      run,
      id,
      signal,
      line,
      arrival: this.arrivals++,
      before: line.last,
      after: undefined,
    };
    if (line.last === undefined) line.first = task;
    else line.last.after = task;
    line.last = task;
    this.count++;
    if (this.byId !== undefined) index(this.byId, task);
  }

  /** Removes and returns the task to run next. */
  dequeue(): Run | undefined {
    return this.count === 0
      ? undefined
      : this.unlink(this.lines.get(this.priorities.peek())?.first as Task<Run>);
  }

  /** The waiting tasks of this priority, oldest first. */
  filter({ priority }: HeapQueueOptions): Run[] {
    return Array.from(tasksOf(this.lines.get(priority)), ({ run }) => run);
  }

  /** Moves the next task with this id behind the others of that priority. If there is none, it is a `ReferenceError`. */
  setPriority(id: string, priority: number = 0): void {
    const task = this.find(id);
    if (task === undefined)
      throw new ReferenceError(`No promise function with the id "${id}" exists in the queue.`);
    checkPriority(priority);
    this.enqueue(this.unlink(task), { priority, id, signal: task.signal });
  }

  /** Removes the next task with this id, if there is one. Of several, one that was aborted goes first. */
  remove(id: string): void {
    const task = this.find(id, true) ?? this.find(id);
    if (task !== undefined) this.unlink(task);
  }

  private find(id: string, ifAborted: boolean = false): Task<Run> | undefined {
    if (this.byId === undefined) {
      this.byId = new PrimitiveMap();
      for (const priority of this.priorities)
        for (const task of tasksOf(this.lines.get(priority))) index(this.byId, task);
    }
    let next: Task<Run> | undefined;
    for (const task of this.byId.get(id) ?? []) {
      if (ifAborted && !task.signal?.aborted) continue;
      if (!next || (next.line.priority - task.line.priority || task.arrival - next.arrival) < 0) next = task;
    }
    return next;
  }

  private unlink(task: Task<Run>): Run {
    const { line, before, after, id } = task;
    if (before === undefined) line.first = after;
    else before.after = after;
    if (after === undefined) line.last = before;
    else after.before = before;
    if (line.first === undefined) {
      this.lines.remove(line.priority);
      this.priorities.delete(line.priority);
    }
    const namesakes = this.byId?.get(id);
    if (namesakes?.delete(task) && namesakes.size === 0) this.byId?.remove(id);
    this.count--;
    return task.run;
  }
}

function* tasksOf<Run>(line: Line<Run> | undefined): Generator<Task<Run>> {
  for (let task = line?.first; task !== undefined; task = task.after) yield task;
}

function index<Run>(byId: PrimitiveMap<Set<Task<Run>>>, task: Task<Run>): void {
  if (!byId.get(task.id)?.add(task)) byId.add(task.id, new Set([task]));
}
