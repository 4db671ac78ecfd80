import { hashInteger } from "../values/hash.js";

/** Up to this many values, a `Map` is quicker than setting up a table. */
const MOST_WITHOUT_TABLE = 200;

/** A count for each value, with the equality of a `Map`. A value that it has not met has 0. */
export class Counter<T> {
  private readonly counts = new Map<T, number>();
  /** Takes over the 32-bit integers, such as ids, for which it is several times as fast as a `Map`. */
  private table: IntegerTable | undefined = undefined;

  get(value: T): number {
    if (this.table && isInt32(value)) return this.table.get(value);
    return this.counts.get(value) ?? 0;
  }

  /** Adds `amount` to the count of `value`, and returns the count before. */
  add(value: T, amount: number): number {
    const { counts, table } = this;
    if (table && isInt32(value)) return table.add(value, amount);
    const before = counts.get(value) ?? 0;
    counts.set(value, before + amount);
    if (!table && counts.size > MOST_WITHOUT_TABLE) {
      this.table = new IntegerTable();
      for (const [known, count] of counts) if (isInt32(known)) this.table.add(known, count);
    }
    return before;
  }
}

function isInt32(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value;
}

/** A hash table with linear probing. A slot is a key, then `2 * count + 1`, or 0 while it is free. */
class IntegerTable {
  /** A `Float64Array` only once a count has outgrown 32 bits. */
  private slots: Int32Array | Float64Array = new Int32Array(2048);
  private size = 0;

  get(key: number): number {
    return Math.floor(this.slots[this.slotOf(key) + 1]! / 2);
  }

  add(key: number, amount: number): number {
    const slot = this.slotOf(key);
    const stored = this.slots[slot + 1]!;
    const updated = (stored || 1) + 2 * amount;
    if (!isInt32(updated) && this.slots instanceof Int32Array)
      this.slots = new Float64Array(this.slots);
    const { slots } = this;
    slots[slot] = key;
    slots[slot + 1] = updated;
    if (stored === 0 && 4 * ++this.size > slots.length) this.grow();
    return Math.floor(stored / 2);
  }

  /** The slot that has `key`, or else the free one where it belongs. */
  private slotOf(key: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = hashInteger(key) & mask;
    while (slots[slot + 1] !== 0 && slots[slot] !== key) slot = (slot + 2) & mask;
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    const Slots = old instanceof Int32Array ? Int32Array : Float64Array;
    const slots = (this.slots = new Slots(old.length * (old.length < 2 ** 20 ? 4 : 2)));
    for (let at = 0; at < old.length; at += 2) {
      if (old[at + 1] === 0) continue;
      const slot = this.slotOf(old[at]!);
      slots[slot] = old[at]!;
      slots[slot + 1] = old[at + 1]!;
    }
  }
}
