import { readUntil } from "../core/engine/async/loop.js";
import { openAsync } from "../core/engine/async/open.js";
import { isEnd } from "../core/engine/markers.js";
import { withItems } from "../core/engine/sync/loop.js";
import { isGap } from "../core/guards.js";
import type { AsyncSource, Source } from "../core/types.js";
import { areInOrder, toKey } from "../core/values/order.js";
import { Neighbours } from "./internal/neighbours.js";

/**
 * Tell whether no item is greater than the next, in the order of {@link compare}. Gaps are passed
 * over wherever they stand, and a neighbour that is `NaN` or an invalid date is out of order.
 * Neighbours of different kinds go by `>`. Stops at the first pair out of order.
 *
 * @example
 * ```ts
 * summary.isSorted([1, 2, 2, 10]); // => true
 * summary.isSorted([1, NaN, 2]); // => false
 * ```
 */
export function isSorted(data: Source): boolean {
  return withItems("summary.isSorted", "data", data, (items) => {
    const rising = new Neighbours(areInOrder);
    for (const item of items) if (!isGap(item) && !rising.admit(toKey(item))) return false;
    return true;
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
  const rising = new Neighbours(areInOrder);
  return isEnd(await readUntil(input, (item) => !isGap(item) && !rising.admit(toKey(item))));
}
