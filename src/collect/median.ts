import { checkedNumber } from "../core/arguments/checks.js";
import { defineCollector, type Collector } from "../core/engine/collector.js";
import { Distribution } from "../core/values/distribution.js";
import { selecting } from "./internal/selector.js";

/**
 * Compute the median of the items, like `reduce.toMedian`. With `selector`, it uses
 * `selector(item)` instead. Holds all the numbers.
 *
 * @example
 * ```ts
 * collect.run(["a", "bc", "defg"], collect.median((word) => word.length)); // => 2
 * ```
 */
export function median<T>(selector: (item: T) => number): Collector<T, number | undefined>;
export function median(selector?: undefined): Collector<number, number | undefined>;
export function median<T>(selector?: (item: T) => number): Collector<T, number | undefined> {
  const numberOf = selecting("collect.median", selector, checkedNumber);
  return defineCollector(() => {
    const distribution = new Distribution();
    return {
      accept: (item) => distribution.push(numberOf(item)),
      result: () => distribution.quantile(0.5),
    };
  });
}
