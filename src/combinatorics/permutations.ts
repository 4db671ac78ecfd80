import { checkCount } from "../core/arguments/checks.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { PermutationCursor } from "./internal/permutationCursor.js";
import { yieldTuples, yieldTuplesAsync } from "./internal/tuples.js";

/**
 * Yield every ordering of the items. With `length`, yield every ordering of that many of them.
 *
 * @example
 * ```ts
 * [...combinatorics.permutations("ab")]; // => [["a", "b"], ["b", "a"]]
 * [...combinatorics.permutations([1, 2, 3], 2)]; // => [[1, 2], [1, 3], [2, 1], [2, 3], [3, 1], [3, 2]]
 * ```
 *
 * Equal items at different positions count as different items: to avoid duplicate results, use
 * `distinctPermutations`. If `length` is greater than the number of items, it yields nothing. To
 * have the results typed as tuples, use {@link tuplePermutations}.
 *
 * Reads and holds the whole input. If `length` is 0, it yields one empty array and closes the input
 * without reading it.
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
