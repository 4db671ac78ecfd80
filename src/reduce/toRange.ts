import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import {
  greater,
  lesser,
  subtract,
  type NumberOf,
  type Numeric,
  type Real,
} from "../core/values/numbers.js";
import { NumericFold } from "../core/values/numericFold.js";

/**
 * Return the largest item minus the smallest. Items are converted as {@link Numeric} describes.
 * Returns `NaN` if any item is `NaN`. For an empty input it returns the number 0, even if the item
 * type is `bigint`.
 *
 * @example
 * ```ts
 * reduce.toRange([4, 9, 2]); // => 7
 * ```
 */
export function toRange<S extends Source<Numeric>>(numbers: S): NumberOf<ItemOf<S>> {
  return withItems("reduce.toRange", "numbers", numbers, (items) => {
    const span = new Span();
    for (const item of items) span.push(item);
    return span.value as NumberOf<ItemOf<S>>;
  });
}

/**
 * Like {@link toRange}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toRangeAsync([Promise.resolve(4n), 9n]); // => 5n
 * ```
 */
export async function toRangeAsync<S extends AsyncSource<Numeric>>(
  numbers: S,
): Promise<NumberOf<AsyncItemOf<S>>> {
  const span = new Span();
  await readAll(openAsync("reduce.toRangeAsync", numbers, "numbers"), (item) => span.push(item));
  return span.value as NumberOf<AsyncItemOf<S>>;
}

class Span {
  private readonly least = new NumericFold(lesser);
  private readonly greatest = new NumericFold(greater);

  get value(): Real {
    const { least, greatest } = this;
    const span = subtract(greatest.value ?? 0, least.value ?? 0);
    if (typeof span === "number") return span;
    return subtract(greatest.exact ?? greatest.value!, least.exact ?? least.value);
  }

  push(item: unknown): void {
    this.least.push(item);
    this.greatest.push(item);
  }
}
