import { checkCount } from "../core/arguments/checks.js";
import { checkCollector, defineCollector, type Collector } from "../core/engine/collector.js";

/**
 * Skip the first `count` items, and pass the rest to `collector`.
 *
 * @example
 * ```ts
 * collect.run("abc", collect.skip(1, collect.first())); // => "b"
 * ```
 */
export function skip<T, R>(count: number, collector: Collector<T, R>): Collector<T, R> {
  checkCount("collect.skip", "count", count);
  checkCollector("collect.skip", "collector", collector);
  return defineCollector(() => {
    const { isDone, accept, result } = collector();
    let seen = 0;
    return {
      isDone,
      accept(item) {
        if (++seen > count) accept(item);
      },
      result,
    };
  });
}
