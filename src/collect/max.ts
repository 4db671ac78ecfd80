import type { Collector } from "../core/engine/collector.js";
import { GREATEST, type OrderKey } from "../core/values/order.js";
import { extremum } from "./internal/ranking.js";

/**
 * Keep the largest item, like `reduce.toMax`. The result is `undefined` if there are no items.
 *
 * @example
 * ```ts
 * collect.run(["bb", "a", "cc"], collect.max((word) => word.length)); // => "bb"
 * ```
 */
export function max<T>(compareBy?: (item: T) => OrderKey): Collector<T, T | undefined> {
  return extremum("collect.max", GREATEST, compareBy);
}
