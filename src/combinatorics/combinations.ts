import { checkCount } from "../core/arguments/checks.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { combinationsOf } from "./internal/combinationCursor.js";
import { yieldTuples, yieldTuplesAsync } from "./internal/tuples.js";

/**
 * Yield every way to choose `length` of the items, ignoring order.
 *
 * @example
 * ```ts
 * [...combinatorics.combinations([1, 2, 3], 2)]; // => [[1, 2], [1, 3], [2, 3]]
 * ```
 *
 * Each combination has its items in input order, and combinations are ordered by index: [0, 1], [0,
 * 2], [1, 2]. Equal items at different positions count as different items. If `length` is greater
 * than the number of items, it yields nothing.
 *
 * Reads and holds the whole input. If `length` is 0, it yields one empty array and closes the input
 * without reading it.
 *
 * To start at the nth combination, use `combinationsFrom`. To have the results typed as tuples, use
 * {@link tupleCombinations}.
 */
export function combinations<S extends Source>(
  data: S,
  length: number,
): Generator<ItemOf<S>[], void> {
  checkCount("combinatorics.combinations", "length", length);
  return yieldTuples("combinatorics.combinations", data, length, combinationsOf);
}

/**
 * Like {@link combinations}, for async sources.
 *
 * @example
 * ```ts
 * const pairs = combinatorics.combinationsAsync(Promise.resolve([1, 2, 3]), 2);
 * await transform.toArrayAsync(pairs); // => [[1, 2], [1, 3], [2, 3]]
 * ```
 */
export function combinationsAsync<S extends AsyncSource>(
  data: S,
  length: number,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  checkCount("combinatorics.combinationsAsync", "length", length);
  return yieldTuplesAsync("combinatorics.combinationsAsync", data, length, combinationsOf);
}
