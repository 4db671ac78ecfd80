import { checkedReal, checkFunction, checkSyncCallback } from "../core/arguments/checks.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, MaybePromise, Source } from "../core/types.js";
import { add, type NumberOf, type Real } from "../core/values/numbers.js";

/**
 * Return the sum of `selector(item)` over all items, or the number 0 if there are none. Bigints are
 * added exactly. Throws an `InvalidArgumentError` if `selector` returns anything but a number or a
 * bigint, so a missing value is never counted as 0.
 *
 * @example
 * ```ts
 * reduce.toSumBy(["a", "bcd"], (word) => word.length); // => 4
 * ```
 */
export function toSumBy<S extends Source, N extends Real>(
  data: S,
  selector: (item: ItemOf<S>) => N,
): NumberOf<N> {
  const operation = "reduce.toSumBy";
  checkSyncCallback(operation, "selector", selector);
  return withItems(operation, "data", data, (items) => {
    let sum: Real = 0;
    for (const item of items) sum = add(sum, checkedReal(operation, "selector()", selector(item)));
    return sum as NumberOf<N>;
  });
}

/**
 * Like {@link toSumBy}, awaiting `selector`.
 *
 * @example
 * ```ts
 * await reduce.toSumByAsync(["a", "bcd"], async (word) => word.length); // => 4
 * ```
 */
export async function toSumByAsync<S extends AsyncSource, N extends Real>(
  data: S,
  selector: (item: AsyncItemOf<S>) => MaybePromise<N>,
): Promise<NumberOf<N>> {
  const operation = "reduce.toSumByAsync";
  checkFunction(operation, "selector", selector);
  let sum: Real = 0;
  const visit = (_: unknown, value: unknown) =>
    (sum = add(sum, checkedReal(operation, "selector()", value)));
  await readAll(openAsync(operation, data), visit, selector);
  return sum as NumberOf<N>;
}
