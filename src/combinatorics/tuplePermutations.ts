import { checkCount } from "../core/arguments/checks.js";
import { open, openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source, Tuple } from "../core/types.js";
import { permutations, permutationsAsync } from "./permutations.js";

/**
 * Give what {@link permutations} does, typed as tuples, so that destructuring gives no `undefined`. A
 * `length` that is not a literal, or is above 16, gives arrays.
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
