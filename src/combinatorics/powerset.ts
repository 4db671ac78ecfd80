import { bufferThenYield, bufferThenYieldAsync } from "../core/engine/bufferThenYield.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { combinationsOf } from "./internal/combinationCursor.js";

/**
 * Yield every subset of the items as an array, from the smallest to the largest.
 *
 * @example
 * ```ts
 * [...combinatorics.powerset([1, 2, 3])]; // => [[], [1], [2], [3], [1, 2], [1, 3], [2, 3], [1, 2, 3]]
 * ```
 *
 * Subsets of the same size are in the order of `combinations`. Equal items at different positions
 * count as different items. Reads and holds the whole input.
 */
export function powerset<S extends Source>(data: S): Generator<ItemOf<S>[], void> {
  return bufferThenYield("combinatorics.powerset", data, subsetsOf);
}

/**
 * Like {@link powerset}, for async sources.
 *
 * @example
 * ```ts
 * const subsets = combinatorics.powersetAsync(Promise.resolve([1, 2]));
 * await transform.toArrayAsync(subsets); // => [[], [1], [2], [1, 2]]
 * ```
 */
export function powersetAsync<S extends AsyncSource>(
  data: S,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  return bufferThenYieldAsync("combinatorics.powersetAsync", data, subsetsOf);
}

function* subsetsOf<T>(items: readonly T[]): Generator<T[], void> {
  for (let size = 0; size <= items.length; size++) yield* combinationsOf(items, size);
}
