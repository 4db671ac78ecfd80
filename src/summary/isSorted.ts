import { readUntil, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncSource, Source } from "../core/types.js";
import { OrderCheck } from "./internal/orderCheck.js";

/**
 * Tell whether the items are in ascending order, as {@link compare} defines it. Equal neighbours
 * are allowed.
 *
 * @example
 * ```ts
 * summary.isSorted([1, 2, 2, 10]); // => true
 * summary.isSorted([1, NaN, 2]); // => false
 * ```
 *
 * `null` and `undefined` are ignored wherever they are. A `NaN` or an invalid date is out of order
 * with any neighbour.
 *
 * It stops at the first pair that is out of order, except for numeric strings such as `"9"` and
 * `"10"`. Those are out of order as text, but in order if the input also has a number, so it reads
 * on to find out.
 */
export function isSorted(data: Source): boolean {
  return withItems("summary.isSorted", "data", data, (items) => {
    const check = new OrderCheck(1);
    for (const item of items) if (check.failsAt(item)) break;
    return check.isInOrder;
  });
}

/**
 * Like {@link isSorted}, for async sources.
 *
 * @example
 * ```ts
 * await summary.isSortedAsync([1, Promise.resolve(2)]); // => true
 * ```
 */
export async function isSortedAsync(data: AsyncSource): Promise<boolean> {
  const input = openAsync("summary.isSortedAsync", data);
  const check = new OrderCheck(1);
  await readUntil(input, (item) => check.failsAt(item));
  return check.isInOrder;
}
