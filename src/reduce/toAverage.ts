import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import { isPlainList } from "../core/guards.js";
import type { AsyncSource, Source } from "../core/types.js";
import { Mean } from "../core/values/mean.js";
import type { Numeric } from "../core/values/numbers.js";

/**
 * Return the average of the items, or `undefined` if there are none.
 *
 * @example
 * ```ts
 * reduce.toAverage([1n, 2n]); // => 1.5
 * reduce.toAverage([2, null, 4]); // => 2
 * reduce.toAverage(single.filterMap([2, null, 4], (n) => n)); // => 3
 * ```
 *
 * Items are converted as {@link Numeric} describes: `null` counts as 0, and `undefined` makes the
 * result `NaN`. To ignore missing values, remove them with `single.filterMap` first.
 *
 * Bigints are added exactly, but the result is always a number. Rounding never takes it outside the
 * range of the items.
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
