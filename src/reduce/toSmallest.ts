import {
  checkCount,
  checkOptionalFunction,
  checkOptionalSyncCallback,
} from "../core/arguments/checks.js";
import { TopK } from "../core/containers/ranking.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, MaybePromise, Source } from "../core/types.js";
import { LEAST, type OrderKey } from "../core/values/order.js";

/**
 * Return the `count` smallest items, smallest first. Equal items stay in input order.
 *
 * @example
 * ```ts
 * reduce.toSmallest([2, 5, 1, 4], 2); // => [1, 2]
 * reduce.toSmallest(["bb", "a", "ccc"], 2, (word) => word.length); // => ["a", "bb"]
 * ```
 *
 * Items, or their keys from `compareBy`, are compared as in {@link toMin}, so `NaN` comes first.
 * Holds `count` items in a heap, and makes at most O(log count) comparisons per item. If `count` is
 * 0, it reads nothing.
 */
export function toSmallest<S extends Source>(
  data: S,
  count: number,
  compareBy?: (item: ItemOf<S>) => OrderKey,
): ItemOf<S>[] {
  checkCount("reduce.toSmallest", "count", count);
  checkOptionalSyncCallback("reduce.toSmallest", "compareBy", compareBy);
  return withItems("reduce.toSmallest", "data", data, (items) => {
    if (count === 0) return [];
    const least = new TopK<ItemOf<S>>(LEAST, count);
    for (const item of items) least.offer(item, compareBy ? compareBy(item) : item);
    return least.toArray();
  });
}

/**
 * Like {@link toSmallest}, awaiting `compareBy`.
 *
 * @example
 * ```ts
 * await reduce.toSmallestAsync([1, 2, 3], 2, async (n) => -n); // => [3, 2]
 * ```
 */
export async function toSmallestAsync<S extends AsyncSource>(
  data: S,
  count: number,
  compareBy?: (item: AsyncItemOf<S>) => MaybePromise<OrderKey>,
): Promise<AsyncItemOf<S>[]> {
  checkCount("reduce.toSmallestAsync", "count", count);
  checkOptionalFunction("reduce.toSmallestAsync", "compareBy", compareBy);
  const input = openAsync("reduce.toSmallestAsync", data);
  const least = new TopK<AsyncItemOf<S>>(LEAST, count);
  if (count === 0) await input.close();
  else await readAll(input, (item, key) => least.offer(item, key), compareBy);
  return least.toArray();
}
