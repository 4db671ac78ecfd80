import { checkQuestion } from "../core/arguments/callbacks.js";
import { checkFunction } from "../core/arguments/checks.js";
import { addToGroup, mapFor } from "../core/containers/keyed.js";
import { readAll } from "../core/engine/async/loop.js";
import { openAsync } from "../core/engine/async/open.js";
import { withItems } from "../core/engine/sync/loop.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Gather the items into a `Map` from each key to its items, both in first-seen order. An array is
 * one key here, whereas `single.groupBy` files the item under each of its members. To group by a
 * tuple or a date, mark the key with {@link byValue}.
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
  checkQuestion("transform.toGroups", "key", key);
  return withItems("transform.toGroups", "data", data, (items) => {
    const groups = mapFor<K, ItemOf<S>[]>(key);
    for (const item of items) addToGroup(groups, key(item), item);
    return groups;
  });
}

/**
 * Like {@link toGroups}, awaiting the keys.
 *
 * @example
 * ```ts
 * await transform.toGroupsAsync([1, 3], async (n) => n % 2); // => new Map([[1, [1, 3]]])
 * ```
 */
export async function toGroupsAsync<S extends AsyncSource, K>(
  data: S,
  key: (item: AsyncItemOf<S>) => K,
): Promise<Map<Awaited<K>, AsyncItemOf<S>[]>> {
  checkFunction("transform.toGroupsAsync", "key", key);
  const input = openAsync("transform.toGroupsAsync", data);
  const groups = mapFor<Awaited<K>, AsyncItemOf<S>[]>(key);
  await readAll(input, (item, itemKey) => addToGroup(groups, itemKey as Awaited<K>, item), key);
  return groups;
}
