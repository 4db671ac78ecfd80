import { runFold, runFoldAsync, type Fold } from "../core/engine/async/loop.js";
import type { Comparable } from "../core/values/order.js";
import type {
  AsyncItemOf,
  AsyncSource,
  Callback,
  ItemOf,
  MaybePromise,
  Pair,
  Source,
} from "../core/types.js";
import { choosing, GREATEST, LEAST } from "../core/containers/ranking.js";

/**
 * Find what {@link toMin} and {@link toMax} would, in one pass and with one call of `compareBy` for
 * each item. No items give `[undefined, undefined]`.
 *
 * @example
 * ```ts
 * reduce.toMinMax([2, 3, 1]); // => [1, 3]
 * ```
 */
export function toMinMax<S extends Source>(
  data: S,
  compareBy?: (item: ItemOf<S>) => Comparable,
): Pair<ItemOf<S>> | Pair<undefined> {
  return runFold("reduce.toMinMax", data, choosingBoth(compareBy));
}

/**
 * Like {@link toMinMax}, awaiting `compareBy`.
 *
 * @example
 * ```ts
 * await reduce.toMinMaxAsync([2, 3, 1], async (n) => -n); // => [3, 1]
 * ```
 */
export function toMinMaxAsync<S extends AsyncSource>(
  data: S,
  compareBy?: (item: AsyncItemOf<S>) => MaybePromise<Comparable>,
): Promise<Pair<AsyncItemOf<S>> | Pair<undefined>> {
  return runFoldAsync("reduce.toMinMaxAsync", data, choosingBoth(compareBy));
}

function choosingBoth<T>(compareBy?: Callback<T>): Fold<T, Pair<T> | Pair<undefined>> {
  const least = choosing(LEAST, compareBy);
  const greatest = choosing<T>(GREATEST);
  return {
    ...least,
    accept(item, key) {
      least.accept(item, key);
      greatest.accept(item, key);
    },
    result: () => [least.result(), greatest.result()] as Pair<T> | Pair<undefined>,
  };
}
