import { checkQuestion } from "../core/arguments/callbacks.js";
import { checkFunction } from "../core/arguments/checks.js";
import { mapFor } from "../core/containers/keyed.js";
import { readAll } from "../core/engine/async/loop.js";
import { openAsync } from "../core/engine/async/open.js";
import { withItems } from "../core/engine/sync/loop.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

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
  checkQuestion("transform.toIndex", "key", key);
  return withItems("transform.toIndex", "data", data, (items) => {
    const index = mapFor<K, ItemOf<S>>(key);
    for (const item of items) index.set(key(item), item);
    return index;
  });
}

/**
 * Like {@link toIndex}, awaiting the keys.
 *
 * @example
 * ```ts
 * await transform.toIndexAsync([1, 3], async (n) => n % 2); // => new Map([[1, 3]])
 * ```
 */
export async function toIndexAsync<S extends AsyncSource, K>(
  data: S,
  key: (item: AsyncItemOf<S>) => K,
): Promise<Map<Awaited<K>, AsyncItemOf<S>>> {
  checkFunction("transform.toIndexAsync", "key", key);
  const input = openAsync("transform.toIndexAsync", data);
  const index = mapFor<Awaited<K>, AsyncItemOf<S>>(key);
  await readAll(input, (item, itemKey) => index.set(itemKey as Awaited<K>, item), key);
  return index;
}
