import { readAll } from "../core/engine/loop.js";
import { isEnd } from "../core/engine/markers.js";
import { open, openAsync } from "../core/engine/open.js";
import type { Cursor } from "../core/engine/sync/cursor.js";
import { isPlainList } from "../core/guards.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import type { NumberOf, Numeric, Real } from "../core/values/numbers.js";
import { Sum } from "../core/values/sum.js";

/**
 * Return the sum of the items.
 *
 * @example
 * ```ts
 * reduce.toSum([1, "2", true, null]); // => 4
 * reduce.toSum([2n ** 64n, 1n]); // => 18446744073709551617n
 * reduce.toSum(single.filterMap([1, undefined, 2], (n) => n)); // => 3
 * ```
 *
 * Items are converted as {@link Numeric} describes: `null` counts as 0, and `undefined` makes the
 * result `NaN`. To ignore missing values, remove them with `single.filterMap` first.
 *
 * The sum of bigints is an exact bigint, but an empty input always gives the number 0. Numbers are
 * rounded at each addition, as with `+`. To avoid that, use {@link toSumPrecise}.
 */
export function toSum<S extends Source<Numeric>>(numbers: S): NumberOf<ItemOf<S>> {
  if (isPlainList(numbers)) return sumOfList(numbers) as NumberOf<ItemOf<S>>;
  const input = open("reduce.toSum", numbers, "numbers");
  // Short pipelines mostly end here, and `withItems` would cost each two more objects.
  try {
    let total = 0;
    let item: unknown;
    while (typeof (item = input.pull()) === "number") total += item;
    return (isEnd(item) ? total : addTheRest(total, item, input)) as NumberOf<ItemOf<S>>;
  } catch (error) {
    return input.throw(error);
  }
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
  const sum = new Sum();
  await readAll(input, (item) => sum.push(item));
  return sum.value as NumberOf<AsyncItemOf<S>>;
}

function addTheRest(total: number, item: unknown, input: Cursor<unknown>): Real {
  const sum = new Sum();
  sum.push(total);
  for (; !isEnd(item); item = input.pull()) sum.push(item);
  return sum.value;
}

function sumOfList(items: ArrayLike<unknown>): Real {
  const sum = new Sum();
  for (let at = 0; at < items.length; at++) sum.push(items[at]);
  return sum.value;
}
