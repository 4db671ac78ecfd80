import { checkCount } from "../core/arguments/checks.js";
import { bufferThenYield, bufferThenYieldAsync } from "../core/engine/bufferThenYield.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { combinationsOf } from "./internal/combinationCursor.js";

/**
 * Yield every choice of `length` items, each in input order, by counting up through their indices: 01,
 * 02, 12. So items are told apart by position. Reads and holds the whole input, but length 0 gives one
 * empty tuple and reads nothing. A length beyond the input gives none. To start at the nth choice, use
 * `combinationsFrom`. To destructure the tuples, use {@link tupleCombinations}.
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
  const needsItems = length !== 0;
  return bufferThenYield(
    "combinatorics.combinations",
    data,
    (items) => combinationsOf(items, length),
    needsItems,
  );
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
  const needsItems = length !== 0;
  return bufferThenYieldAsync(
    "combinatorics.combinationsAsync",
    data,
    (items) => combinationsOf(items, length),
    needsItems,
  );
}
