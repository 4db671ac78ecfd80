import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { checkLength, PermutationCursor } from "./internal/permutationCursor.js";
import { runTuples, runTuplesAsync, type Tuples } from "./internal/tuples.js";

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
  return runTuples("combinatorics.permutations", data, permuting(length));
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
  return runTuplesAsync("combinatorics.permutationsAsync", data, permuting(length));
}

function permuting<T>(length: number | undefined): Tuples<T> {
  return {
    length,
    check: (operation) => checkLength(operation, length),
    arrange: (items) => {
      const places = length ?? items.length;
      return places > items.length
        ? []
        : new PermutationCursor(items, new Array<number>(places).fill(0));
    },
  };
}
