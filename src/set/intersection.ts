import { runMultiStep, runMultiStepAsync } from "../core/engine/multiStep.js";
import { openAll } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { presentInAtLeast } from "./internal/presentInAtLeast.js";
import { TwoInputCursor } from "./internal/twoInputCursor.js";

/**
 * Yield the values that occur in every input. To compare by a key, use {@link intersectionBy}.
 *
 * @example
 * ```ts
 * [...set.intersection([1, 1, 2, 3], [1, 3, 1])]; // => [1, 1, 3]
 * [...set.intersection([5, 2], infinite.count())]; // => [2, 5]
 * ```
 *
 * Duplicates count: a value that occurs twice in one input and three times in another is yielded
 * twice. With no inputs, it yields nothing.
 *
 * It reads one item from each input in turn, and yields a value as soon as all inputs have had it.
 * It stops when no more matches are possible, so an input may be infinite if it contains all the
 * items of a finite one. Holds a count for each value and input.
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
