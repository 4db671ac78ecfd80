import { checkOptionalFunction, checkOptionalSyncCallback } from "../core/arguments/checks.js";
import { Extremum } from "../core/containers/ranking.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import { isPlainList } from "../core/guards.js";
import type { AsyncItemOf, AsyncSource, ItemOf, MaybePromise, Source } from "../core/types.js";
import { GREATEST, type OrderKey } from "../core/values/order.js";

/**
 * Return the largest item, or `undefined` if there are none. With `compareBy`, return the item with
 * the largest key. For the top few, use {@link toLargest}.
 *
 * @example
 * ```ts
 * reduce.toMax([1, 3, 2]); // => 3
 * reduce.toMax(["a", "bb", "cc"], (word) => word.length); // => "bb"
 * ```
 *
 * Ties, missing values, `NaN` and strings are handled as in {@link toMin}. Until it has read a
 * number, it holds two candidates: the largest as text, and the largest as a number.
 */
export function toMax<S extends Source>(
  data: S,
  compareBy?: (item: ItemOf<S>) => OrderKey,
): ItemOf<S> | undefined {
  checkOptionalSyncCallback("reduce.toMax", "compareBy", compareBy);
  const greatest = new Extremum<ItemOf<S>>(GREATEST);
  if (isPlainList(data)) {
    const list = data as ArrayLike<ItemOf<S>>;
    return compareBy ? greatest.bestByKey(list, compareBy) : greatest.bestOf(list);
  }
  return withItems("reduce.toMax", "data", data, (items) => {
    for (const item of items) greatest.offer(item, compareBy ? compareBy(item) : item);
    return greatest.item;
  });
}

/**
 * Like {@link toMax}, awaiting `compareBy`.
 *
 * @example
 * ```ts
 * await reduce.toMaxAsync(["a", "bb"], async (word) => word.length); // => "bb"
 * ```
 */
export async function toMaxAsync<S extends AsyncSource>(
  data: S,
  compareBy?: (item: AsyncItemOf<S>) => MaybePromise<OrderKey>,
): Promise<AsyncItemOf<S> | undefined> {
  checkOptionalFunction("reduce.toMaxAsync", "compareBy", compareBy);
  const input = openAsync("reduce.toMaxAsync", data);
  const greatest = new Extremum<AsyncItemOf<S>>(GREATEST);
  await readAll(input, (item, key) => greatest.offer(item, key), compareBy);
  return greatest.item;
}
