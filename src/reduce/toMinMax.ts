import { checkOptionalFunction, checkOptionalSyncCallback } from "../core/arguments/checks.js";
import { Extremum } from "../core/containers/ranking.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type {
  AsyncItemOf,
  AsyncSource,
  ItemOf,
  MaybePromise,
  Pair,
  Source,
} from "../core/types.js";
import { GREATEST, LEAST, type OrderKey } from "../core/values/order.js";

/**
 * Return `[min, max]`: the results of {@link toMin} and {@link toMax}, found in one pass. Calls
 * `compareBy` once per item. Returns `[undefined, undefined]` if there are no items.
 *
 * @example
 * ```ts
 * reduce.toMinMax([2, 3, 1]); // => [1, 3]
 * ```
 */
export function toMinMax<S extends Source>(
  data: S,
  compareBy?: (item: ItemOf<S>) => OrderKey,
): Pair<ItemOf<S>> | Pair<undefined> {
  checkOptionalSyncCallback("reduce.toMinMax", "compareBy", compareBy);
  return withItems("reduce.toMinMax", "data", data, (items) => {
    const [least, greatest] = [new Extremum(LEAST), new Extremum(GREATEST)];
    for (const item of items) {
      const key = compareBy ? compareBy(item) : item;
      least.offer(item, key);
      greatest.offer(item, key);
    }
    return [least.item, greatest.item] as Pair<ItemOf<S>>;
  });
}

/**
 * Like {@link toMinMax}, awaiting `compareBy`.
 *
 * @example
 * ```ts
 * await reduce.toMinMaxAsync([2, 3, 1], async (n) => -n); // => [3, 1]
 * ```
 */
export async function toMinMaxAsync<S extends AsyncSource>(
  data: S,
  compareBy?: (item: AsyncItemOf<S>) => MaybePromise<OrderKey>,
): Promise<Pair<AsyncItemOf<S>> | Pair<undefined>> {
  checkOptionalFunction("reduce.toMinMaxAsync", "compareBy", compareBy);
  const [least, greatest] = [new Extremum(LEAST), new Extremum(GREATEST)];
  const offer = (item: unknown, key: unknown) => {
    least.offer(item, key);
    greatest.offer(item, key);
  };
  await readAll(openAsync("reduce.toMinMaxAsync", data), offer, compareBy);
  return [least.item, greatest.item] as Pair<AsyncItemOf<S>>;
}
