import { compareRanks, toKey, type Direction } from "../values/order.js";
import { Heap } from "./heap.js";

/** Keeps the first of the items whose keys rank best. */
export class Extreme<T> {
  item: T | undefined = undefined;
  private key: unknown = undefined;
  private isEmpty = true;

  constructor(private readonly direction: Direction) {}

  offer(item: T, value: unknown): void {
    const key = toKey(value);
    if (!this.isEmpty && compareRanks(key, this.key, this.direction) >= 0) return;
    this.item = item;
    this.key = key;
    this.isEmpty = false;
  }
}

interface Candidate<T> {
  item: T;
  key: unknown;
  position: number;
}

/** Keeps the `count` best items on a heap, with the worst of them on top for a newcomer to beat. */
export class Shortlist<T> {
  private readonly heap = new Heap<Candidate<T>>((a, b) => this.bestFirst(b, a));
  private offered = 0;

  constructor(
    private readonly direction: Direction,
    private readonly count: number,
  ) {}

  /** `count` must not be 0. */
  offer(item: T, value: unknown): void {
    const { heap } = this;
    const key = toKey(value);
    const position = this.offered++;
    if (heap.size < this.count) heap.push({ item, key, position });
    else if (compareRanks(key, heap.top.key, this.direction) < 0)
      heap.replaceTop({ item, key, position });
  }

  /** The best first, and equals in the order in which they were offered. */
  toArray(): T[] {
    const candidates = this.heap.toArray().sort((a, b) => this.bestFirst(a, b));
    return candidates.map(({ item }) => item);
  }

  private bestFirst(a: Candidate<T>, b: Candidate<T>): number {
    return compareRanks(a.key, b.key, this.direction) || a.position - b.position;
  }
}
