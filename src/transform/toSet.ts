import { runFold, runFoldAsync, type Fold } from "../core/engine/async/loop.js";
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
  return runFold("transform.toSet", data, gatheringUnique());
}

/**
 * Like {@link toSet}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toSetAsync([Promise.resolve(1), 1, 2]); // => new Set([1, 2])
 * ```
 */
export function toSetAsync<S extends AsyncSource>(data: S): Promise<Set<AsyncItemOf<S>>> {
  return runFoldAsync("transform.toSetAsync", data, gatheringUnique());
}

function gatheringUnique<T>(): Fold<T, Set<T>> {
  const items = new Set<T>();
  return { accept: (item) => items.add(item), result: () => items };
}
