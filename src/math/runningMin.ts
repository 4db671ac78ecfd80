import { runStep, runStepAsync } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { lesser, type NumberOf, type Numeric } from "../core/values/numbers.js";
import { folding } from "./internal/scan.js";

/**
 * Yield the smallest value so far after each item. If you pass `initial`, it counts as the first
 * item. Items are converted as {@link Numeric} describes. After a `NaN`, every result is `NaN`.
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
  const operation = "math.runningMin";
  return runStep(operation, numbers, folding(operation, lesser, initial), "numbers");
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
  const operation = "math.runningMinAsync";
  return runStepAsync(operation, numbers, folding(operation, lesser, initial), "numbers");
}
