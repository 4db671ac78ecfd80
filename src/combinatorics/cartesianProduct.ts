import { openAll } from "../core/engine/open.js";
import type { AsyncSource, Source } from "../core/types.js";
import type { AsyncZipTuple, ZipTuple } from "../multi/zip.js";
import { AsyncProductCursor, openFactorsAsync, ProductCursor } from "./internal/odometer.js";

/**
 * Give every tuple of one item from each input, as nested loops would: the last input changes
 * fastest. An item is read when a row first needs it, and held unless it is of the first input,
 * which may therefore be endless. An empty input ends the product at once. No inputs, no rows.
 * An iterator that is given twice is read once, and serves both places.
 *
 * @example
 * ```ts
 * [...combinatorics.cartesianProduct([1, 2], "ab")]; // => [[1, "a"], [1, "b"], [2, "a"], [2, "b"]]
 * [...combinatorics.cartesianProduct(infinite.count(), [])]; // => []
 * ```
 */
export function cartesianProduct<Inputs extends Source[]>(
  ...inputs: Inputs
): Generator<ZipTuple<Inputs>, void>;
export function cartesianProduct(...inputs: Source[]): Generator<unknown[], void> {
  return new ProductCursor(openAll("combinatorics.cartesianProduct", inputs));
}

/**
 * Like {@link cartesianProduct}, for async sources.
 *
 * @example
 * ```ts
 * const rows = combinatorics.cartesianProductAsync(Promise.resolve([1, 2]), "a");
 * await transform.toArrayAsync(rows); // => [[1, "a"], [2, "a"]]
 * ```
 */
export function cartesianProductAsync<Inputs extends AsyncSource[]>(
  ...inputs: Inputs
): AsyncGenerator<AsyncZipTuple<Inputs>, void>;
export function cartesianProductAsync(...inputs: AsyncSource[]): AsyncGenerator<unknown[], void> {
  return new AsyncProductCursor(openFactorsAsync("combinatorics.cartesianProductAsync", inputs));
}
