import { checkArray } from "../core/arguments/checks.js";
import { checkedComparator } from "../core/arguments/comparators.js";
import { Heap } from "../core/containers/heap.js";
import { SKIP } from "../core/engine/markers.js";
import {
  isInputEnd,
  runPickingStep,
  runPickingStepAsync,
  type PickingStep,
} from "../core/engine/picking.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { compareInMerge, type Comparator } from "../core/values/order.js";

/**
 * Merge an array of sorted sources into one sorted sequence. Of equal items, those of an earlier
 * input go first. Holds one item of each of the k inputs, and takes O(log k) comparisons an item.
 * The default order is that of `single.sort`. That the inputs are sorted is not checked.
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
  return runPickingStep(operation, inputs, merging(operation, inputs, comparator));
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
  return runPickingStepAsync(operation, inputs, merging(operation, inputs, comparator));
}

/** The item of an input that is next in line. */
interface Head<T> {
  item: T;
  readonly index: number;
}

function merging<T>(
  operation: string,
  inputs: readonly unknown[],
  comparator: Comparator<T> | undefined,
): PickingStep<T, T> {
  checkArray(operation, "inputs", inputs);
  const order =
    comparator === undefined
      ? compareInMerge
      : checkedComparator(operation, "comparator", comparator);
  const inputCount = inputs.length;
  const heads = new Heap<Head<T>>((a, b) => order(a.item, b.item) || a.index - b.index);
  let started = 0;
  return {
    // The head that was given out stays on top until its input is read again.
    pick: () => (started < inputCount ? started : heads.size > 0 ? heads.top.index : undefined),
    accept(item) {
      if (started < inputCount) {
        if (!isInputEnd(item)) heads.push({ item, index: started });
        started++;
      } else if (isInputEnd(item)) {
        heads.pop();
      } else {
        heads.top.item = item;
        heads.replaceTop(heads.top);
      }
      return started === inputCount && heads.size > 0 ? heads.top.item : SKIP;
    },
  };
}
