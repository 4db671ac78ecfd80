import { readAll } from "../core/engine/async/loop.js";
import { openAsync } from "../core/engine/async/open.js";
import { withItems } from "../core/engine/sync/loop.js";
import type { AsyncSource, Source } from "../core/types.js";
import { Mean } from "../core/values/mean.js";
import type { Numeric } from "../core/values/numbers.js";

/**
 * Take the mean of the items, reading them as {@link Numeric} describes. It is always a number:
 * bigints are added exactly, and rounded only for the division. No items give `undefined`.
 *
 * @example
 * ```ts
 * reduce.toAverage([1, 2, 6]); // => 3
 * reduce.toAverage([1n, 2n]); // => 1.5
 * ```
 */
export function toAverage<S extends Source<Numeric>>(numbers: S): number | undefined {
  return withItems("reduce.toAverage", "numbers", numbers, (items) => {
    const mean = new Mean();
    for (const item of items) mean.push(item);
    return mean.value;
  });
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
