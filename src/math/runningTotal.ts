import { runStep, runStepAsync } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { add, type NumberOf, type Numeric } from "../core/values/numbers.js";
import { folding } from "./internal/scan.js";

/**
 * Yield the sum so far after each item. If you pass `initial`, it counts as the first item. Items
 * are converted as {@link Numeric} describes, so bigints stay exact.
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
  const operation = "math.runningTotal";
  return runStep(operation, numbers, folding(operation, add, initial, 0), "numbers");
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
  const operation = "math.runningTotalAsync";
  return runStepAsync(operation, numbers, folding(operation, add, initial, 0), "numbers");
}
