import { keepingLast } from "../reduce/toLast.js";
import { defineCollector, type Collector } from "./internal/collector.js";

/**
 * Keep the last item. No items give `undefined`.
 *
 * @example
 * ```ts
 * collect.run("abc", collect.last()); // => "c"
 * ```
 */
export function last<T>(): Collector<T, T | undefined> {
  return defineCollector(keepingLast<T>);
}
