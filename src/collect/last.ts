import { defineCollector, type Collector } from "../core/engine/collector.js";

/**
 * Keep the last item. The result is `undefined` if there are no items.
 *
 * @example
 * ```ts
 * collect.run("abc", collect.last()); // => "c"
 * ```
 */
export function last<T>(): Collector<T, T | undefined> {
  return defineCollector(() => {
    let kept: T | undefined;
    return { accept: (item) => (kept = item), result: () => kept };
  });
}
