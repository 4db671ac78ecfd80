import { bufferThenYield, bufferThenYieldAsync } from "../core/engine/bufferThenYield.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Yield the items in reverse order. Reads and holds the whole input.
 *
 * @example
 * ```ts
 * [...single.reverse([1, 2, 3])]; // => [3, 2, 1]
 * ```
 */
export function reverse<S extends Source>(data: S): Generator<ItemOf<S>, void> {
  return bufferThenYield("single.reverse", data, (items) => items.reverse());
}

/**
 * Like {@link reverse}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.reverseAsync([1, 2, 3])); // => [3, 2, 1]
 * ```
 */
export function reverseAsync<S extends AsyncSource>(data: S): AsyncGenerator<AsyncItemOf<S>, void> {
  return bufferThenYieldAsync("single.reverseAsync", data, (items) => items.reverse());
}
