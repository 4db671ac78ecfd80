import type { Numeric } from "../core/values/numbers.js";
import type { AsyncSource, Source } from "../core/types.js";
import { averaging } from "../reduce/toAverage.js";
import { scan, scanAsync } from "./internal/scan.js";

/**
 * Give out the mean so far after each item. A given `initial` counts as the first item. Items are
 * read as {@link Numeric} describes, and the mean is always a number.
 *
 * @example
 * ```ts
 * [...math.runningAverage([1, 3, 8])]; // => [1, 2, 4]
 * [...math.runningAverage([2, 4], 0)]; // => [0, 1, 2]
 * ```
 */
export function runningAverage<S extends Source<Numeric>>(
  numbers: S,
  initial?: Numeric,
): Generator<number, void> {
  return scan("math.runningAverage", numbers, averaging, initial);
}

/**
 * Like {@link runningAverage}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(math.runningAverageAsync([1, 3, 8])); // => [1, 2, 4]
 * ```
 */
export function runningAverageAsync<S extends AsyncSource<Numeric>>(
  numbers: S,
  initial?: Numeric,
): AsyncGenerator<number, void> {
  return scanAsync("math.runningAverageAsync", numbers, averaging, initial);
}
