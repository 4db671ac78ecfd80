import { runFold, runFoldAsync } from "../core/engine/async/loop.js";
import type { Comparable } from "../core/values/order.js";
import type { AsyncItemOf, AsyncSource, ItemOf, MaybePromise, Source } from "../core/types.js";
import { LEAST, shortlisting } from "../core/containers/ranking.js";

/**
 * Find the `count` least items, least first and equals in input order. Keys rank as in
 * {@link toMin}, so `NaN` comes first. Holds `count` items on a heap, for O(log count) comparisons
 * an item at worst. A `count` of 0 reads nothing.
 *
 * @example
 * ```ts
 * reduce.toSmallest([2, 5, 1, 4], 2); // => [1, 2]
 * reduce.toSmallest(["bb", "a", "ccc"], 2, (word) => word.length); // => ["a", "bb"]
 * ```
 */
export function toSmallest<S extends Source>(
  data: S,
  count: number,
  compareBy?: (item: ItemOf<S>) => Comparable,
): ItemOf<S>[] {
  return runFold("reduce.toSmallest", data, shortlisting(LEAST, count, compareBy));
}

/**
 * Like {@link toSmallest}, awaiting `compareBy`.
 *
 * @example
 * ```ts
 * await reduce.toSmallestAsync([1, 2, 3], 2, async (n) => -n); // => [3, 2]
 * ```
 */
export function toSmallestAsync<S extends AsyncSource>(
  data: S,
  count: number,
  compareBy?: (item: AsyncItemOf<S>) => MaybePromise<Comparable>,
): Promise<AsyncItemOf<S>[]> {
  return runFoldAsync("reduce.toSmallestAsync", data, shortlisting(LEAST, count, compareBy));
}
