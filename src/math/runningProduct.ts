import { multiply, type NumberOf, type Numeric } from "../core/values/numbers.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { calculating } from "../reduce/calculating.js";
import { scan, scanAsync } from "./internal/scan.js";

/**
 * Give out the product so far after each item, and first `initial` if it is given. Items are read
 * as {@link Numeric} describes, so bigints stay exact.
 *
 * @example
 * ```ts
 * [...math.runningProduct([2, 3, 4])]; // => [2, 6, 24]
 * [...math.runningProduct([2n, 3n], 10n)]; // => [10n, 20n, 60n]
 * ```
 */
export function runningProduct<S extends Source<Numeric>>(
  numbers: S,
  initial?: NumberOf<ItemOf<S>>,
): Generator<NumberOf<ItemOf<S>>, void> {
  return scan("math.runningProduct", numbers, (seed) => calculating(multiply, seed), initial);
}

/**
 * Like {@link runningProduct}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(math.runningProductAsync([2, 3, 4])); // => [2, 6, 24]
 * ```
 */
export function runningProductAsync<S extends AsyncSource<Numeric>>(
  numbers: S,
  initial?: NumberOf<AsyncItemOf<S>>,
): AsyncGenerator<NumberOf<AsyncItemOf<S>>, void> {
  return scanAsync(
    "math.runningProductAsync",
    numbers,
    (seed) => calculating(multiply, seed),
    initial,
  );
}
