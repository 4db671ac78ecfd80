import { Calculation } from "../core/values/calculation.js";
import { add, type NumberOf, type Numeric } from "../core/values/numbers.js";
import { defineCollector, type Collector } from "./internal/collector.js";

/**
 * Add the items up, as `reduce.toSum` does: bigints exactly, and no items to the number 0.
 *
 * @example
 * ```ts
 * collect.run([1, 2, 3], collect.sum()); // => 6
 * collect.run([1n, 2n], collect.sum()); // => 3n
 * ```
 */
export function sum<N extends Numeric = number>(): Collector<N, NumberOf<N>> {
  return defineCollector(() => {
    const total = new Calculation(add, 0);
    return { accept: (item) => total.push(item), result: () => total.value as NumberOf<N> };
  });
}
