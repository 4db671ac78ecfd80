import { defineCollector, type Collector } from "../core/engine/collector.js";

/**
 * Gather the items into a new array.
 *
 * @example
 * ```ts
 * collect.run("aba", collect.array()); // => ["a", "b", "a"]
 * ```
 */
export function array<T>(): Collector<T, T[]> {
  return defineCollector(() => {
    const items: T[] = [];
    return { accept: (item) => items.push(item), result: () => [...items] };
  });
}
