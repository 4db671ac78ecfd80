import { checkArray } from "../core/arguments/checks.js";
import { checkedComparator } from "../core/arguments/comparators.js";
import { runMultiStep, runMultiStepAsync, type MultiStep } from "../core/engine/multiStep.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import type { Comparator } from "../core/values/order.js";
import { merging } from "./internal/merging.js";

/**
 * Merge an array of sorted sources into one sorted sequence. It does not check that they are
 * sorted.
 *
 * @example
 * ```ts
 * [...multi.mergeSorted([[1, 10], [2, 9]])]; // => [1, 2, 9, 10]
 * [...multi.mergeSorted([[3, 1], [2]], (a, b) => b - a)]; // => [3, 2, 1]
 * ```
 *
 * In a tie, the item from the earlier input goes first. Holds one item of each of the k inputs in a
 * heap, and makes O(log k) comparisons per item. It continues until every input has ended, and
 * closes them all if you stop early.
 *
 * The default order is that of {@link compare}. Numeric strings such as `"10"` are compared as text
 * until the first number is read, and as numbers from then on. So if only some inputs contain
 * numbers, pass the same comparator to this function and to the sorts that produced them.
 */
export function mergeSorted<S extends Source>(
  inputs: readonly S[],
  comparator?: Comparator<ItemOf<S>>,
): Generator<ItemOf<S>, void> {
  const operation = "multi.mergeSorted";
  return runMultiStep(operation, inputs, checkedMergeStep(operation, inputs, comparator));
}

/**
 * Like {@link mergeSorted}, for async sources. The comparator is synchronous.
 *
 * @example
 * ```ts
 * const result = multi.mergeSortedAsync([Promise.resolve([1, 3]), [2]]);
 * await transform.toArrayAsync(result); // => [1, 2, 3]
 * ```
 */
export function mergeSortedAsync<S extends AsyncSource>(
  inputs: readonly S[],
  comparator?: Comparator<AsyncItemOf<S>>,
): AsyncGenerator<AsyncItemOf<S>, void> {
  const operation = "multi.mergeSortedAsync";
  return runMultiStepAsync(operation, inputs, checkedMergeStep(operation, inputs, comparator));
}

function checkedMergeStep<T>(
  operation: string,
  inputs: readonly unknown[],
  comparator: Comparator<T> | undefined,
): MultiStep<T, T> {
  checkArray(operation, "inputs", inputs);
  if (comparator === undefined) return merging(inputs.length);
  return merging(inputs.length, checkedComparator(operation, "comparator", comparator));
}
