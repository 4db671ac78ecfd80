import { compareRanks, toKey, type Direction } from "../values/order.js";
import { Heap } from "./heap.js";

/** Keeps the first of the items whose keys rank best. */
export class Extreme<T> {
  item: T | undefined = undefined;
  private key: unknown = undefined;
  private isEmpty = true;
  private bar = NaN;

  constructor(private readonly direction: Direction) {}

  offer(item: T, value: unknown): void {
    if (isOutranked(value, this.bar, this.direction)) return;
    const key = toKey(value);
    if (!this.isEmpty && compareRanks(key, this.key, this.direction) >= 0) return;
    this.item = item;
    this.key = key;
    this.bar = barOf(key);
    this.isEmpty = false;
  }

  /** Offers each item as its own key, and gives the best. */
  bestOf(items: ArrayLike<T>): T | undefined {
    const { direction } = this;
    for (let at = 0, bar = NaN; at < items.length; at++) {
      const item = items[at] as T;
      if (typeof item === "number" && item * direction >= bar) continue;
      this.offer(item, item);
      bar = this.bar * direction;
    }
    return this.item;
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
  private bar = NaN;

  constructor(
    private readonly direction: Direction,
    private readonly count: number,
  ) {}

  /** `count` must not be 0. */
  offer(item: T, value: unknown): void {
    if (isOutranked(value, this.bar, this.direction)) return;
    const { heap } = this;
    const key = toKey(value);
    const position = this.offered++;
    if (heap.size < this.count) heap.push({ item, key, position });
    else if (compareRanks(key, heap.top.key, this.direction) < 0)
      heap.replaceTop({ item, key, position });
    if (heap.size === this.count) this.bar = barOf(heap.top.key);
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

/** The number that a newcomer has to beat, if the key is one. */
function barOf(key: unknown): number {
  return typeof key === "number" ? key : NaN;
}

/** Most keys are numbers that do not beat the bar, which this tells without the whole order. */
function isOutranked(value: unknown, bar: number, direction: Direction): boolean {
  return typeof value === "number" && (direction > 0 ? value >= bar : value <= bar);
}
