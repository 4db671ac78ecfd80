import type { Comparator } from "../values/order.js";

/** A binary heap whose top is the item that `compare` puts first. */
export class Heap<T> {
  private readonly items: T[] = [];

  constructor(private readonly compare: Comparator<T>) {}

  get size(): number {
    return this.items.length;
  }

  /** The heap must not be empty. */
  get top(): T {
    return this.at(0);
  }

  push(item: T): void {
    let index = this.size;
    while (index > 0) {
      const parent = (index - 1) >> 1;
      if (this.compare(item, this.at(parent)) >= 0) break;
      this.items[index] = this.at(parent);
      index = parent;
    }
    this.items[index] = item;
  }

  /** Removes the top. The heap must not be empty. */
  pop(): T {
    const { top } = this;
    const last = this.items.pop() as T;
    if (this.size > 0) this.replaceTop(last);
    return top;
  }

  /** A `pop` and a `push` for the price of one. */
  replaceTop(item: T): void {
    let index = 0;
    for (let child = 1; child < this.size; child = 2 * index + 1) {
      if (child + 1 < this.size && this.compare(this.at(child + 1), this.at(child)) < 0) child++;
      if (this.compare(this.at(child), item) >= 0) break;
      this.items[index] = this.at(child);
      index = child;
    }
    this.items[index] = item;
  }

  /** The items in no particular order. */
  toArray(): T[] {
    return [...this.items];
  }

  private at(index: number): T {
    return this.items[index] as T;
  }
}
