import { runStep, runStepAsync } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { multiply, type NumberOf, type Numeric } from "../core/values/numbers.js";
import { folding } from "./internal/scan.js";

/**
 * Yield the product so far after each item. If you pass `initial`, it counts as the first item.
 * Items are converted as {@link Numeric} describes, so bigints stay exact.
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
  const operation = "math.runningProduct";
  return runStep(operation, numbers, folding(operation, multiply, initial), "numbers");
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
  const operation = "math.runningProductAsync";
  return runStepAsync(operation, numbers, folding(operation, multiply, initial), "numbers");
}
