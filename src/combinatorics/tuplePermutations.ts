import { checkCount } from "../core/arguments/checks.js";
import { open, openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source, Tuple } from "../core/types.js";
import { permutations, permutationsAsync } from "./permutations.js";

/**
 * Like {@link permutations}, but each result is typed as a tuple, so destructured items are not
 * typed as possibly `undefined`. This needs a literal `length` of at most 16. Otherwise the results
 * are typed as arrays.
 *
 * @example
 * ```ts
 * [...combinatorics.tuplePermutations([1, 5], 2)].map(([a, b]) => a - b); // => [-4, 4]
 * ```
 */
export function tuplePermutations<S extends Source, Length extends number>(
  data: S,
  length: Length,
): Generator<Tuple<ItemOf<S>, Length>, void>;
export function tuplePermutations(data: Source, length: number): Generator<unknown[], void> {
  checkCount("combinatorics.tuplePermutations", "length", length);
  return permutations(open("combinatorics.tuplePermutations", data), length);
}

/**
 * Like {@link tuplePermutations}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(combinatorics.tuplePermutationsAsync([1, 2], 1)); // => [[1], [2]]
 * ```
 */
export function tuplePermutationsAsync<S extends AsyncSource, Length extends number>(
  data: S,
  length: Length,
): AsyncGenerator<Tuple<AsyncItemOf<S>, Length>, void>;
export function tuplePermutationsAsync(
  data: AsyncSource,
  length: number,
): AsyncGenerator<unknown[], void> {
  checkCount("combinatorics.tuplePermutationsAsync", "length", length);
  return permutationsAsync(openAsync("combinatorics.tuplePermutationsAsync", data), length);
}
