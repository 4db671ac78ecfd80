import { checkFunction } from "../core/arguments/checks.js";
import { checkCollector, defineCollector, type Collector } from "../core/engine/collector.js";

/**
 * Transform the result of `collector` with `finish`. It is safe for `finish` to modify the array,
 * set or map that it gets. With {@link running}, it is called after every item.
 *
 * @example
 * ```ts
 * collect.run("abca", collect.andThen(collect.set(), (letters) => letters.size)); // => 3
 * ```
 */
export function andThen<T, R, Finished>(
  collector: Collector<T, R>,
  finish: (result: R) => Finished,
): Collector<T, Finished> {
  checkCollector("collect.andThen", "collector", collector);
  checkFunction("collect.andThen", "finish", finish);
  return defineCollector(() => {
    const { isDone, accept, result } = collector();
    return { isDone, accept, result: () => finish(result()) };
  });
}
