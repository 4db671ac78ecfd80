import { runMultiStep, runMultiStepAsync } from "../core/engine/multiStep.js";
import { openAll } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { intersecting } from "./internal/intersecting.js";
import { PairingCursor } from "./internal/pairing.js";

/**
 * Yield the values that any input has, each as often as the input with the most has it. Reads
 * the inputs in turns, one item from each, and yields a value at once, so they may be endless.
 * Holds a count for each value and input. To get each value once, use {@link distinct} on a
 * `multi.chain`.
 *
 * @example
 * ```ts
 * [...set.union([1, 1, 2], [1, 3])]; // => [1, 1, 3, 2]
 * ```
 */
export function union<Inputs extends Source[]>(
  ...inputs: Inputs
): Generator<ItemOf<Inputs[number]>, void>;
export function union(...inputs: Source[]): Generator<unknown, void> {
  if (inputs.length === 2) return new PairingCursor(openAll("set.union", inputs), false);
  return runMultiStep("set.union", inputs, intersecting(1, inputs.length));
}

/**
 * Like {@link union}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(set.unionAsync(Promise.resolve([1, 2]), [2, 3])); // => [1, 2, 3]
 * ```
 */
export function unionAsync<Inputs extends AsyncSource[]>(
  ...inputs: Inputs
): AsyncGenerator<AsyncItemOf<Inputs[number]>, void>;
export function unionAsync(...inputs: AsyncSource[]): AsyncGenerator<unknown, void> {
  return runMultiStepAsync("set.unionAsync", inputs, intersecting(1, inputs.length));
}
