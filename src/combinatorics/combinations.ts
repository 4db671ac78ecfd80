import { checkCount } from "../core/arguments/checks.js";
import { afterAll, afterAllAsync } from "../core/engine/afterAll.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { combinationsOf } from "./internal/combinationCursor.js";

/**
 * Give every choice of `length` items, each in input order. Items are told apart by position. Reads
 * and holds the whole input, but length 0 gives one empty tuple and reads nothing. A length beyond
 * the input gives none. To start in the middle, use `combinationsFrom`. To destructure the tuples,
 * use {@link tupleCombinations}.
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
  return afterAll(
    "combinatorics.combinations",
    data,
    (items) => combinationsOf(items, length),
    length !== 0,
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
  return afterAllAsync(
    "combinatorics.combinationsAsync",
    data,
    (items) => combinationsOf(items, length),
    length !== 0,
  );
}
