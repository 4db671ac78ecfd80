import { checkOptionalFunction, checkOptionalSyncCallback } from "../core/arguments/checks.js";
import { Extremum } from "../core/containers/ranking.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import { isPlainList } from "../core/guards.js";
import type { AsyncItemOf, AsyncSource, ItemOf, MaybePromise, Source } from "../core/types.js";
import { LEAST, type OrderKey } from "../core/values/order.js";

/**
 * Return the smallest item, or `undefined` if there are none. With `compareBy`, return the item
 * with the smallest key.
 *
 * @example
 * ```ts
 * reduce.toMin([12, null, "n/a", 7]); // => 7
 * reduce.toMin(["ccc", "a", "b"], (word) => word.length); // => "a"
 * ```
 *
 * It uses the order of {@link compare}, and calls `compareBy` once per item.
 *
 * - In a tie, the first item is returned.
 * - `null` and `undefined` are ignored, unless there is nothing else.
 * - If there is a `NaN` or an invalid date, the first of them is returned.
 * - If the input has any number, numeric strings such as `"10"` are compared as numbers, and other
 *   strings such as `"n/a"` are ignored.
 */
export function toMin<S extends Source>(
  data: S,
  compareBy?: (item: ItemOf<S>) => OrderKey,
): ItemOf<S> | undefined {
  checkOptionalSyncCallback("reduce.toMin", "compareBy", compareBy);
  const least = new Extremum<ItemOf<S>>(LEAST);
  if (isPlainList(data)) {
    const list = data as ArrayLike<ItemOf<S>>;
    return compareBy ? least.bestByKey(list, compareBy) : least.bestOf(list);
  }
  return withItems("reduce.toMin", "data", data, (items) => {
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
  compareBy?: (item: AsyncItemOf<S>) => MaybePromise<OrderKey>,
): Promise<AsyncItemOf<S> | undefined> {
  checkOptionalFunction("reduce.toMinAsync", "compareBy", compareBy);
  const input = openAsync("reduce.toMinAsync", data);
  const least = new Extremum<AsyncItemOf<S>>(LEAST);
  await readAll(input, (item, key) => least.offer(item, key), compareBy);
  return least.item;
}
