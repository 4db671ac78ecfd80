import { Tally } from "../core/containers/tally.js";
import { SKIP } from "../core/engine/markers.js";
import { runMultiStep, runMultiStepAsync, type MultiStep } from "../core/engine/multiStep.js";
import { openAll } from "../core/engine/open.js";
import { inTurns } from "../core/engine/roundRobin.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { TwoInputCursor } from "./internal/twoInputCursor.js";

/**
 * Yield the values that occur in any input. To get each value only once, use {@link distinct} on a
 * `multi.chain` instead.
 *
 * @example
 * ```ts
 * [...set.union([1, 1, 2], [1, 3])]; // => [1, 1, 3, 2]
 * ```
 *
 * Duplicates count: a value that occurs twice in one input and three times in another is yielded
 * three times. Values are compared as in a `Set`.
 *
 * It reads one item from each input in turn, and yields an item as soon as its input has had that
 * value more often than any other. It never reads ahead, so inputs may be infinite. It continues
 * until every input has ended, and closes them all if you stop early. Holds counts for each value.
 */
export function union<Inputs extends Source[]>(
  ...inputs: Inputs
): Generator<ItemOf<Inputs[number]>, void> {
  // The commonest case has a quicker cursor, with the same results and one number for each value.
  if (inputs.length === 2)
    return new TwoInputCursor(openAll<Inputs[number]>("set.union", inputs), "union");
  return runMultiStep("set.union", inputs, uniting(inputs.length));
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
): AsyncGenerator<AsyncItemOf<Inputs[number]>, void> {
  return runMultiStepAsync("set.unionAsync", inputs, uniting(inputs.length));
}

function uniting<T>(inputCount: number): MultiStep<T, T> {
  const tally = new Tally<T>();
  return inTurns(inputCount, (item: T, index) => {
    const inputsWithAsMany = tally.add(item, index);
    return inputsWithAsMany === 1 ? item : SKIP;
  });
}
