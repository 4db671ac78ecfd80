import {
  coerceNumericString,
  compareKeys,
  isNumberKey,
  LEAST,
  toKey,
  type Direction,
} from "../values/order.js";
import { Heap } from "./heap.js";

// Whether "10" is a number or text shows only once a real number has come, which may be last. Until
// then, these keep the best items both ways.

const NO_KEY = Symbol();

/** Keeps the first of the items whose keys rank best. */
export class Extremum<T> {
  private best: T | undefined = undefined;
  private key: unknown = NO_KEY;
  /** The best item if all text is text. Kept only while no number has come. */
  private asText: { item: T; key: unknown } | undefined = undefined;
  private hasNumber = false;

  constructor(private readonly direction: Direction) {}

  get item(): T | undefined {
    return this.asText ? this.asText.item : this.best;
  }

  offer(item: T, value: unknown): void {
    const { key } = this;
    // Numbers among numbers need none of the general order.
    if (typeof value === "number" && typeof key === "number" && this.hasNumber) {
      if (this.direction === LEAST ? value >= key : value <= key) return;
      if (Number.isNaN(key)) return;
    } else if (key !== NO_KEY || typeof value !== "number") {
      return this.offerKey(item, toKey(value));
    }
    this.best = item;
    this.key = value;
    this.hasNumber = true;
  }

  // These two offer each item of a list. For speed, they skip numbers that cannot beat the best so far.
  // In one loop for both, V8 would box every key that is a fraction. `Number` keeps `best` unboxed.

  bestOf(items: ArrayLike<T>): T | undefined {
    const skipWorse = this.direction === LEAST ? skipAtLeast : skipAtMost;
    for (let at = 0; (at = skipWorse(items, at, this.bestNumber)) < items.length; at++) {
      const item = items[at] as T;
      this.offer(item, item);
    }
    return this.item;
  }

  bestByKey(items: ArrayLike<T>, keyOf: (item: T) => unknown): T | undefined {
    const isLeast = this.direction === LEAST;
    let best = NaN;
    for (let at = 0; at < items.length; at++) {
      const item = items[at] as T;
      const key = keyOf(item);
      if (typeof key === "number" && (isLeast ? key >= best : key <= best)) continue;
      this.offer(item, key);
      best = Number(this.bestNumber);
    }
    return this.item;
  }

  /** The best key if it is a number, or else `NaN`, which skips nothing. */
  private get bestNumber(): number {
    return this.hasNumber && typeof this.key === "number" ? this.key : NaN;
  }

  private offerKey(item: T, key: unknown): void {
    const { direction } = this;
    const numeric = coerceNumericString(key);
    this.hasNumber ||= isNumberKey(key);
    if (this.hasNumber) {
      this.asText = undefined;
    } else if (this.asText || !Object.is(numeric, key)) {
      this.asText ??= { item: this.best as T, key: this.key };
      if (beats(key, this.asText.key, direction)) this.asText = { item, key };
    }
    if (beats(numeric, this.key, direction)) {
      this.best = item;
      this.key = numeric;
    }
  }
}

// The next index whose item may beat `best`. In a loop of its own, V8 reads doubles without boxing.

function skipAtLeast(items: ArrayLike<unknown>, at: number, best: number): number {
  for (let item; at < items.length && typeof (item = items[at]) === "number" && item >= best;) at++;
  return at;
}

function skipAtMost(items: ArrayLike<unknown>, at: number, best: number): number {
  for (let item; at < items.length && typeof (item = items[at]) === "number" && item <= best;) at++;
  return at;
}

interface Candidate<T> {
  readonly item: T;
  readonly key: unknown;
  readonly position: number;
}

/** Keeps the `count` best items on a heap, with the worst of them on top for a new one to beat. */
export class TopK<T> {
  private readonly heap = this.newHeap();
  /** The best items if all text is text. Kept only while no number has come. */
  private asText: Heap<Candidate<T>> | undefined = undefined;
  private hasNumber = false;
  private offered = 0;
  /** The worst kept key times `direction`, to turn worse numbers away at once, or else `NaN`. */
  private threshold = NaN;

  constructor(
    private readonly direction: Direction,
    private readonly count: number,
  ) {}

  /** `count` must not be 0. */
  offer(item: T, value: unknown): void {
    if (typeof value === "number" && value * this.direction >= this.threshold) return;
    const { heap } = this;
    const key = toKey(value);
    const numeric = coerceNumericString(key);
    const position = this.offered++;
    this.hasNumber ||= isNumberKey(key);
    if (this.hasNumber) {
      this.asText = undefined;
    } else if (this.asText || !Object.is(numeric, key)) {
      this.add((this.asText ??= this.newHeap(heap.toArray())), { item, key, position });
    }
    this.add(heap, { item, key: numeric, position });
    const worst = heap.size === this.count && this.hasNumber ? heap.top.key : undefined;
    this.threshold = typeof worst === "number" ? worst * this.direction : NaN;
  }

  /** The best first, and equals in the order in which they were offered. */
  toArray(): T[] {
    const candidates = (this.asText ?? this.heap).toArray().sort((a, b) => this.bestFirst(a, b));
    return candidates.map(({ item }) => item);
  }

  private add(heap: Heap<Candidate<T>>, candidate: Candidate<T>): void {
    if (heap.size < this.count) heap.push(candidate);
    else if (this.bestFirst(candidate, heap.top) < 0) heap.replaceTop(candidate);
  }

  private newHeap(candidates: Candidate<T>[] = []): Heap<Candidate<T>> {
    const heap = new Heap<Candidate<T>>((a, b) => this.bestFirst(b, a));
    for (const candidate of candidates) heap.push(candidate);
    return heap;
  }

  private bestFirst(a: Candidate<T>, b: Candidate<T>): number {
    return compareRanks(a.key, b.key, this.direction) || a.position - b.position;
  }
}

function beats(key: unknown, best: unknown, direction: Direction): boolean {
  return best === NO_KEY || compareRanks(key, best, direction) < 0;
}

/** `NaN` wins a minimum and a maximum alike, so that it does not go unseen. */
function compareRanks(a: unknown, b: unknown, direction: Direction): number {
  if (Number.isNaN(a) || Number.isNaN(b)) return Number(Number.isNaN(b)) - Number(Number.isNaN(a));
  return compareKeys(a, b, direction);
}
