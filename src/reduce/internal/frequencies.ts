import { replaceValues } from "../../core/containers/keyed.js";

/** A key's count is boxed from here on. Raising it then takes one look-up, and not two. */
const BOXED_FROM = 8;

/** Counts keys in a map, which may be one by value. */
export class Frequencies<K> {
  private hasBoxes = false;

  constructor(private readonly counts: Map<K, number | { count: number }>) {}

  add(key: K): void {
    const count = this.counts.get(key) ?? 0;
    if (typeof count !== "number") {
      count.count++;
    } else if (count < BOXED_FROM) {
      this.counts.set(key, count + 1);
    } else {
      this.counts.set(key, { count: count + 1 });
      this.hasBoxes = true;
    }
  }

  toMap(): Map<K, number> {
    const { counts } = this;
    if (!this.hasBoxes) return counts as Map<K, number>;
    return replaceValues(counts, (count) => (typeof count === "number" ? count : count.count));
  }
}
