import { checkFunction } from "../core/arguments/checks.js";
import { runFold, runFoldAsync, type Fold } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";

/**
 * Gather the items into a `Map` from each key to its items, both in first-seen order. An array is
 * one key here, whereas `single.groupBy` files the item under each of its members.
 *
 * @example
 * ```ts
 * transform.toGroups([1, 2, 3], (n) => n % 2); // => new Map([[1, [1, 3]], [0, [2]]])
 * ```
 */
export function toGroups<S extends Source, K>(
  data: S,
  key: (item: ItemOf<S>) => K,
): Map<K, ItemOf<S>[]> {
  return runFold("transform.toGroups", data, grouping<ItemOf<S>, K>(key));
}

/**
 * Like {@link toGroups}, awaiting the keys.
 *
 * @example
 * ```ts
 * await transform.toGroupsAsync([1, 3], async (n) => n % 2); // => new Map([[1, [1, 3]]])
 * ```
 */
export function toGroupsAsync<S extends AsyncSource, K>(
  data: S,
  key: (item: AsyncItemOf<S>) => K,
): Promise<Map<Awaited<K>, AsyncItemOf<S>[]>> {
  return runFoldAsync(
    "transform.toGroupsAsync",
    data,
    grouping(key as Callback<AsyncItemOf<S>, Awaited<K>>),
  );
}

export function grouping<T, K>(key: Callback<T, K>): Fold<T, Map<K, T[]>, K> {
  const groups = new Map<K, T[]>();
  return {
    check: (operation) => checkFunction(operation, "key", key),
    ask: key,
    accept(item, itemKey) {
      const group = groups.get(itemKey);
      if (group) group.push(item);
      else groups.set(itemKey, [item]);
    },
    result: () => groups,
  };
}
