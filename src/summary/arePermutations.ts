import { Tally, type InputCounts } from "../core/containers/tally.js";
import { isInputEnd } from "../core/engine/multiStep.js";
import type { AsyncSource, Source } from "../core/types.js";
import { everyRow, everyRowAsync, type RowPredicate } from "./internal/rows.js";

/**
 * Tell whether the inputs have the same items, the same number of times, in any order.
 *
 * @example
 * ```ts
 * summary.arePermutations("listen", "silent"); // => true
 * summary.arePermutations([1, 1, 2], [1, 2, 2]); // => false
 * ```
 *
 * It reads one item from each input in turn, and stops when one ends, so only one input needs to be
 * finite. Holds a count for each value and input. With fewer than two inputs, it returns `true`
 * without reading.
 */
export function arePermutations(...inputs: Source[]): boolean {
  return everyRow("summary.arePermutations", inputs, comparingCounts(inputs.length));
}

/**
 * Like {@link arePermutations}, for async sources.
 *
 * @example
 * ```ts
 * await summary.arePermutationsAsync(Promise.resolve([1, 2]), [2, 1]); // => true
 * ```
 */
export function arePermutationsAsync(...inputs: AsyncSource[]): Promise<boolean> {
  return everyRowAsync("summary.arePermutationsAsync", inputs, comparingCounts(inputs.length));
}

function comparingCounts(inputCount: number): RowPredicate {
  const tally = new Tally<unknown>();
  const isEven = (counts: InputCounts) => counts.atRank(1) === counts.atRank(inputCount);
  return (first, item, index) => {
    if (isInputEnd(first) !== isInputEnd(item)) return false;
    // When the first input ends, all have shown equally many items, so the counts must agree now.
    if (isInputEnd(item)) return index > 0 || [...tally.values()].every(isEven);
    tally.add(item, index);
    return true;
  };
}
