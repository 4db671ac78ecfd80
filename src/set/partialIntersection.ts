import { runMultiStep, runMultiStepAsync } from "../core/engine/multiStep.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { presentInAtLeast } from "./internal/presentInAtLeast.js";

/**
 * Yield the values that at least `minCount` inputs have, as a multiset: a value is yielded for the
 * k-th time the moment `minCount` inputs have each shown it k times. Reads the inputs in turns, one
 * item from each, and stops once nothing more can qualify, so they may be endless. Holds a count
 * for each value and input. A `minCount` of 0 gives nothing.
 *
 * @example
 * ```ts
 * [...set.partialIntersection(2, [1, 1, 2], [2, 3], [1, 1, 4])]; // => [1, 1, 2]
 * ```
 */
export function partialIntersection<Inputs extends Source[]>(
  minCount: number,
  ...inputs: Inputs
): Generator<ItemOf<Inputs[number]>, void> {
  return runMultiStep("set.partialIntersection", inputs, presentInAtLeast(minCount, inputs.length));
}

/**
 * Like {@link partialIntersection}, for async sources.
 *
 * @example
 * ```ts
 * const result = set.partialIntersectionAsync(2, Promise.resolve([1, 2]), [2], [3]);
 * await transform.toArrayAsync(result); // => [2]
 * ```
 */
export function partialIntersectionAsync<Inputs extends AsyncSource[]>(
  minCount: number,
  ...inputs: Inputs
): AsyncGenerator<AsyncItemOf<Inputs[number]>, void> {
  const operation = "set.partialIntersectionAsync";
  return runMultiStepAsync(operation, inputs, presentInAtLeast(minCount, inputs.length));
}
