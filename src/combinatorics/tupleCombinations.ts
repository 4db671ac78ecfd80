import { checkCount } from "../core/arguments/checks.js";
import { open, openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source, Tuple } from "../core/types.js";
import { combinations, combinationsAsync } from "./combinations.js";

/**
 * Like {@link combinations}, but each result is typed as a tuple, so destructured items are not
 * typed as possibly `undefined`. This needs a literal `length` of at most 16. Otherwise the results
 * are typed as arrays.
 *
 * @example
 * ```ts
 * [...combinatorics.tupleCombinations([1, 2, 3], 2)].map(([a, b]) => a * b); // => [2, 3, 6]
 * ```
 */
export function tupleCombinations<S extends Source, Length extends number>(
  data: S,
  length: Length,
): Generator<Tuple<ItemOf<S>, Length>, void>;
export function tupleCombinations(data: Source, length: number): Generator<unknown[], void> {
  checkCount("combinatorics.tupleCombinations", "length", length);
  return combinations(open("combinatorics.tupleCombinations", data), length);
}

/**
 * Like {@link tupleCombinations}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(combinatorics.tupleCombinationsAsync([1, 2], 2)); // => [[1, 2]]
 * ```
 */
export function tupleCombinationsAsync<S extends AsyncSource, Length extends number>(
  data: S,
  length: Length,
): AsyncGenerator<Tuple<AsyncItemOf<S>, Length>, void>;
export function tupleCombinationsAsync(
  data: AsyncSource,
  length: number,
): AsyncGenerator<unknown[], void> {
  checkCount("combinatorics.tupleCombinationsAsync", "length", length);
  return combinationsAsync(openAsync("combinatorics.tupleCombinationsAsync", data), length);
}
