import { checkArray } from "../core/arguments/checks.js";
import {
  isInputEnd,
  runMultiStep,
  runMultiStepAsync,
  type MultiStep,
} from "../core/engine/multiStep.js";
import type { AsyncItemOf, AsyncSource, ItemOf, MaybePromise, Source } from "../core/types.js";
import type { OrderKey } from "../core/values/order.js";
import { merging } from "./internal/merging.js";

/**
 * Like {@link mergeSorted}, for inputs that are sorted by a key, as by `sortBy`. Calls `key` once
 * per item, and holds one item of each input. If the keys mix numbers and numeric strings, convert
 * them to numbers in `key`, and sort by that same key.
 *
 * @example
 * ```ts
 * [...multi.mergeSortedBy([["a", "ccc"], ["bb"]], (word) => word.length)]; // => ["a", "bb", "ccc"]
 * ```
 */
export function mergeSortedBy<S extends Source>(
  inputs: readonly S[],
  key: (item: ItemOf<S>) => OrderKey,
): Generator<ItemOf<S>, void> {
  checkArray("multi.mergeSortedBy", "inputs", inputs);
  return runMultiStep("multi.mergeSortedBy", inputs, mergingBy(inputs.length, key));
}

/**
 * Like {@link mergeSortedBy}, awaiting `key`.
 *
 * @example
 * ```ts
 * await toArrayAsync(multi.mergeSortedByAsync([[3, 1], [2]], async (n) => -n)); // => [3, 2, 1]
 * ```
 */
export function mergeSortedByAsync<S extends AsyncSource>(
  inputs: readonly S[],
  key: (item: AsyncItemOf<S>) => MaybePromise<OrderKey>,
): AsyncGenerator<AsyncItemOf<S>, void> {
  checkArray("multi.mergeSortedByAsync", "inputs", inputs);
  return runMultiStepAsync("multi.mergeSortedByAsync", inputs, mergingBy(inputs.length, key));
}

function mergingBy<T>(inputCount: number, key: (item: T) => unknown): MultiStep<T, T> {
  const { pick, accept } = merging<T>(inputCount);
  return {
    check: (operation, checkCallback) => checkCallback(operation, "key", key),
    callback: (item) => (isInputEnd(item) ? item : key(item)),
    pick,
    accept,
  };
}
