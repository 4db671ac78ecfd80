import { checkArray } from "../core/arguments/checks.js";
import { checkedComparator } from "../core/arguments/comparators.js";
import { Heap } from "../core/containers/heap.js";
import { SKIP } from "../core/engine/markers.js";
import {
  isInputEnd,
  runMultiStep,
  runMultiStepAsync,
  type MultiStep,
} from "../core/engine/multiStep.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import {
  besideNumbers,
  compareKeys,
  isNumberKey,
  toKey,
  type Comparator,
} from "../core/values/order.js";

/**
 * Merge an array of sorted sources into one sorted sequence. Of equal items, those of an earlier
 * input go first. Holds one item of each of the k inputs, and takes O(log k) comparisons an item.
 * That the inputs are sorted is not checked.
 *
 * The default order is that of `single.sort`, in which text such as "10" counts as a number only beside
 * numbers. If only some inputs have numbers, pass one comparator to their sorts and to the merge.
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
  return runMultiStep(operation, inputs, checkedMerging(operation, inputs, comparator));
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
  return runMultiStepAsync(operation, inputs, checkedMerging(operation, inputs, comparator));
}

function checkedMerging<T>(
  operation: string,
  inputs: readonly unknown[],
  comparator: Comparator<T> | undefined,
): MultiStep<T, T> {
  checkArray(operation, "inputs", inputs);
  if (comparator === undefined) return merging(inputs.length);
  return merging(inputs.length, checkedComparator(operation, "comparator", comparator));
}

/** The item of an input that is next in line. */
interface Head<T> {
  readonly item: T;
  readonly key: unknown;
  readonly index: number;
}

/**
 * Keeps the next item of each input in a heap, yields the least, and then reads that item's input again.
 * Keys go through `comparator`, or else in the default order.
 */
export function merging<T>(inputCount: number, comparator?: Comparator<T>): MultiStep<T, T> {
  const order = (comparator ?? compareKeys) as Comparator<unknown>;
  const newHeap = () => new Heap<Head<T>>((a, b) => order(a.key, b.key) || a.index - b.index);
  let heads = newHeap();
  let started = 0;
  let hasNumber = false;

  function keyOf(value: unknown): unknown {
    if (comparator) return value;
    const key = toKey(value);
    if (!hasNumber && isNumberKey(key)) switchToNumbers();
    return hasNumber ? besideNumbers(key) : key;
  }

  /** From the first number on, text that spells one counts as that, in the heads too. */
  function switchToNumbers(): void {
    hasNumber = true;
    const held = heads.toArray();
    heads = newHeap();
    for (const head of held) heads.push({ ...head, key: besideNumbers(head.key) });
  }

  // The head that was yielded stays on top until its input is read again.
  const pick = () =>
    started < inputCount ? started : heads.size > 0 ? heads.top.index : undefined;
  return {
    pick,
    accept(item, value) {
      const index = pick()!;
      if (started < inputCount) started++;
      else heads.pop();
      if (!isInputEnd(item)) {
        const key = keyOf(value);
        heads.push({ item, key, index });
      }
      return started === inputCount && heads.size > 0 ? heads.top.item : SKIP;
    },
  };
}
