import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { multiply, type NumberOf, type Numeric } from "../core/values/numbers.js";
import { NumericFold } from "../core/values/numericFold.js";

/**
 * Return the product of the items, or `undefined` if there are none. Items are converted as
 * {@link Numeric} describes, so the product of bigints is an exact bigint.
 *
 * @example
 * ```ts
 * reduce.toProduct([2, 3, 4]); // => 24
 * reduce.toProduct([]); // => undefined
 * ```
 */
export function toProduct<S extends Source<Numeric>>(numbers: S): NumberOf<ItemOf<S>> | undefined {
  return withItems("reduce.toProduct", "numbers", numbers, (items) => {
    const product = new NumericFold(multiply);
    for (const item of items) product.push(item);
    return product.value as NumberOf<ItemOf<S>> | undefined;
  });
}

/**
 * Like {@link toProduct}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toProductAsync([Promise.resolve(2n), 3n]); // => 6n
 * ```
 */
export async function toProductAsync<S extends AsyncSource<Numeric>>(
  numbers: S,
): Promise<NumberOf<AsyncItemOf<S>> | undefined> {
  const input = openAsync("reduce.toProductAsync", numbers, "numbers");
  const product = new NumericFold(multiply);
  await readAll(input, (item) => product.push(item));
  return product.value as NumberOf<AsyncItemOf<S>> | undefined;
}
