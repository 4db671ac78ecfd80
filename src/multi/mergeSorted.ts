import { checkArray } from "../core/arguments/checks.js";
import { checkedComparator } from "../core/arguments/comparators.js";
import { runMultiStep, runMultiStepAsync, type MultiStep } from "../core/engine/multiStep.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import type { Comparator } from "../core/values/order.js";
import { merging } from "./internal/merging.js";

/**
 * Merge an array of sorted sources into one sorted sequence. Of equal items, those of an earlier
 * input go first. A heap holds the next item of each of the k inputs: the least is yielded, and its
 * input is read again, at O(log k) comparisons an item. One that ends drops out, and an early
 * exit closes all. That the inputs are sorted is not checked.
 *
 * The default order is that of `single.sort`, in which text such as "10" counts as a number only beside
 * numbers. So it is text until the first number is read, and the heap is then ordered anew. If only some
 * inputs have numbers, pass one comparator to their sorts and to the merge.
 *
 * @example
 * ```ts
 * [...multi.mergeSorted([[1, 10], [2, 9]])]; // => [1, 2, 9, 10]
 * [...multi.mergeSorted([[3, 1], [2]], (a, b) => b - a)]; // => [3, 2, 1]
 * ```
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
