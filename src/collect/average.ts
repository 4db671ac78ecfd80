import { checkedReal } from "../core/arguments/checks.js";
import { defineCollector, type Collector } from "../core/engine/collector.js";
import { Mean } from "../core/values/mean.js";
import type { Numeric, Real } from "../core/values/numbers.js";
import { selectingIfAsked } from "./internal/selector.js";

/**
 * Compute the average of the items, like `reduce.toAverage`. With `selector`, it works like
 * `reduce.toAverageBy`. The result is `undefined` if there are no items.
 *
 * @example
 * ```ts
 * collect.run([1, 2], collect.average()); // => 1.5
 * collect.run(["a", "bcd"], collect.average((word) => word.length)); // => 2
 * ```
 */
export function average<T>(selector: (item: T) => Real): Collector<T, number | undefined>;
export function average(): Collector<Numeric, number | undefined>;
export function average(...args: unknown[]): Collector<unknown, number | undefined> {
  const numberOf = selectingIfAsked("collect.average", args, checkedReal);
  return defineCollector(() => {
    const mean = new Mean();
    return {
      accept: (item) => mean.push(numberOf ? numberOf(item) : item),
      result: () => mean.value,
    };
  });
}
