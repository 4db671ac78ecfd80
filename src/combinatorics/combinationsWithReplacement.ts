import { checkAllocationSize } from "../core/arguments/checks.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { CombinationCursor } from "./internal/combinationCursor.js";
import { yieldTuples, yieldTuplesAsync } from "./internal/tuples.js";

/**
 * Like {@link combinations}, but the same item can be chosen more than once. If different orders
 * should count separately, use `cartesianPower`.
 *
 * @example
 * ```ts
 * [...combinatorics.combinationsWithReplacement([1, 2], 2)]; // => [[1, 1], [1, 2], [2, 2]]
 * ```
 *
 * Each result has its items in input order. Reads and holds the input as `combinations` does.
 * `length` can be at most 1,000,000.
 */
export function combinationsWithReplacement<S extends Source>(
  data: S,
  length: number,
): Generator<ItemOf<S>[], void> {
  checkAllocationSize("combinatorics.combinationsWithReplacement", "length", length);
  return yieldTuples("combinatorics.combinationsWithReplacement", data, length, choicesOf);
}

/**
 * Like {@link combinationsWithReplacement}, for async sources.
 *
 * @example
 * ```ts
 * const pairs = combinatorics.combinationsWithReplacementAsync(Promise.resolve([1, 2]), 2);
 * await transform.toArrayAsync(pairs); // => [[1, 1], [1, 2], [2, 2]]
 * ```
 */
export function combinationsWithReplacementAsync<S extends AsyncSource>(
  data: S,
  length: number,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  const operation = "combinatorics.combinationsWithReplacementAsync";
  checkAllocationSize(operation, "length", length);
  return yieldTuplesAsync(operation, data, length, choicesOf);
}

function choicesOf<T>(items: T[], length: number): Iterable<T[]> {
  if (items.length === 0 && length > 0) return [];
  return new CombinationCursor(items, new Array<number>(length).fill(0), 0);
}
