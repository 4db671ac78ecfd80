import { defineCollector, type Collector } from "../core/engine/collector.js";

/**
 * Keep the first item, and stop. The result is `undefined` if there are no items.
 *
 * @example
 * ```ts
 * collect.run(infinite.count(7), collect.first()); // => 7
 * collect.run([], collect.first()); // => undefined
 * ```
 */
export function first<T>(): Collector<T, T | undefined> {
  return defineCollector(() => {
    const kept: T[] = [];
    return {
      isDone: () => kept.length > 0,
      accept: (item) => kept.push(item),
      result: () => kept[0],
    };
  });
}
