import {
  coerceNumericString,
  compareKeys,
  isNumberKey,
  toKey,
  type Comparator,
} from "../values/order.js";
import { Heap } from "./heap.js";

interface Entry<T> {
  readonly item: T;
  readonly key: unknown;
  /** Settles a tie: the lower one goes first. */
  readonly rank: number;
}

/** Gives out the item of the lowest priority first: by `comparator`, or else in the default order. */
export class PriorityQueue<T> {
  private heap: Heap<Entry<T>>;
  private hasNumber = false;

  constructor(private readonly comparator?: Comparator<unknown>) {
    this.heap = this.newHeap();
  }

  get size(): number {
    return this.heap.size;
  }

  /** The queue must not be empty. */
  get top(): Entry<T> {
    return this.heap.top;
  }

  push(item: T, priority: unknown, rank: number): void {
    // This comes first, as it may replace the heap.
    const key = this.comparator ? priority : this.keyOf(priority);
    this.heap.push({ item, key, rank });
  }

  /** Removes the top. The queue must not be empty. */
  pop(): T {
    return this.heap.pop().item;
  }

  private keyOf(priority: unknown): unknown {
    const key = toKey(priority);
    if (!this.hasNumber && isNumberKey(key)) this.switchToNumbers();
    return this.hasNumber ? coerceNumericString(key) : key;
  }

  /** From the first number on, text that spells one counts as that, in the waiting entries too. */
  private switchToNumbers(): void {
    this.hasNumber = true;
    const entries = this.heap.toArray();
    this.heap = this.newHeap();
    for (const entry of entries) this.heap.push({ ...entry, key: coerceNumericString(entry.key) });
  }

  private newHeap(): Heap<Entry<T>> {
    const order = this.comparator ?? compareKeys;
    return new Heap((a, b) => order(a.key, b.key) || a.rank - b.rank);
  }
}
