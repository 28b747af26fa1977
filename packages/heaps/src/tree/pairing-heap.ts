import type { MeldableQueue } from '@pq/core';
import { type AddressableNode, AddressableTree } from './addressable-tree.js';
import { reachable } from './tree-queue.js';

interface Node<T> extends AddressableNode<T> {
  /** The child that was linked last. */
  child: Node<T> | null;
  next: Node<T> | null;
  /** The sibling before, or the parent of a first child. */
  previous: Node<T> | null;
}

/**
 * A heap-ordered tree of any shape, which a pop rebuilds by linking the root's children in pairs, and then
 * the pairs from last to first (Fredman, Sedgewick, Sleator and Tarjan, 1986).
 *
 * Invariant: node.priority <= child.priority.
 * Push and meld are O(1), worst case. Pop, update and remove are O(log n), amortised.
 * Choose it when you need both melding and handles.
 */
export class PairingHeap<T> extends AddressableTree<T, Node<T>> implements MeldableQueue<T> {
  /**
   * Moves every entry of `other` here, with its handle. O(1), worst case. Melding with itself or another class, or past
   * the size limit, throws and changes neither.
   */
  meld(other: this): void {
    this.checkMeld(other, PairingHeap);
    this.top = merge(this.top, this.takeOver(other));
  }

  protected newNode(item: T, priority: number): Node<T> {
    return { item, priority, owner: this.owner, child: null, next: null, previous: null };
  }

  protected insert(node: Node<T>): void {
    this.top = merge(this.top, node);
  }

  protected extract(node: Node<T>): void {
    cut(node);
    const rest = linkInPairs(node.child);
    this.top = node === this.top ? rest : merge(this.top, rest);
  }

  /** The node's subtree is still in order, so it moves to the root whole. */
  protected override lower(node: Node<T>, priority: number): void {
    node.priority = priority;
    if (node === this.top) return;
    cut(node);
    this.insert(node);
  }

  protected isolate(node: Node<T>): void {
    node.child = node.next = node.previous = null;
  }

  protected nodes(): Node<T>[] {
    return reachable([this.top], 'child', 'next');
  }
}

function merge<T>(a: Node<T> | null, b: Node<T> | null): Node<T> | null {
  return a === null || b === null ? (a ?? b) : link(a, b);
}

/** Makes the larger of two roots the first child of the smaller, which it returns. */
function link<T>(a: Node<T>, b: Node<T>): Node<T> {
  const parent = b.priority < a.priority ? b : a;
  const child = parent === a ? b : a;
  child.next = parent.child;
  if (child.next !== null) child.next.previous = child;
  child.previous = parent;
  parent.child = child;
  return parent;
}

/** Makes a node the root of its own subtree. */
function cut<T>(node: Node<T>): void {
  const { previous, next } = node;
  if (previous === null) return;
  if (previous.child === node) previous.child = next;
  else previous.next = next;
  if (next !== null) next.previous = previous;
  node.next = node.previous = null;
}

/** Makes one tree of a list of siblings, in two passes. */
function linkInPairs<T>(first: Node<T> | null): Node<T> | null {
  let pairs: Node<T> | null = null;
  while (first !== null) {
    const second: Node<T> | null = first.next;
    const rest: Node<T> | null = second === null ? null : second.next;
    const pair: Node<T> = second === null ? first : link(first, second);
    pair.next = pairs;
    pairs = pair;
    first = rest;
  }
  if (pairs === null) return null;

  let root = pairs;
  for (let pair = root.next; pair !== null;) {
    const rest: Node<T> | null = pair.next;
    root = link(pair, root);
    pair = rest;
  }
  root.next = root.previous = null;
  return root;
}
