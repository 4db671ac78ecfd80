import { checkedReal, checkFunction, checkSyncCallback } from "../core/arguments/checks.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, MaybePromise, Source } from "../core/types.js";
import type { NumberOf, Real } from "../core/values/numbers.js";
import { Sum } from "../core/values/sum.js";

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
    const sum = new Sum();
    for (const item of items) sum.push(checkedReal(operation, "selector()", selector(item)));
    return sum.value as NumberOf<N>;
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
  const sum = new Sum();
  const visit = (_: unknown, value: unknown) =>
    sum.push(checkedReal(operation, "selector()", value));
  await readAll(openAsync(operation, data), visit, selector);
  return sum.value as NumberOf<N>;
}
