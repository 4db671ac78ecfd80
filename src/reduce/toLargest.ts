import { runFold, runFoldAsync } from "../core/engine/async/loop.js";
import type { Comparable } from "../core/values/order.js";
import type { AsyncItemOf, AsyncSource, ItemOf, MaybePromise, Source } from "../core/types.js";
import { GREATEST, shortlisting } from "../core/containers/ranking.js";

/**
 * Find the `count` greatest items, greatest first and equals in input order. Keys rank as in
 * {@link toMax}, so `NaN` comes first. Holds `count` items on a heap, for O(log count) comparisons
 * an item at worst. A `count` of 0 reads nothing.
 *
 * @example
 * ```ts
 * reduce.toLargest([2, 5, 1, 4], 2); // => [5, 4]
 * reduce.toLargest(["bb", "a", "ccc"], 2, (word) => word.length); // => ["ccc", "bb"]
 * ```
 */
export function toLargest<S extends Source>(
  data: S,
  count: number,
  compareBy?: (item: ItemOf<S>) => Comparable,
): ItemOf<S>[] {
  return runFold("reduce.toLargest", data, shortlisting(GREATEST, count, compareBy));
}

/**
 * Like {@link toLargest}, awaiting `compareBy`.
 *
 * @example
 * ```ts
 * await reduce.toLargestAsync([1, 2, 3], 2, async (n) => -n); // => [1, 2]
 * ```
 */
export function toLargestAsync<S extends AsyncSource>(
  data: S,
  count: number,
  compareBy?: (item: AsyncItemOf<S>) => MaybePromise<Comparable>,
): Promise<AsyncItemOf<S>[]> {
  return runFoldAsync("reduce.toLargestAsync", data, shortlisting(GREATEST, count, compareBy));
}
