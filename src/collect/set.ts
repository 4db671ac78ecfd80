import { defineCollector, type Collector } from "../core/engine/collector.js";

/**
 * Gather the distinct items into a new `Set`.
 *
 * @example
 * ```ts
 * collect.run("aba", collect.set()); // => new Set(["a", "b"])
 * ```
 */
export function set<T>(): Collector<T, Set<T>> {
  return defineCollector(() => {
    const items = new Set<T>();
    return { accept: (item) => items.add(item), result: () => new Set(items) };
  });
}
