import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import { isPlainList } from "../core/guards.js";
import type { AsyncSource, Source } from "../core/types.js";
import { Mean } from "../core/values/mean.js";
import type { Numeric } from "../core/values/numbers.js";

/**
 * Take the mean of the items, reading them as {@link Numeric} describes. It is always a number, and
 * lies between the least and the greatest item. Bigints are added exactly. No items give
 * `undefined`.
 *
 * `null` counts as an item of 0, and `undefined` gives `NaN`. To leave missing values out, pass the
 * items through `single.filterMap` first.
 *
 * @example
 * ```ts
 * reduce.toAverage([1n, 2n]); // => 1.5
 * reduce.toAverage([2, null, 4]); // => 2
 * reduce.toAverage(single.filterMap([2, null, 4], (n) => n)); // => 3
 * ```
 */
export function toAverage<S extends Source<Numeric>>(numbers: S): number | undefined {
  return (
    (isPlainList(numbers) ? plainMeanOf(numbers) : undefined) ??
    withItems("reduce.toAverage", "numbers", numbers, (items) => {
      const mean = new Mean();
      for (const item of items) mean.push(item);
      return mean.value;
    })
  );
}

/**
 * Like {@link toAverage}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toAverageAsync([Promise.resolve(1), 2]); // => 1.5
 * ```
 */
export async function toAverageAsync<S extends AsyncSource<Numeric>>(
  numbers: S,
): Promise<number | undefined> {
  const mean = new Mean();
  await readAll(openAsync("reduce.toAverageAsync", numbers, "numbers"), (item) => mean.push(item));
  return mean.value;
}

/** The plain quotient, if all items are numbers and it lies between two, as it nearly always does. */
function plainMeanOf(items: ArrayLike<unknown>): number | undefined {
  let total = 0;
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    if (typeof item !== "number") return undefined;
    total += item;
  }
  const mean = total / items.length;
  const numbers = items as number[];
  return numbers.some((n) => n <= mean) && numbers.some((n) => n >= mean) ? mean : undefined;
}
