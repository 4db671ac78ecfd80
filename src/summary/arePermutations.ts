import { addToTally, countAtRank, type InputCount, type Tally } from "../core/containers/tally.js";
import { isInputEnd } from "../core/engine/multiStep.js";
import type { AsyncSource, Source } from "../core/types.js";
import { everyRow, everyRowAsync, type RowPredicate } from "./internal/rows.js";

/**
 * Tell whether the inputs have the same items, each equally often, in any order. Reads them in
 * turns, and stops in the round in which one ends, so all but one may be endless. Holds a count for
 * each value and input. Fewer than two inputs: true, with nothing read.
 *
 * @example
 * ```ts
 * summary.arePermutations("listen", "silent"); // => true
 * summary.arePermutations([1, 1, 2], [1, 2, 2]); // => false
 * ```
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
  const tally: Tally<unknown> = new Map();
  const isEven = (counts: InputCount) => countAtRank(counts, 1) === countAtRank(counts, inputCount);
  return (first, item, index) => {
    if (isInputEnd(first) !== isInputEnd(item)) return false;
    // When the first input ends, all have shown equally many items, so the counts must agree now.
    if (isInputEnd(item)) return index > 0 || [...tally.values()].every(isEven);
    addToTally(tally, item, index);
    return true;
  };
}
