import {
  checkCount,
  checkOptionalFunction,
  checkOptionalSyncCallback,
} from "../core/arguments/checks.js";
import { TopK } from "../core/containers/ranking.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, MaybePromise, Source } from "../core/types.js";
import { GREATEST, type OrderKey } from "../core/values/order.js";

/**
 * Return the `count` largest items, largest first. Equal items stay in input order.
 *
 * @example
 * ```ts
 * reduce.toLargest([2, 5, 1, 4], 2); // => [5, 4]
 * reduce.toLargest(["bb", "a", "ccc"], 2, (word) => word.length); // => ["ccc", "bb"]
 * ```
 *
 * Items, or their keys from `compareBy`, are compared as in {@link toMax}, so `NaN` comes first.
 * Holds `count` items in a heap, and makes at most O(log count) comparisons per item. If `count` is
 * 0, it reads nothing.
 */
export function toLargest<S extends Source>(
  data: S,
  count: number,
  compareBy?: (item: ItemOf<S>) => OrderKey,
): ItemOf<S>[] {
  checkCount("reduce.toLargest", "count", count);
  checkOptionalSyncCallback("reduce.toLargest", "compareBy", compareBy);
  return withItems("reduce.toLargest", "data", data, (items) => {
    if (count === 0) return [];
    const greatest = new TopK<ItemOf<S>>(GREATEST, count);
    for (const item of items) greatest.offer(item, compareBy ? compareBy(item) : item);
    return greatest.toArray();
  });
}

/**
 * Like {@link toLargest}, awaiting `compareBy`.
 *
 * @example
 * ```ts
 * await reduce.toLargestAsync([1, 2, 3], 2, async (n) => -n); // => [1, 2]
 * ```
 */
export async function toLargestAsync<S extends AsyncSource>(
  data: S,
  count: number,
  compareBy?: (item: AsyncItemOf<S>) => MaybePromise<OrderKey>,
): Promise<AsyncItemOf<S>[]> {
  checkCount("reduce.toLargestAsync", "count", count);
  checkOptionalFunction("reduce.toLargestAsync", "compareBy", compareBy);
  const input = openAsync("reduce.toLargestAsync", data);
  const greatest = new TopK<AsyncItemOf<S>>(GREATEST, count);
  if (count === 0) await input.close();
  else await readAll(input, (item, key) => greatest.offer(item, key), compareBy);
  return greatest.toArray();
}
