import { runFold, runFoldAsync, type Fold } from "../core/engine/async/loop.js";
import { greater, lesser, subtract, type NumberOf, type Numeric } from "../core/values/numbers.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { calculating } from "./calculating.js";

/**
 * Subtract the least item from the greatest, reading them as {@link Numeric} describes. Any `NaN`
 * gives `NaN`. No items give the number 0, whatever their type would have been.
 *
 * @example
 * ```ts
 * reduce.toRange([4, 9, 2]); // => 7
 * ```
 */
export function toRange<S extends Source<Numeric>>(numbers: S): NumberOf<ItemOf<S>> {
  return runFold("reduce.toRange", numbers, spanning(), "numbers");
}

/**
 * Like {@link toRange}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toRangeAsync([Promise.resolve(4n), 9n]); // => 5n
 * ```
 */
export function toRangeAsync<S extends AsyncSource<Numeric>>(
  numbers: S,
): Promise<NumberOf<AsyncItemOf<S>>> {
  return runFoldAsync("reduce.toRangeAsync", numbers, spanning(), "numbers");
}

function spanning<T>(): Fold<T, NumberOf<T>> {
  const least = calculating<T>(lesser);
  const greatest = calculating<T>(greater);
  return {
    accept(item) {
      least.accept(item);
      greatest.accept(item);
    },
    result: () => subtract(greatest.result() ?? 0, least.result() ?? 0) as NumberOf<T>,
  };
}
