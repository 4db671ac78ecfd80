import { checkNeverAwaited } from "../core/arguments/checks.js";
import { mapFor, replaceValues } from "../core/containers/keyed.js";
import {
  checkCollector,
  defineCollector,
  feedGroup,
  type Accumulator,
  type Collector,
} from "../core/engine/collector.js";
import type { NotInferred } from "../core/types.js";
import { byValueSupportFor } from "../core/values/byValue.js";

/**
 * Group the items by `key(item)`, and run `collector` on each group. The result is a `Map` from
 * each key to its group's result. To continue a pipeline with the groups, use `single.aggregateBy`.
 *
 * @example
 * ```ts
 * const byLength = collect.groupBy((word: string) => word.length, collect.count());
 * collect.run(["a", "bb", "c"], byLength); // => new Map([[1, 2], [2, 1]])
 * ```
 *
 * Keys are in the order in which they first appear. An array counts as one key: wrap `key` in
 * {@link byValue} to compare arrays by content.
 *
 * Holds the collector's state for each group, and only the items that the collector keeps. It never
 * stops early, because a new key could still appear.
 */
export function groupBy<T, K, R>(
  key: (item: T) => K,
  collector: Collector<NotInferred<T>, R>,
): Collector<T, Map<K, R>> {
  checkNeverAwaited("collect.groupBy", "key", key);
  checkCollector("collect.groupBy", "collector", collector);
  return defineCollector(() => {
    const groups = mapFor<K, Accumulator<T, R>>(key);
    return {
      accept: (item) => feedGroup(groups, key(item), collector, item),
      result() {
        const copy = byValueSupportFor(key)?.newMap(groups) ?? new Map(groups);
        return replaceValues(copy, (group) => group.result());
      },
    };
  });
}
