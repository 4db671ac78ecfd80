import { checkAllocationSize } from "../core/arguments/checks.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { Odometer, ProductCursor } from "./internal/odometer.js";
import { yieldTuples, yieldTuplesAsync } from "./internal/tuples.js";

/**
 * Yield every sequence of `length` items, with repeats allowed, like Python's
 * `product(data, repeat=length)`.
 *
 * @example
 * ```ts
 * [...combinatorics.cartesianPower([0, 1], 2)]; // => [[0, 0], [0, 1], [1, 0], [1, 1]]
 * ```
 *
 * Reads and holds the whole input. If `length` is 0, it yields one empty array and closes the input
 * without reading it. `length` can be at most 1,000,000.
 */
export function cartesianPower<S extends Source>(
  data: S,
  length: number,
): Generator<ItemOf<S>[], void> {
  checkAllocationSize("combinatorics.cartesianPower", "length", length);
  return yieldTuples("combinatorics.cartesianPower", data, length, powerOf);
}

/**
 * Like {@link cartesianPower}, for async sources.
 *
 * @example
 * ```ts
 * const rows = combinatorics.cartesianPowerAsync(Promise.resolve([7]), 3);
 * await transform.toArrayAsync(rows); // => [[7, 7, 7]]
 * ```
 */
export function cartesianPowerAsync<S extends AsyncSource>(
  data: S,
  length: number,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  checkAllocationSize("combinatorics.cartesianPowerAsync", "length", length);
  return yieldTuplesAsync("combinatorics.cartesianPowerAsync", data, length, powerOf);
}

function powerOf<T>(items: T[], length: number): Iterable<T[]> {
  if (length === 0) return [[]];
  return new ProductCursor([], new Odometer<T>([], new Array<T[]>(length).fill(items)));
}
