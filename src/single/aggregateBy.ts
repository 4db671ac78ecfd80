import { mapFor } from "../core/containers/keyed.js";
import {
  checkCollector,
  feedGroup,
  type Accumulator,
  type Collector,
} from "../core/engine/collector.js";
import { SKIP } from "../core/engine/markers.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import { drainEntries } from "../core/engine/sync/drainingCursor.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";

/**
 * Group the items by `key(item)`, run `collector` on each group, and yield `[key, result]` pairs.
 * It works like `collect.groupBy`, but yields the groups, so that a pipeline can continue with
 * them.
 *
 * @example
 * ```ts
 * const counts = single.aggregateBy(["a", "bb", "cc"], (word) => word.length, collect.count());
 * [...single.sortBy(counts, ([, count]) => -count)]; // => [[2, 2], [1, 1]]
 * ```
 *
 * Groups come in the order in which their keys first appear. An array counts as one key: wrap `key`
 * in {@link byValue} to compare arrays by content.
 *
 * Reads the whole input first. Holds the collector's state for each group, and only the items that
 * the collector keeps.
 */
export function aggregateBy<S extends Source, K, R>(
  data: S,
  key: (item: ItemOf<S>) => K,
  collector: Collector<ItemOf<S>, R>,
): Generator<[K, R], void> {
  return runStep("single.aggregateBy", data, aggregating(key, collector));
}

/**
 * Like {@link aggregateBy}, awaiting the keys. Callbacks inside the collector are not awaited.
 *
 * @example
 * ```ts
 * const sums = single.aggregateByAsync([1, 2, 3], async (n) => n % 2, collect.sum());
 * await transform.toArrayAsync(sums); // => [[1, 4], [0, 2]]
 * ```
 */
export function aggregateByAsync<S extends AsyncSource, K, R>(
  data: S,
  key: (item: AsyncItemOf<S>) => K,
  collector: Collector<AsyncItemOf<S>, R>,
): AsyncGenerator<[Awaited<K>, R], void> {
  const step = aggregating(key as Callback<AsyncItemOf<S>, Awaited<K>>, collector);
  return runStepAsync("single.aggregateByAsync", data, step);
}

function aggregating<T, K, R>(key: Callback<T, K>, collector: Collector<T, R>): Step<T, [K, R], K> {
  const groups = mapFor<K, Accumulator<T, R>>(key);
  return {
    check(operation, checkCallback) {
      checkCallback(operation, "key", key);
      checkCollector(operation, "collector", collector);
    },
    callback: key,
    accept(item, groupKey) {
      feedGroup(groups, groupKey, collector, item);
      return SKIP;
    },
    *flush() {
      for (const [groupKey, group] of drainEntries(groups)) yield [groupKey, group.result()];
    },
  };
}
