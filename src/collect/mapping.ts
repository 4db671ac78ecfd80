import { checkFunction } from "../core/arguments/checks.js";
import { checkCollector, defineCollector, type Collector } from "../core/engine/collector.js";

/**
 * Hand `collector` what `mapper` returns for each item. To map the result, use {@link andThen}.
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
