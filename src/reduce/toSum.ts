import { readAll } from "../core/engine/async/loop.js";
import { openAsync } from "../core/engine/async/open.js";
import { isEnd } from "../core/engine/markers.js";
import { open } from "../core/engine/sync/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { Calculation } from "../core/values/calculation.js";
import { add, type NumberOf, type Numeric, type Real } from "../core/values/numbers.js";

/**
 * Add the items up, reading them as {@link Numeric} describes. Bigints give an exact bigint. No
 * items give the number 0, whatever their type would have been.
 *
 * @example
 * ```ts
 * reduce.toSum([1, "2", true, null]); // => 4
 * reduce.toSum([2n ** 64n, 1n]); // => 18446744073709551617n
 * ```
 */
export function toSum<S extends Source<Numeric>>(numbers: S): NumberOf<ItemOf<S>> {
  const input = open("reduce.toSum", numbers, "numbers");
  let total: Real = 0;
  // Short pipelines mostly end here, and `withItems` would cost each two more objects.
  try {
    for (;;) {
      const item: unknown = input.pull();
      if (typeof item === "number" && typeof total === "number") total += item;
      else if (isEnd(item)) break;
      else total = add(total, item);
    }
  } catch (error) {
    input.throw(error);
  }
  return total as NumberOf<ItemOf<S>>;
}

/**
 * Like {@link toSum}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toSumAsync([Promise.resolve(1), 2]); // => 3
 * ```
 */
export async function toSumAsync<S extends AsyncSource<Numeric>>(
  numbers: S,
): Promise<NumberOf<AsyncItemOf<S>>> {
  const input = openAsync("reduce.toSumAsync", numbers, "numbers");
  const sum = new Calculation(add, 0);
  await readAll(input, (item) => sum.push(item));
  return sum.value as NumberOf<AsyncItemOf<S>>;
}
