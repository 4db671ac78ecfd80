import { checkedNumber } from "../core/arguments/checks.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncSource, Source } from "../core/types.js";
import { ExactSum } from "./internal/exactSum.js";

/**
 * Return the sum of the numbers without accumulating rounding errors, like Python's `math.fsum`.
 *
 * @example
 * ```ts
 * reduce.toSumPrecise([0.1, 0.2, 0.3]); // => 0.6
 * reduce.toSumPrecise([1e100, 1, -1e100]); // => 1
 * ```
 *
 * It rounds only once, at the end, so the order of the items does not matter. The result is finite
 * unless an item is infinite or `NaN`, or the final total is too large for a number. Returns 0 if
 * there are no items. Throws an `InvalidArgumentError` if an item is not a number.
 */
export function toSumPrecise(numbers: Source<number>): number {
  return withItems("reduce.toSumPrecise", "numbers", numbers, (items) => {
    const sum = new ExactSum();
    for (const item of items) sum.push(checkedNumber("reduce.toSumPrecise", "item", item));
    return sum.value;
  });
}

/**
 * Like {@link toSumPrecise}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toSumPreciseAsync([Promise.resolve(0.1), 0.2, 0.3]); // => 0.6
 * ```
 */
export async function toSumPreciseAsync(numbers: AsyncSource<number>): Promise<number> {
  const input = openAsync("reduce.toSumPreciseAsync", numbers, "numbers");
  const sum = new ExactSum();
  await readAll(input, (item) => sum.push(checkedNumber("reduce.toSumPreciseAsync", "item", item)));
  return sum.value;
}
