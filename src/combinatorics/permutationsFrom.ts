import { checkCount } from "../core/arguments/checks.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { PermutationCursor } from "./internal/permutationCursor.js";
import { checkRank, digitsOf } from "./internal/rank.js";
import { swap } from "./internal/rows.js";
import { yieldTuples, yieldTuplesAsync, type Choose } from "./internal/tuples.js";

/**
 * Like {@link permutations}, but jumps straight to the permutation at index `rank`, counting from
 * 0. Pass `undefined` as the length to use all the items.
 *
 * @example
 * ```ts
 * [...combinatorics.permutationsFrom([1, 2, 3], 3, 4)]; // => [[3, 1, 2], [3, 2, 1]]
 * ```
 *
 * If `rank` is past the end, it yields nothing: `countPermutations` tells you how many there are.
 * Pass a bigint for a rank above 2^53. Reads and holds the input as `permutations` does.
 */
export function permutationsFrom<S extends Source>(
  data: S,
  length: number | undefined,
  rank: number | bigint,
): Generator<ItemOf<S>[], void> {
  if (length !== undefined) checkCount("combinatorics.permutationsFrom", "length", length);
  checkRank("combinatorics.permutationsFrom", rank);
  return yieldTuples("combinatorics.permutationsFrom", data, length, startingAt(rank));
}

/**
 * Like {@link permutationsFrom}, for async sources.
 *
 * @example
 * ```ts
 * const orders = combinatorics.permutationsFromAsync(Promise.resolve([1, 2, 3]), 2, 5n);
 * await transform.toArrayAsync(orders); // => [[3, 2]]
 * ```
 */
export function permutationsFromAsync<S extends AsyncSource>(
  data: S,
  length: number | undefined,
  rank: number | bigint,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  if (length !== undefined) checkCount("combinatorics.permutationsFromAsync", "length", length);
  checkRank("combinatorics.permutationsFromAsync", rank);
  return yieldTuplesAsync("combinatorics.permutationsFromAsync", data, length, startingAt(rank));
}

function startingAt<T>(rank: number | bigint): Choose<T> {
  return (items, length) => {
    if (length > items.length) return [];
    const itemsLeft = Array.from({ length }, (_, place) => items.length - place);
    const choices = digitsOf(rank, itemsLeft);
    if (!choices) return [];
    for (const [place, choice] of choices.entries()) {
      for (let index = place + choice; index > place; index--) swap(items, index - 1, index);
    }
    return new PermutationCursor(items, choices);
  };
}
