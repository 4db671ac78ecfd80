import { Tally } from "../core/containers/tally.js";
import { SKIP } from "../core/engine/markers.js";
import { runMultiStep, runMultiStepAsync, type MultiStep } from "../core/engine/multiStep.js";
import { inTurns } from "../core/engine/roundRobin.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Yield the values that occur more often in one input than in any other. For inputs without
 * duplicates, those are the values that only one input has.
 *
 * @example
 * ```ts
 * [...set.symmetricDifference([1, 1, 2, 3], [1, 4, 2])]; // => [1, 4, 3]
 * ```
 *
 * Duplicates count: a value is yielded as many times as its highest count in an input, minus its
 * second highest. With only one input, it reads and yields nothing.
 *
 * It first reads all the inputs, one item from each in turn, and then yields the values in the
 * order in which it first saw them. Holds a count for each value and input.
 */
export function symmetricDifference<Inputs extends Source[]>(
  ...inputs: Inputs
): Generator<ItemOf<Inputs[number]>, void> {
  return runMultiStep("set.symmetricDifference", inputs, keepingSurplus(inputs.length));
}

/**
 * Like {@link symmetricDifference}, for async sources.
 *
 * @example
 * ```ts
 * const result = set.symmetricDifferenceAsync(Promise.resolve([1, 2]), [2, 3]);
 * await transform.toArrayAsync(result); // => [1, 3]
 * ```
 */
export function symmetricDifferenceAsync<Inputs extends AsyncSource[]>(
  ...inputs: Inputs
): AsyncGenerator<AsyncItemOf<Inputs[number]>, void> {
  return runMultiStepAsync("set.symmetricDifferenceAsync", inputs, keepingSurplus(inputs.length));
}

function keepingSurplus<T>(inputCount: number): MultiStep<T, T> {
  const tally = new Tally<T>();
  const counting = inTurns<T, T>(inputCount, (item, index) => {
    tally.add(item, index);
    return SKIP;
  });
  return { ...counting, isDone: () => inputCount < 2, flush: () => surplusOf(tally) };
}

function* surplusOf<T>(tally: Tally<T>): Generator<T, void> {
  for (const [value, counts] of tally) {
    for (let left = counts.atRank(1) - counts.atRank(2); left > 0; left--) yield value;
  }
}
