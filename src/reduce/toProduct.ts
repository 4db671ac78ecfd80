import { runFold, runFoldAsync } from "../core/engine/async/loop.js";
import { multiply, type NumberOf, type Numeric } from "../core/values/numbers.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { calculating } from "./calculating.js";

/**
 * Multiply the items, reading them as {@link Numeric} describes. Bigints give an exact bigint. No
 * items give `undefined`.
 *
 * @example
 * ```ts
 * reduce.toProduct([2, 3, 4]); // => 24
 * reduce.toProduct([]); // => undefined
 * ```
 */
export function toProduct<S extends Source<Numeric>>(numbers: S): NumberOf<ItemOf<S>> | undefined {
  return runFold("reduce.toProduct", numbers, calculating(multiply), "numbers");
}

/**
 * Like {@link toProduct}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toProductAsync([Promise.resolve(2n), 3n]); // => 6n
 * ```
 */
export function toProductAsync<S extends AsyncSource<Numeric>>(
  numbers: S,
): Promise<NumberOf<AsyncItemOf<S>> | undefined> {
  return runFoldAsync("reduce.toProductAsync", numbers, calculating(multiply), "numbers");
}
