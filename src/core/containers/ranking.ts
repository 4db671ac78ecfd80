import type { Comparable } from "../values/order.js";
import { Heap } from "./heap.js";

/** Which end of the order ranks first. */
export type Direction = typeof LEAST | typeof GREATEST;
export const LEAST = 1;
export const GREATEST = -1;

/** Keeps the first of the items whose keys rank best. */
export class Extreme<T> {
  item: T | undefined = undefined;
  private key: unknown = undefined;
  private isEmpty = true;

  constructor(private readonly direction: Direction) {}

  offer(item: T, key: unknown): void {
    if (!this.isEmpty && compareRanks(this.direction, key, this.key) >= 0) return;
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
  offer(item: T, key: unknown): void {
    const { heap } = this;
    const position = this.offered++;
    if (heap.size < this.count) heap.push({ item, key, position });
    else if (compareRanks(this.direction, key, heap.top.key) < 0)
      heap.replaceTop({ item, key, position });
  }

  /** The best first, and equals in the order in which they were offered. */
  toArray(): T[] {
    const candidates = this.heap.toArray().sort((a, b) => this.bestFirst(a, b));
    return candidates.map(({ item }) => item);
  }

  private bestFirst(a: Candidate<T>, b: Candidate<T>): number {
    return compareRanks(this.direction, a.key, b.key) || a.position - b.position;
  }
}

/** Negative if key `a` ranks before key `b`. */
function compareRanks(direction: Direction, a: unknown, b: unknown): number {
  if ((a as Comparable) < (b as Comparable)) return -direction;
  if ((a as Comparable) > (b as Comparable)) return direction;
  return tierOf(a as Comparable) - tierOf(b as Comparable);
}

/** Places the keys that `<` cannot: `NaN` and invalid dates before all others, `undefined` after. */
function tierOf(key: Comparable | undefined): number {
  if (key === undefined) return 1;
  return key <= key ? 0 : -1;
}
