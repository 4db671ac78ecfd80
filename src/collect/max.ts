import type { Collector } from "../core/engine/collector.js";
import { GREATEST, type OrderKey } from "../core/values/order.js";
import { extremum } from "./internal/ranking.js";

/**
 * Keep the greatest item, by the rules of `reduce.toMax`. No items give `undefined`.
 *
 * @example
 * ```ts
 * collect.run(["bb", "a", "cc"], collect.max((word) => word.length)); // => "bb"
 * ```
 */
export function max<T>(compareBy?: (item: T) => OrderKey): Collector<T, T | undefined> {
  return extremum("collect.max", GREATEST, compareBy);
}
