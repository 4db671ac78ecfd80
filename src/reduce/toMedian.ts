import { checkedNumber } from "../core/arguments/checks.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncSource, Source } from "../core/types.js";
import { Distribution } from "../core/values/distribution.js";

/**
 * Return the median: the middle number, or the average of the middle two.
 *
 * @example
 * ```ts
 * reduce.toMedian([9, 1, 2]); // => 2
 * reduce.toMedian([9, 1, 2, 3]); // => 2.5
 * ```
 *
 * Returns `undefined` if there are no items, and `NaN` if any item is `NaN`. Throws an
 * `InvalidArgumentError` if an item is not a number. Holds all the items, and takes linear time.
 */
export function toMedian(numbers: Source<number>): number | undefined {
  return withItems("reduce.toMedian", "numbers", numbers, (items) => {
    const distribution = new Distribution();
    for (const item of items) distribution.push(checkedNumber("reduce.toMedian", "item", item));
    return distribution.quantile(0.5);
  });
}

/**
 * Like {@link toMedian}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toMedianAsync([Promise.resolve(9), 1, 2]); // => 2
 * ```
 */
export async function toMedianAsync(numbers: AsyncSource<number>): Promise<number | undefined> {
  const operation = "reduce.toMedianAsync";
  const input = openAsync(operation, numbers, "numbers");
  const distribution = new Distribution();
  await readAll(input, (item) => distribution.push(checkedNumber(operation, "item", item)));
  return distribution.quantile(0.5);
}
