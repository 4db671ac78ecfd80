import { SKIP } from "../core/engine/markers.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";
import { changeTestFor } from "../core/values/byValue.js";

/**
 * Group consecutive items that have the same key, as Python's `groupby` does, and yield
 * `[key, items]` pairs. By default the item is its own key. Holds one group, and yields it after
 * reading the first item of the next.
 *
 * @example
 * ```ts
 * [...single.groupConsecutive("aab")]; // => [["a", ["a", "a"]], ["b", ["b"]]]
 * [...single.groupConsecutive([1, 3, 2, 5], (n) => n % 2)]; // => [[1, [1, 3]], [0, [2]], [1, [5]]]
 * ```
 */
export function groupConsecutive<S extends Source, K = ItemOf<S>>(
  data: S,
  key?: (item: ItemOf<S>) => K,
): Generator<[K, ItemOf<S>[]], void> {
  return runStep("single.groupConsecutive", data, groupingRuns<ItemOf<S>, K>(key));
}

/**
 * Like {@link groupConsecutive}, awaiting the key.
 *
 * @example
 * ```ts
 * const results = single.groupConsecutiveAsync([1, 3, 2], async (n) => n % 2);
 * await transform.toArrayAsync(results); // => [[1, [1, 3]], [0, [2]]]
 * ```
 */
export function groupConsecutiveAsync<S extends AsyncSource, K = AsyncItemOf<S>>(
  data: S,
  key?: (item: AsyncItemOf<S>) => K,
): AsyncGenerator<[Awaited<K>, AsyncItemOf<S>[]], void> {
  const step = groupingRuns(key as Callback<AsyncItemOf<S>, Awaited<K>> | undefined);
  return runStepAsync("single.groupConsecutiveAsync", data, step);
}

function groupingRuns<T, K>(key: Callback<T, K> | undefined): Step<T, [K, T[]], K> {
  const isChange = changeTestFor(key);
  let run: [K, T[]] | undefined;
  return {
    check: (operation, checkCallback) => key === undefined || checkCallback(operation, "key", key),
    callback: key,
    accept(item, itemKey) {
      if (!isChange(itemKey)) {
        run![1].push(item);
        return SKIP;
      }
      const finished = run;
      run = [itemKey, [item]];
      return finished ?? SKIP;
    },
    flush: () => (run ? [run] : []),
  };
}
