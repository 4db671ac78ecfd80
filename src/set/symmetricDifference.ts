import { addToTally, countAtRank, type Tally } from "../core/containers/tally.js";
import { SKIP } from "../core/engine/markers.js";
import {
  isInputEnd,
  runMultiStep,
  runMultiStepAsync,
  type MultiStep,
} from "../core/engine/multiStep.js";
import { RoundRobin } from "../core/engine/roundRobin.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Yield each value as often as its highest count in an input exceeds its second highest. Reads
 * all inputs first, in turns, one item from each, and keeps the values in the order in which it
 * first saw them. Holds a count for each value and input. One input alone gives nothing, and is not
 * read.
 *
 * @example
 * ```ts
 * [...set.symmetricDifference([1, 1, 2, 3], [1, 4, 2])]; // => [1, 4, 3]
 * ```
 */
export function symmetricDifference<Inputs extends Source[]>(
  ...inputs: Inputs
): Generator<ItemOf<Inputs[number]>, void>;
export function symmetricDifference(...inputs: Source[]): Generator<unknown, void> {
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
): AsyncGenerator<AsyncItemOf<Inputs[number]>, void>;
export function symmetricDifferenceAsync(...inputs: AsyncSource[]): AsyncGenerator<unknown, void> {
  return runMultiStepAsync("set.symmetricDifferenceAsync", inputs, keepingSurplus(inputs.length));
}

function keepingSurplus<T>(inputCount: number): MultiStep<T, T> {
  const rotation = new RoundRobin(inputCount);
  const tally: Tally<T> = new Map();
  return {
    pick: () => rotation.pick(),
    isDone: () => inputCount < 2,
    accept(item) {
      const index = rotation.pass(isInputEnd(item));
      if (!isInputEnd(item)) addToTally(tally, item, index);
      return SKIP;
    },
    flush: () => surplusOf(tally),
  };
}

function* surplusOf<T>(tally: Tally<T>): Generator<T, void> {
  for (const [value, counts] of tally) {
    for (let left = countAtRank(counts, 1) - countAtRank(counts, 2); left > 0; left--) yield value;
  }
}
