import { checkFunction } from "../core/arguments/checks.js";
import { runFold, runFoldAsync, type Fold } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";

/**
 * Gather the items into a `Map` from each key to the last item that has it. To keep them all, use
 * {@link toGroups}.
 *
 * @example
 * ```ts
 * transform.toIndex(["a", "bb", "c"], (word) => word.length); // => new Map([[1, "c"], [2, "bb"]])
 * ```
 */
export function toIndex<S extends Source, K>(
  data: S,
  key: (item: ItemOf<S>) => K,
): Map<K, ItemOf<S>> {
  return runFold("transform.toIndex", data, indexing<ItemOf<S>, K>(key));
}

/**
 * Like {@link toIndex}, awaiting the keys.
 *
 * @example
 * ```ts
 * await transform.toIndexAsync([1, 3], async (n) => n % 2); // => new Map([[1, 3]])
 * ```
 */
export function toIndexAsync<S extends AsyncSource, K>(
  data: S,
  key: (item: AsyncItemOf<S>) => K,
): Promise<Map<Awaited<K>, AsyncItemOf<S>>> {
  return runFoldAsync(
    "transform.toIndexAsync",
    data,
    indexing(key as Callback<AsyncItemOf<S>, Awaited<K>>),
  );
}

function indexing<T, K>(key: Callback<T, K>): Fold<T, Map<K, T>, K> {
  const index = new Map<K, T>();
  return {
    check: (operation) => checkFunction(operation, "key", key),
    ask: key,
    accept: (item, itemKey) => index.set(itemKey, item),
    result: () => index,
  };
}
