import { counting } from "../reduce/toCount.js";
import { defineCollector, type Collector } from "./internal/collector.js";

/**
 * Count the items.
 *
 * @example
 * ```ts
 * collect.run("abc", collect.count()); // => 3
 * ```
 */
export function count(): Collector<unknown, number> {
  return defineCollector(counting);
}
