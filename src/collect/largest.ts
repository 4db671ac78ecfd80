import type { Collector } from "../core/engine/collector.js";
import { GREATEST, type OrderKey } from "../core/values/order.js";
import { topK } from "./internal/ranking.js";

/**
 * Keep the `count` largest items, largest first, like `reduce.toLargest`. Holds `count` items.
 *
 * @example
 * ```ts
 * collect.run([2, 5, 1, 4], collect.largest(2)); // => [5, 4]
 * ```
 */
export function largest<T>(count: number, compareBy?: (item: T) => OrderKey): Collector<T, T[]> {
  return topK("collect.largest", GREATEST, count, compareBy);
}
