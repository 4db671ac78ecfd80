import type { Collector } from "../core/engine/collector.js";
import { LEAST, type OrderKey } from "../core/values/order.js";
import { extremum } from "./internal/ranking.js";

/**
 * Keep the least item, by the rules of `reduce.toMin`. No items give `undefined`.
 *
 * @example
 * ```ts
 * collect.run(["bb", "a", "cc"], collect.min((word) => word.length)); // => "a"
 * ```
 */
export function min<T>(compareBy?: (item: T) => OrderKey): Collector<T, T | undefined> {
  return extremum("collect.min", LEAST, compareBy);
}
