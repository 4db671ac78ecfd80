import type { NumberOf, Numeric } from "../core/values/numbers.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { summing } from "../reduce/toSum.js";
import { scan, scanAsync } from "./internal/scan.js";

/**
 * Give out the sum so far after each item, and first `initial` if it is given. Items are read as
 * {@link Numeric} describes, so bigints stay exact.
 *
 * @example
 * ```ts
 * [...math.runningTotal([1, 2, 3])]; // => [1, 3, 6]
 * [...math.runningTotal([1n, 2n], 10n)]; // => [10n, 11n, 13n]
 * ```
 */
export function runningTotal<S extends Source<Numeric>>(
  numbers: S,
  initial?: NumberOf<ItemOf<S>>,
): Generator<NumberOf<ItemOf<S>>, void> {
  return scan("math.runningTotal", numbers, summing<ItemOf<S>>, initial);
}

/**
 * Like {@link runningTotal}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(math.runningTotalAsync([1, 2, 3])); // => [1, 3, 6]
 * ```
 */
export function runningTotalAsync<S extends AsyncSource<Numeric>>(
  numbers: S,
  initial?: NumberOf<AsyncItemOf<S>>,
): AsyncGenerator<NumberOf<AsyncItemOf<S>>, void> {
  return scanAsync("math.runningTotalAsync", numbers, summing<AsyncItemOf<S>>, initial);
}
