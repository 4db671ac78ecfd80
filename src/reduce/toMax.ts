import { runFold, runFoldAsync } from "../core/engine/async/loop.js";
import type { Comparable } from "../core/values/order.js";
import type { AsyncItemOf, AsyncSource, ItemOf, MaybePromise, Source } from "../core/types.js";
import { choosing, GREATEST } from "../core/containers/ranking.js";

/**
 * Find the greatest item, by the rules of {@link toMin}: the first of equals wins, and the first
 * `NaN` wins outright. No items give `undefined`. For several, use {@link toLargest}.
 *
 * @example
 * ```ts
 * reduce.toMax([1, 3, 2]); // => 3
 * reduce.toMax(["a", "bb", "cc"], (word) => word.length); // => "bb"
 * ```
 */
export function toMax<S extends Source>(
  data: S,
  compareBy?: (item: ItemOf<S>) => Comparable,
): ItemOf<S> | undefined {
  return runFold("reduce.toMax", data, choosing(GREATEST, compareBy));
}

/**
 * Like {@link toMax}, awaiting `compareBy`.
 *
 * @example
 * ```ts
 * await reduce.toMaxAsync(["a", "bb"], async (word) => word.length); // => "bb"
 * ```
 */
export function toMaxAsync<S extends AsyncSource>(
  data: S,
  compareBy?: (item: AsyncItemOf<S>) => MaybePromise<Comparable>,
): Promise<AsyncItemOf<S> | undefined> {
  return runFoldAsync("reduce.toMaxAsync", data, choosing(GREATEST, compareBy));
}
