import { readUntil, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncSource, Source } from "../core/types.js";
import { OrderCheck } from "./internal/orderCheck.js";

/**
 * Tell whether no item is greater than the next, in the order of {@link compare}. Missing values are
 * passed over wherever they stand, and a neighbour that is `NaN` or an invalid date is out of order.
 * Stops at the first pair out of order, unless a later number could still make numbers of that text.
 *
 * @example
 * ```ts
 * summary.isSorted([1, 2, 2, 10]); // => true
 * summary.isSorted([1, NaN, 2]); // => false
 * ```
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
