import type { Collector } from "../core/engine/collector.js";
import { LEAST, type OrderKey } from "../core/values/order.js";
import { extremum } from "./internal/ranking.js";

/**
 * Keep the smallest item, like `reduce.toMin`. The result is `undefined` if there are no items.
 *
 * @example
 * ```ts
 * collect.run(["bb", "a", "cc"], collect.min((word) => word.length)); // => "a"
 * ```
 */
export function min<T>(compareBy?: (item: T) => OrderKey): Collector<T, T | undefined> {
  return extremum("collect.min", LEAST, compareBy);
}
