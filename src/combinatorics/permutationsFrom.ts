import { checkCount } from "../core/arguments/checks.js";
import { bufferThenYield, bufferThenYieldAsync } from "../core/engine/bufferThenYield.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { PermutationCursor } from "./internal/permutationCursor.js";
import { checkRank, digitsOf } from "./internal/rank.js";
import { swap } from "./internal/rows.js";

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
  const needsItems = length !== 0;
  return bufferThenYield(
    "combinatorics.permutationsFrom",
    data,
    (items) => permutationsAt(rank, items, length),
    needsItems,
  );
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
  const needsItems = length !== 0;
  return bufferThenYieldAsync(
    "combinatorics.permutationsFromAsync",
    data,
    (items) => permutationsAt(rank, items, length),
    needsItems,
  );
}

function permutationsAt<T>(
  rank: number | bigint,
  items: T[],
  length = items.length,
): Iterable<T[]> {
  if (length > items.length) return [];
  const itemsLeft = Array.from({ length }, (_, place) => items.length - place);
  const choices = digitsOf(rank, itemsLeft);
  if (!choices) return [];
  for (const [place, choice] of choices.entries()) {
    for (let index = place + choice; index > place; index--) swap(items, index - 1, index);
  }
  return new PermutationCursor(items, choices);
}
