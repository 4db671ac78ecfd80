import type { Accumulator } from "../core/engine/accumulator.js";
import { runFoldAsync } from "../core/engine/async/loop.js";
import { isEnd } from "../core/engine/markers.js";
import { add, type NumberOf, type Numeric, type Real } from "../core/values/numbers.js";
import { open } from "../core/engine/sync/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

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
  // A loop of its own spares a common terminal a call for each item.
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
export function toSumAsync<S extends AsyncSource<Numeric>>(
  numbers: S,
): Promise<NumberOf<AsyncItemOf<S>>> {
  return runFoldAsync("reduce.toSumAsync", numbers, summing(), "numbers");
}

/** Not built on `calculating`: sums are hot, and engines inline only a call with one target. */
export function summing<T>(total: Real = 0): Accumulator<T, NumberOf<T>> {
  return {
    accept(item) {
      total = add(total, item);
    },
    result: () => total as NumberOf<T>,
  };
}
