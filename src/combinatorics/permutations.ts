import { checkCount } from "../core/arguments/checks.js";
import { bufferThenYield, bufferThenYieldAsync } from "../core/engine/bufferThenYield.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { PermutationCursor } from "./internal/permutationCursor.js";

/**
 * Give every ordering of `length` items, by default of all. Items are told apart by position; to
 * leave out repeats, use `distinctPermutations`. Reads and holds the whole input, but length 0 gives
 * one empty tuple and reads nothing. A length beyond the input gives none. To destructure the tuples,
 * use {@link tuplePermutations}.
 *
 * @example
 * ```ts
 * [...combinatorics.permutations("ab")]; // => [["a", "b"], ["b", "a"]]
 * [...combinatorics.permutations([1, 2, 3], 2)]; // => [[1, 2], [1, 3], [2, 1], [2, 3], [3, 1], [3, 2]]
 * ```
 */
export function permutations<S extends Source>(
  data: S,
  length?: number,
): Generator<ItemOf<S>[], void> {
  if (length !== undefined) checkCount("combinatorics.permutations", "length", length);
  const needsItems = length !== 0;
  return bufferThenYield(
    "combinatorics.permutations",
    data,
    (items) => permutationsOf(items, length),
    needsItems,
  );
}

/**
 * Like {@link permutations}, for async sources.
 *
 * @example
 * ```ts
 * const orders = combinatorics.permutationsAsync(Promise.resolve([1, 2]));
 * await transform.toArrayAsync(orders); // => [[1, 2], [2, 1]]
 * ```
 */
export function permutationsAsync<S extends AsyncSource>(
  data: S,
  length?: number,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  if (length !== undefined) checkCount("combinatorics.permutationsAsync", "length", length);
  const needsItems = length !== 0;
  return bufferThenYieldAsync(
    "combinatorics.permutationsAsync",
    data,
    (items) => permutationsOf(items, length),
    needsItems,
  );
}

function permutationsOf<T>(items: T[], length = items.length): Iterable<T[]> {
  if (length > items.length) return [];
  return new PermutationCursor(items, new Array<number>(length).fill(0));
}
