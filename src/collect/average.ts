import { checkedReal } from "../core/arguments/checks.js";
import { defineCollector, type Collector } from "../core/engine/collector.js";
import { Mean } from "../core/values/mean.js";
import type { Numeric, Real } from "../core/values/numbers.js";
import { selectingIfAsked } from "./internal/selector.js";

/**
 * Take the mean of the items, as `reduce.toAverage` does, or of what `selector` returns, as
 * `reduce.toAverageBy` does. No items give `undefined`.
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
