import { runMultiStep, runMultiStepAsync } from "../core/engine/multiStep.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { presentInAtLeast } from "./internal/presentInAtLeast.js";

/**
 * Yield the values that occur in at least `minCount` of the inputs.
 *
 * @example
 * ```ts
 * [...set.partialIntersection(2, [1, 1, 2], [2, 3], [1, 1, 4])]; // => [1, 1, 2]
 * ```
 *
 * Duplicates count: a value is yielded a second time when `minCount` inputs have each had it twice,
 * and so on. If `minCount` is 0, it yields nothing.
 *
 * It reads one item from each input in turn, and yields a value as soon as it qualifies, so inputs
 * may be infinite. It stops when no more values can qualify. Holds a count for each value and
 * input.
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
