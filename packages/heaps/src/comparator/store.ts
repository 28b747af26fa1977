/**
 * What holds a heap's items in order. `Heap` documents the calls. One that throws adds and removes nothing.
 * `push`, `pop` and `replace` see to `inCall` themselves, which is faster; `Heap` does it for the others.
 */
export interface Store<T> {
  readonly size: number;
  /** Whether a call is under way that may run the user's functions. */
  inCall: boolean;
  push(item: T): void;
  pop(): T | undefined;
  peek(): T | undefined;
  /** Pops, then pushes. With `ifLater`, an item that is not behind the first comes straight back. */
  replace(item: T, ifLater: boolean): T;
  pushAll(items: T[]): void;
  remove(item: T): boolean;
  removeWhere(test: (item: T) => unknown): void;
  rebuild(): void;
  toArray(): T[];
  clear(): void;
  copy(): Store<T>;
}
