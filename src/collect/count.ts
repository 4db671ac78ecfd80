import { defineCollector, type Collector } from "../core/engine/collector.js";

/**
 * Count the items.
 *
 * @example
 * ```ts
 * collect.run("abc", collect.count()); // => 3
 * ```
 */
export function count(): Collector<unknown, number> {
  return defineCollector(() => {
    let seen = 0;
    return { accept: () => seen++, result: () => seen };
  });
}
