import { checkCount } from "../core/arguments/checks.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { countCombinations } from "./countCombinations.js";
import { CombinationCursor } from "./internal/combinationCursor.js";
import { checkRank } from "./internal/rank.js";
import { runTuples, runTuplesAsync, type Tuples } from "./internal/tuples.js";

/**
 * Give the tuples of `combinations` from position `rank` on, counted from 0, without stepping
 * there. A rank past the end, which `countCombinations` tells, gives nothing; one past 2^53 has to
 * be a bigint. Reads and holds what `combinations` does.
 *
 * @example
 * ```ts
 * [...combinatorics.combinationsFrom([1, 2, 3, 4], 2, 4)]; // => [[2, 4], [3, 4]]
 * ```
 */
export function combinationsFrom<S extends Source>(
  data: S,
  length: number,
  rank: number | bigint,
): Generator<ItemOf<S>[], void> {
  return runTuples("combinatorics.combinationsFrom", data, choosingFrom(length, rank));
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
  return runTuplesAsync("combinatorics.combinationsFromAsync", data, choosingFrom(length, rank));
}

function choosingFrom<T>(length: number, rank: number | bigint): Tuples<T> {
  return {
    length,
    check: (operation) => {
      checkCount(operation, "length", length);
      checkRank(operation, rank);
    },
    arrange: (items) => {
      const indices = combinationAt(BigInt(rank), items.length, length);
      return indices ? new CombinationCursor(items, indices, 1) : [];
    },
  };
}

/** Decides index by index: of the combinations still in question, those that have it come first. */
function combinationAt(rank: bigint, n: number, length: number): number[] | undefined {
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
