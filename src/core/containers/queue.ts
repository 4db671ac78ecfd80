import { preallocate } from "./preallocate.js";

/** First in, first out, on a ring that grows only as far as the items need. */
export class Queue<T> {
  size = 0;
  /** The length is a power of two, so that a mask wraps an index around. */
  private slots = new Array<T | undefined>(4);
  private head = 0;

  push(item: T): void {
    if (this.size === this.slots.length) this.grow();
    this.slots[this.slotOf(this.size++)] = item;
  }

  /** Removes the oldest item. The queue must not be empty. */
  take(): T {
    const item = this.at(0);
    this.slots[this.head] = undefined;
    this.head = this.slotOf(1);
    this.size--;
    return item;
  }

  /** The item `index` places behind the oldest. `index` must be below `size`. */
  at(index: number): T {
    return this.slots[this.slotOf(index)] as T;
  }

  toArray(): T[] {
    return this.copyInto(new Array<T>(this.size));
  }

  private slotOf(index: number): number {
    return (this.head + index) & (this.slots.length - 1);
  }

  private grow(): void {
    this.slots = this.copyInto(preallocate<T>(2 * this.size));
    this.head = 0;
  }

  private copyInto(items: T[]): T[] {
    for (let index = 0; index < this.size; index++) items[index] = this.at(index);
    return items;
  }
}
