import { checkedReal, checkFunction, checkSyncCallback } from "../core/arguments/checks.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, MaybePromise, Source } from "../core/types.js";
import { Mean } from "../core/values/mean.js";
import type { Real } from "../core/values/numbers.js";

/**
 * Return the average of `selector(item)` over all items, or `undefined` if there are none. Throws
 * an `InvalidArgumentError` if `selector` returns anything but a number or a bigint, so a missing
 * value is never counted as 0.
 *
 * @example
 * ```ts
 * reduce.toAverageBy(["a", "bcd"], (word) => word.length); // => 2
 * ```
 */
export function toAverageBy<S extends Source>(
  data: S,
  selector: (item: ItemOf<S>) => Real,
): number | undefined {
  const operation = "reduce.toAverageBy";
  checkSyncCallback(operation, "selector", selector);
  return withItems(operation, "data", data, (items) => {
    const mean = new Mean();
    for (const item of items) mean.push(checkedReal(operation, "selector()", selector(item)));
    return mean.value;
  });
}

/**
 * Like {@link toAverageBy}, awaiting `selector`.
 *
 * @example
 * ```ts
 * await reduce.toAverageByAsync(["a", "bcd"], async (word) => word.length); // => 2
 * ```
 */
export async function toAverageByAsync<S extends AsyncSource>(
  data: S,
  selector: (item: AsyncItemOf<S>) => MaybePromise<Real>,
): Promise<number | undefined> {
  const operation = "reduce.toAverageByAsync";
  checkFunction(operation, "selector", selector);
  const mean = new Mean();
  const visit = (_: unknown, value: unknown) =>
    mean.push(checkedReal(operation, "selector()", value));
  await readAll(openAsync(operation, data), visit, selector);
  return mean.value;
}
