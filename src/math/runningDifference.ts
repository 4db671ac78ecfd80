import { runStep, runStepAsync } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { subtract, type NumberOf, type Numeric } from "../core/values/numbers.js";
import { folding } from "./internal/scan.js";

/**
 * Start from `initial` or 0, subtract each item in turn, and yield each result. If you pass
 * `initial`, it is yielded first. Items are converted as {@link Numeric} describes. For the
 * differences between neighbouring items, use `single.pairwise`.
 *
 * @example
 * ```ts
 * [...math.runningDifference([1, 2, 3])]; // => [-1, -3, -6]
 * [...math.runningDifference([1, 2], 10)]; // => [10, 9, 7]
 * ```
 */
export function runningDifference<S extends Source<Numeric>>(
  numbers: S,
  initial?: NumberOf<ItemOf<S>>,
): Generator<NumberOf<ItemOf<S>>, void> {
  const operation = "math.runningDifference";
  return runStep(operation, numbers, folding(operation, subtract, initial, 0), "numbers");
}

/**
 * Like {@link runningDifference}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(math.runningDifferenceAsync([1, 2], 10)); // => [10, 9, 7]
 * ```
 */
export function runningDifferenceAsync<S extends AsyncSource<Numeric>>(
  numbers: S,
  initial?: NumberOf<AsyncItemOf<S>>,
): AsyncGenerator<NumberOf<AsyncItemOf<S>>, void> {
  const operation = "math.runningDifferenceAsync";
  return runStepAsync(operation, numbers, folding(operation, subtract, initial, 0), "numbers");
}
