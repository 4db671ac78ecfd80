import { checkedNumber } from "../core/arguments/checks.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncSource, Source } from "../core/types.js";
import {
  checkedFractions,
  Distribution,
  type Fractions,
  type Quantiles,
} from "../core/values/distribution.js";

/**
 * Return a quantile for each of `fractions`, which are between 0 and 1. For example, 0.5 gives the
 * median and 0.9 the 90th percentile.
 *
 * @example
 * ```ts
 * const [median, p90] = reduce.toQuantiles([10, 20, 30, 40, 50], [0.5, 0.9]);
 * [median, p90]; // => [30, 46]
 * ```
 *
 * A quantile that falls between two items is interpolated linearly, as NumPy and d3 do by default.
 * For empty input, `NaN` and items that are not numbers, each quantile behaves like
 * {@link toMedian}. Holds all the items.
 */
export function toQuantiles<F extends Fractions>(
  numbers: Source<number>,
  fractions: F,
): Quantiles<F> {
  const operation = "reduce.toQuantiles";
  const checked = checkedFractions(operation, fractions);
  return withItems(operation, "numbers", numbers, (items) => {
    const distribution = new Distribution();
    for (const item of items) distribution.push(checkedNumber(operation, "item", item));
    return distribution.quantiles(checked);
  });
}

/**
 * Like {@link toQuantiles}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toQuantilesAsync([Promise.resolve(3), 1], [0, 1]); // => [1, 3]
 * ```
 */
export async function toQuantilesAsync<F extends Fractions>(
  numbers: AsyncSource<number>,
  fractions: F,
): Promise<Quantiles<F>> {
  const operation = "reduce.toQuantilesAsync";
  const checked = checkedFractions(operation, fractions);
  const input = openAsync(operation, numbers, "numbers");
  const distribution = new Distribution();
  await readAll(input, (item) => distribution.push(checkedNumber(operation, "item", item)));
  return distribution.quantiles(checked);
}
