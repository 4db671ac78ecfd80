import { runStep, runStepAsync } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { greater, type NumberOf, type Numeric } from "../core/values/numbers.js";
import { folding } from "./internal/scan.js";

/**
 * Yield the largest value so far after each item. If you pass `initial`, it counts as the first
 * item. Items are converted as {@link Numeric} describes. After a `NaN`, every result is `NaN`.
 *
 * @example
 * ```ts
 * [...math.runningMax([3, 1, 4])]; // => [3, 3, 4]
 * [...math.runningMax([1, 3], 2)]; // => [2, 2, 3]
 * ```
 */
export function runningMax<S extends Source<Numeric>>(
  numbers: S,
  initial?: NumberOf<ItemOf<S>>,
): Generator<NumberOf<ItemOf<S>>, void> {
  const operation = "math.runningMax";
  return runStep(operation, numbers, folding(operation, greater, initial), "numbers");
}

/**
 * Like {@link runningMax}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(math.runningMaxAsync([3, 1, 4])); // => [3, 3, 4]
 * ```
 */
export function runningMaxAsync<S extends AsyncSource<Numeric>>(
  numbers: S,
  initial?: NumberOf<AsyncItemOf<S>>,
): AsyncGenerator<NumberOf<AsyncItemOf<S>>, void> {
  const operation = "math.runningMaxAsync";
  return runStepAsync(operation, numbers, folding(operation, greater, initial), "numbers");
}
