import { checkCount } from "../core/arguments/checks.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { combinationsOf } from "./internal/combinationCursor.js";
import { yieldTuples, yieldTuplesAsync } from "./internal/tuples.js";

/**
 * Yield every choice of `length` items, each in input order, by counting up through their indices:
 * [0, 1], [0, 2], [1, 2]. So items are told apart by position. Reads and holds the whole input, but
 * length 0 gives one empty tuple and closes the input unread. A length beyond the input gives none. To
 * start at the nth choice, use `combinationsFrom`. To destructure the tuples, use
 * {@link tupleCombinations}.
 *
 * @example
 * ```ts
 * [...combinatorics.combinations([1, 2, 3], 2)]; // => [[1, 2], [1, 3], [2, 3]]
 * ```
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
