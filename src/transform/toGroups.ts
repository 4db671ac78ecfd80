import { checkOptionalFunction, checkSyncCallback } from "../core/arguments/checks.js";
import { addToGroup, mapFor } from "../core/containers/keyed.js";
import { withItems } from "../core/engine/loop.js";
import type {
  AsyncItemOf,
  AsyncSource,
  NotInferred,
  ItemOf,
  MaybePromise,
  Source,
} from "../core/types.js";
import { readEntries } from "./internal/entries.js";

/**
 * Group the items by key, and return a `Map` from each key to an array of its items. With `value`,
 * the arrays hold `value(item)` instead.
 *
 * @example
 * ```ts
 * transform.toGroups([1, 2, 3], (n) => n % 2); // => new Map([[1, [1, 3]], [0, [2]]])
 * transform.toGroups(["ab", "ac"], (word) => word[0], (word) => word[1]); // => new Map([["a", ["b", "c"]]])
 * ```
 *
 * Keys and items are in the order in which they first appear. An array counts as one key, unlike in
 * `single.groupBy`. To compare arrays or dates by content, wrap the key callback in
 * {@link byValue}.
 */
export function toGroups<S extends Source, K, V = ItemOf<S>>(
  data: S,
  key: (item: ItemOf<S>) => K,
  value?: (item: ItemOf<S>) => V,
): Map<K, NotInferred<V>[]> {
  checkSyncCallback("transform.toGroups", "key", key);
  checkOptionalFunction("transform.toGroups", "value", value);
  return withItems("transform.toGroups", "data", data, (items) => {
    const groups = mapFor<K, V[]>(key);
    for (const item of items) addToGroup(groups, key(item), value ? value(item) : (item as V));
    return groups;
  });
}

/**
 * Like {@link toGroups}, awaiting the keys and values.
 *
 * @example
 * ```ts
 * await transform.toGroupsAsync([1, 3], async (n) => n % 2); // => new Map([[1, [1, 3]]])
 * ```
 */
export async function toGroupsAsync<S extends AsyncSource, K, V = AsyncItemOf<S>>(
  data: S,
  key: (item: AsyncItemOf<S>) => K,
  value?: (item: AsyncItemOf<S>) => MaybePromise<V>,
): Promise<Map<Awaited<K>, NotInferred<V>[]>> {
  const groups = mapFor<Awaited<K>, V[]>(key);
  await readEntries("transform.toGroupsAsync", data, key, value, (itemKey, stored) =>
    addToGroup(groups, itemKey, stored),
  );
  return groups;
}
