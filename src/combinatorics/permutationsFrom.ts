import { checkCount } from "../core/arguments/checks.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { PermutationCursor } from "./internal/permutationCursor.js";
import { checkRank, digitsOf } from "./internal/rank.js";
import { swap } from "./internal/rows.js";
import { yieldTuples, yieldTuplesAsync, type Choose } from "./internal/tuples.js";

/**
 * Give the tuples of `permutations` from position `rank` on, counted from 0, without stepping
 * there. A rank past the end, which `countPermutations` tells, gives nothing; one past 2^53 has to
 * be a bigint. An `undefined` length means all items. Reads and holds what `permutations` does.
 *
 * @example
 * ```ts
 * [...combinatorics.permutationsFrom([1, 2, 3], 3, 4)]; // => [[3, 1, 2], [3, 2, 1]]
 * ```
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
