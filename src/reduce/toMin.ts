import { runFold, runFoldAsync } from "../core/engine/async/loop.js";
import type { Comparable } from "../core/values/order.js";
import type { AsyncItemOf, AsyncSource, ItemOf, MaybePromise, Source } from "../core/types.js";
import { choosing, LEAST } from "../core/containers/ranking.js";

/**
 * Find the least item, comparing with `<` the items or the keys that `compareBy` gives, once for
 * each. The first of equals wins. The first key that is `NaN` or an invalid date wins outright, and
 * `undefined` loses to any other. No items give `undefined`.
 *
 * @example
 * ```ts
 * reduce.toMin([3, 1, 2]); // => 1
 * reduce.toMin(["ccc", "a", "b"], (word) => word.length); // => "a"
 * ```
 */
export function toMin<S extends Source>(
  data: S,
  compareBy?: (item: ItemOf<S>) => Comparable,
): ItemOf<S> | undefined {
  return runFold("reduce.toMin", data, choosing(LEAST, compareBy));
}

/**
 * Like {@link toMin}, awaiting `compareBy`.
 *
 * @example
 * ```ts
 * await reduce.toMinAsync(["bb", "a"], async (word) => word.length); // => "a"
 * ```
 */
export function toMinAsync<S extends AsyncSource>(
  data: S,
  compareBy?: (item: AsyncItemOf<S>) => MaybePromise<Comparable>,
): Promise<AsyncItemOf<S> | undefined> {
  return runFoldAsync("reduce.toMinAsync", data, choosing(LEAST, compareBy));
}
