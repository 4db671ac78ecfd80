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
 * Run `collector` once for each `key(item)`, for a `Map` of the results in first-seen order. Holds
 * one state for each group, and no items beyond what `collector` keeps. An array key is one key,
 * which {@link byValue} compares by its members. It is never done, since a new key may always come.
 * To go on with the groups in a pipeline, use `single.aggregateBy`.
 *
 * @example
 * ```ts
 * const byLength = collect.groupBy((word: string) => word.length, collect.count());
 * collect.run(["a", "bb", "c"], byLength); // => new Map([[1, 2], [2, 1]])
 * ```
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
