import { runMultiStep, runMultiStepAsync } from "../core/engine/multiStep.js";
import { openAll } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { presentInAtLeast } from "./internal/presentInAtLeast.js";
import { TwoInputCursor } from "./internal/twoInputCursor.js";

/**
 * Yield the values that all inputs have, each as often as the input with the fewest has it.
 * Reads the inputs in turns, one item from each, yields a value the moment it qualifies, and
 * stops once nothing more can: an endless input is left when all of a finite one is matched. Holds
 * a count for each value and input. No inputs, no items. To compare by a key, use
 * {@link intersectionBy}.
 *
 * @example
 * ```ts
 * [...set.intersection([1, 1, 2, 3], [1, 3, 1])]; // => [1, 1, 3]
 * [...set.intersection([5, 2], infinite.count())]; // => [2, 5]
 * ```
 */
export function intersection<Inputs extends Source[]>(
  ...inputs: Inputs
): Generator<ItemOf<Inputs[0]>, void>;
export function intersection(...inputs: Source[]): Generator<unknown, void> {
  if (inputs.length === 2)
    return new TwoInputCursor(openAll("set.intersection", inputs), "intersection");
  return runMultiStep("set.intersection", inputs, presentInAtLeast(inputs.length, inputs.length));
}

/**
 * Like {@link intersection}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(set.intersectionAsync(Promise.resolve([1, 2]), [2, 3])); // => [2]
 * ```
 */
export function intersectionAsync<Inputs extends AsyncSource[]>(
  ...inputs: Inputs
): AsyncGenerator<AsyncItemOf<Inputs[0]>, void>;
export function intersectionAsync(...inputs: AsyncSource[]): AsyncGenerator<unknown, void> {
  const step = presentInAtLeast(inputs.length, inputs.length);
  return runMultiStepAsync("set.intersectionAsync", inputs, step);
}
