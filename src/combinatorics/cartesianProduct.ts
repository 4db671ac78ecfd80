import { openAll } from "../core/engine/open.js";
import type { AsyncSource, Source } from "../core/types.js";
import type { AsyncZipTuple, ZipTuple } from "../multi/zip.js";
import { AsyncProductCursor, openFactorsAsync, ProductCursor } from "./internal/odometer.js";

/**
 * Yield every tuple that has one item from each input. The order is that of nested loops: the last
 * input changes fastest.
 *
 * @example
 * ```ts
 * [...combinatorics.cartesianProduct([1, 2], "ab")]; // => [[1, "a"], [1, "b"], [2, "a"], [2, "b"]]
 * [...combinatorics.cartesianProduct(infinite.count(), [])]; // => []
 * ```
 *
 * Items are read only when they are needed. The items of the first input are not held, so it may be
 * infinite. Those of the other inputs are held.
 *
 * If any input is empty, or there are no inputs, it yields nothing. If you pass the same iterator
 * twice, it is read once, and its items are used in both positions.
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
