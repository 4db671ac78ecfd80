import { Mean } from "../core/values/mean.js";
import type { Numeric } from "../core/values/numbers.js";
import { defineCollector, type Collector } from "./internal/collector.js";

/**
 * Take the mean of the items, as `reduce.toAverage` does. No items give `undefined`.
 *
 * @example
 * ```ts
 * collect.run([1, 2], collect.average()); // => 1.5
 * ```
 */
export function average(): Collector<Numeric, number | undefined> {
  return defineCollector(() => {
    const mean = new Mean();
    return { accept: (item) => mean.push(item), result: () => mean.value };
  });
}
