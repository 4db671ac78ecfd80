import { checkOptionalFunction, checkSyncCallback } from "../core/arguments/checks.js";
import { mapFor } from "../core/containers/keyed.js";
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
 * Return a `Map` for looking up items by key. With `value`, it holds `value(item)` instead of the
 * item.
 *
 * @example
 * ```ts
 * transform.toIndex(["a", "bb", "c"], (word) => word.length); // => new Map([[1, "c"], [2, "bb"]])
 * transform.toIndex(["ab"], (word) => word, (word) => word.length); // => new Map([["ab", 2]])
 * ```
 *
 * If several items have the same key, the last one wins. To keep them all, use {@link toGroups}. To
 * compare keys by content, wrap the key callback in {@link byValue}.
 */
export function toIndex<S extends Source, K, V = ItemOf<S>>(
  data: S,
  key: (item: ItemOf<S>) => K,
  value?: (item: ItemOf<S>) => V,
): Map<K, NotInferred<V>> {
  checkSyncCallback("transform.toIndex", "key", key);
  checkOptionalFunction("transform.toIndex", "value", value);
  return withItems("transform.toIndex", "data", data, (items) => {
    const index = mapFor<K, V>(key);
    for (const item of items) index.set(key(item), value ? value(item) : (item as V));
    return index;
  });
}

/**
 * Like {@link toIndex}, awaiting the keys and values.
 *
 * @example
 * ```ts
 * await transform.toIndexAsync([1, 3], async (n) => n % 2); // => new Map([[1, 3]])
 * ```
 */
export async function toIndexAsync<S extends AsyncSource, K, V = AsyncItemOf<S>>(
  data: S,
  key: (item: AsyncItemOf<S>) => K,
  value?: (item: AsyncItemOf<S>) => MaybePromise<V>,
): Promise<Map<Awaited<K>, NotInferred<V>>> {
  const index = mapFor<Awaited<K>, V>(key);
  await readEntries("transform.toIndexAsync", data, key, value, (itemKey, stored) =>
    index.set(itemKey, stored),
  );
  return index;
}
