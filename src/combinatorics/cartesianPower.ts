import { checkSlots } from "../core/arguments/checks.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { Odometer, ProductCursor } from "./internal/odometer.js";
import { runTuples, runTuplesAsync, type Tuples } from "./internal/tuples.js";

/**
 * Give every sequence of `length` items, as Python's `product(data, repeat=length)` does. Reads and
 * holds the whole input, but length 0 gives one empty tuple and reads nothing. `length` is at most
 * 1,000,000.
 *
 * @example
 * ```ts
 * [...combinatorics.cartesianPower([0, 1], 2)]; // => [[0, 0], [0, 1], [1, 0], [1, 1]]
 * ```
 */
export function cartesianPower<S extends Source>(
  data: S,
  length: number,
): Generator<ItemOf<S>[], void> {
  return runTuples("combinatorics.cartesianPower", data, raisingTo(length));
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
  return runTuplesAsync("combinatorics.cartesianPowerAsync", data, raisingTo(length));
}

function raisingTo<T>(length: number): Tuples<T> {
  return {
    length,
    check: (operation) => checkSlots(operation, "length", length),
    arrange: (items) =>
      length === 0
        ? [[]]
        : new ProductCursor([], new Odometer<T>([], new Array<T[]>(length).fill(items))),
  };
}
