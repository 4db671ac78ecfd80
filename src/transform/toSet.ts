import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Read all items into a new `Set`, in first-seen order.
 *
 * @example
 * ```ts
 * transform.toSet("abca"); // => new Set(["a", "b", "c"])
 * ```
 */
export function toSet<S extends Source>(data: S): Set<ItemOf<S>> {
  return withItems("transform.toSet", "data", data, (items) => new Set(items));
}

/**
 * Like {@link toSet}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toSetAsync([Promise.resolve(1), 1, 2]); // => new Set([1, 2])
 * ```
 */
export async function toSetAsync<S extends AsyncSource>(data: S): Promise<Set<AsyncItemOf<S>>> {
  const items = new Set<AsyncItemOf<S>>();
  await readAll(openAsync("transform.toSetAsync", data), (item) => items.add(item));
  return items;
}
