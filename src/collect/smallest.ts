import type { Collector } from "../core/engine/collector.js";
import { LEAST, type OrderKey } from "../core/values/order.js";
import { topK } from "./internal/ranking.js";

/**
 * Keep the `count` smallest items, smallest first, like `reduce.toSmallest`. Holds `count` items.
 *
 * @example
 * ```ts
 * collect.run([2, 5, 1, 4], collect.smallest(2)); // => [1, 2]
 * ```
 */
export function smallest<T>(count: number, compareBy?: (item: T) => OrderKey): Collector<T, T[]> {
  return topK("collect.smallest", LEAST, count, compareBy);
}
