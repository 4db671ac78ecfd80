import { checkCount } from "../core/arguments/checks.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { PermutationCursor } from "./internal/permutationCursor.js";
import { yieldTuples, yieldTuplesAsync } from "./internal/tuples.js";

/**
 * Give every ordering of `length` items, by default of all. Items are told apart by position; to
 * leave out repeats, use `distinctPermutations`. Reads and holds the whole input, but length 0
 * gives one empty tuple and closes the input unread. A length beyond the input gives none. To destructure
 * the tuples, use {@link tuplePermutations}.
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
  return yieldTuples("combinatorics.permutations", data, length, permutationsOf);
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
  return yieldTuplesAsync("combinatorics.permutationsAsync", data, length, permutationsOf);
}

function permutationsOf<T>(items: T[], length: number): Iterable<T[]> {
  if (length > items.length) return [];
  return new PermutationCursor(items, new Array<number>(length).fill(0));
}
