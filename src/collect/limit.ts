import { checkCount } from "../core/arguments/checks.js";
import { checkCollector, defineCollector, type Collector } from "../core/engine/collector.js";

/**
 * Pass the first `count` items to `collector`, and stop.
 *
 * @example
 * ```ts
 * collect.run(infinite.count(), collect.limit(3, collect.sum())); // => 6
 * ```
 */
export function limit<T, R>(count: number, collector: Collector<T, R>): Collector<T, R> {
  checkCount("collect.limit", "count", count);
  checkCollector("collect.limit", "collector", collector);
  return defineCollector(() => {
    const { isDone, accept, result } = collector();
    let left = count;
    return {
      isDone: () => left === 0 || Boolean(isDone?.()),
      accept(item) {
        left--;
        accept(item);
      },
      result,
    };
  });
}
