import {
  cartesianProduct as product,
  cartesianProductAsync as productAsync,
} from "../combinatorics/cartesianProduct.js";

/**
 * Yield every tuple of one item from each input.
 *
 * @deprecated Use `combinatorics.cartesianProduct`, which is the same function.
 * @example
 * ```ts
 * [...set.cartesianProduct([1, 2], "a")]; // => [[1, "a"], [2, "a"]]
 * ```
 */
export const cartesianProduct = product;

/**
 * Yield every tuple of one item from each input, for async sources.
 *
 * @deprecated Use `combinatorics.cartesianProductAsync`, which is the same function.
 * @example
 * ```ts
 * await transform.toArrayAsync(set.cartesianProductAsync([1], "ab")); // => [[1, "a"], [1, "b"]]
 * ```
 */
export const cartesianProductAsync = productAsync;
