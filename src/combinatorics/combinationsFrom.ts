import { checkCount } from "../core/arguments/checks.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { countCombinations } from "./countCombinations.js";
import { CombinationCursor } from "./internal/combinationCursor.js";
import { checkRank } from "./internal/rank.js";
import { yieldTuples, yieldTuplesAsync, type Choose } from "./internal/tuples.js";

/**
 * Like {@link combinations}, but jumps straight to the combination at index `rank`, counting from
 * 0.
 *
 * @example
 * ```ts
 * [...combinatorics.combinationsFrom([1, 2, 3, 4], 2, 4)]; // => [[2, 4], [3, 4]]
 * ```
 *
 * If `rank` is past the end, it yields nothing: `countCombinations` tells you how many there are.
 * Pass a bigint for a rank above 2^53. Reads and holds the input as `combinations` does.
 */
export function combinationsFrom<S extends Source>(
  data: S,
  length: number,
  rank: number | bigint,
): Generator<ItemOf<S>[], void> {
  checkCount("combinatorics.combinationsFrom", "length", length);
  checkRank("combinatorics.combinationsFrom", rank);
  return yieldTuples("combinatorics.combinationsFrom", data, length, startingAt(rank));
}

/**
 * Like {@link combinationsFrom}, for async sources.
 *
 * @example
 * ```ts
 * const pairs = combinatorics.combinationsFromAsync(Promise.resolve([1, 2, 3]), 2, 2n);
 * await transform.toArrayAsync(pairs); // => [[2, 3]]
 * ```
 */
export function combinationsFromAsync<S extends AsyncSource>(
  data: S,
  length: number,
  rank: number | bigint,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  checkCount("combinatorics.combinationsFromAsync", "length", length);
  checkRank("combinatorics.combinationsFromAsync", rank);
  return yieldTuplesAsync("combinatorics.combinationsFromAsync", data, length, startingAt(rank));
}

function startingAt<T>(rank: number | bigint): Choose<T> {
  return (items, length) => {
    const indices = indicesAt(BigInt(rank), items.length, length);
    return indices ? new CombinationCursor(items, indices, 1) : [];
  };
}

/** Decides index by index: of the combinations still in question, those that have it come first. */
function indicesAt(rank: bigint, n: number, length: number): number[] | undefined {
  let inQuestion = countCombinations(n, length);
  if (rank >= inQuestion) return undefined;
  const indices: number[] = [];
  for (let index = 0; indices.length < length; index++) {
    const withIndex = (inQuestion * BigInt(length - indices.length)) / BigInt(n - index);
    if (rank < withIndex) {
      indices.push(index);
      inQuestion = withIndex;
    } else {
      rank -= withIndex;
      inQuestion -= withIndex;
    }
  }
  return indices;
}
