import { checkOptionalFunction } from "../core/arguments/checks.js";
import { Extreme, LEAST } from "../core/containers/ranking.js";
import { readAll } from "../core/engine/async/loop.js";
import { openAsync } from "../core/engine/async/open.js";
import { withItems } from "../core/engine/sync/loop.js";
import type { AsyncItemOf, AsyncSource, ItemOf, MaybePromise, Source } from "../core/types.js";
import type { Comparable } from "../core/values/order.js";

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
  checkOptionalFunction("reduce.toMin", "compareBy", compareBy);
  return withItems("reduce.toMin", "data", data, (items) => {
    const least = new Extreme<ItemOf<S>>(LEAST);
    for (const item of items) least.offer(item, compareBy ? compareBy(item) : item);
    return least.item;
  });
}

/**
 * Like {@link toMin}, awaiting `compareBy`.
 *
 * @example
 * ```ts
 * await reduce.toMinAsync(["bb", "a"], async (word) => word.length); // => "a"
 * ```
 */
export async function toMinAsync<S extends AsyncSource>(
  data: S,
  compareBy?: (item: AsyncItemOf<S>) => MaybePromise<Comparable>,
): Promise<AsyncItemOf<S> | undefined> {
  checkOptionalFunction("reduce.toMinAsync", "compareBy", compareBy);
  const input = openAsync("reduce.toMinAsync", data);
  const least = new Extreme<AsyncItemOf<S>>(LEAST);
  await readAll(input, (item, key) => least.offer(item, key), compareBy);
  return least.item;
}
