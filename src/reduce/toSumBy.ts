import { checkedReal, checkFunction, checkSyncCallback } from "../core/arguments/checks.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, MaybePromise, Source } from "../core/types.js";
import { add, type NumberOf, type Real } from "../core/values/numbers.js";

/**
 * Add up what `selector` returns for each item: numbers, or bigints, which stay exact. Anything else is
 * an `InvalidArgumentError`, so a missing value never counts as 0. No items give the number 0.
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
