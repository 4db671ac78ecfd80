import { checkFunction } from "../core/arguments/checks.js";
import { checkCollector, defineCollector, type Collector } from "../core/engine/collector.js";

/**
 * Map each item with `mapper` before passing it to `collector`. To map the result instead, use
 * {@link andThen}.
 *
 * @example
 * ```ts
 * collect.run(["a", "bcd"], collect.mapping((word) => word.length, collect.sum())); // => 4
 * ```
 */
export function mapping<T, Mapped, R>(
  mapper: (item: T) => Mapped,
  collector: Collector<Mapped, R>,
): Collector<T, R> {
  checkFunction("collect.mapping", "mapper", mapper);
  checkCollector("collect.mapping", "collector", collector);
  return defineCollector(() => {
    const { isDone, accept, result } = collector();
    return { isDone, accept: (item) => accept(mapper(item)), result };
  });
}
