import { lesser, type NumberOf, type Numeric } from "../core/values/numbers.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { calculating } from "../reduce/calculating.js";
import { scan, scanAsync } from "./internal/scan.js";

/**
 * Give out the least value so far after each item, and first `initial` if it is given. Items are
 * read as {@link Numeric} describes. From a `NaN` on, every result is `NaN`.
 *
 * @example
 * ```ts
 * [...math.runningMin([3, 4, 1])]; // => [3, 3, 1]
 * [...math.runningMin([3, 1], 2)]; // => [2, 2, 1]
 * ```
 */
export function runningMin<S extends Source<Numeric>>(
  numbers: S,
  initial?: NumberOf<ItemOf<S>>,
): Generator<NumberOf<ItemOf<S>>, void> {
  return scan("math.runningMin", numbers, (seed) => calculating(lesser, seed), initial);
}

/**
 * Like {@link runningMin}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(math.runningMinAsync([3, 4, 1])); // => [3, 3, 1]
 * ```
 */
export function runningMinAsync<S extends AsyncSource<Numeric>>(
  numbers: S,
  initial?: NumberOf<AsyncItemOf<S>>,
): AsyncGenerator<NumberOf<AsyncItemOf<S>>, void> {
  return scanAsync("math.runningMinAsync", numbers, (seed) => calculating(lesser, seed), initial);
}
