import { readUntil } from "../core/engine/async/loop.js";
import { openAsync } from "../core/engine/async/open.js";
import { isEnd } from "../core/engine/markers.js";
import { withItems } from "../core/engine/sync/loop.js";
import { isGap } from "../core/guards.js";
import type { AsyncSource, Source } from "../core/types.js";
import { areInOrder, toKey } from "../core/values/order.js";
import { Neighbours } from "./internal/neighbours.js";

/**
 * Tell whether no item is less than the next: {@link isSorted}, descending. Stops at the first pair
 * out of order.
 *
 * @example
 * ```ts
 * summary.isReversed([10, 2, 2, 1]); // => true
 * summary.isReversed([1, 2]); // => false
 * ```
 */
export function isReversed(data: Source): boolean {
  return withItems("summary.isReversed", "data", data, (items) => {
    const falling = new Neighbours(areReversed);
    for (const item of items) if (!isGap(item) && !falling.admit(toKey(item))) return false;
    return true;
  });
}

/**
 * Like {@link isReversed}, for async sources.
 *
 * @example
 * ```ts
 * await summary.isReversedAsync([2, Promise.resolve(1)]); // => true
 * ```
 */
export async function isReversedAsync(data: AsyncSource): Promise<boolean> {
  const input = openAsync("summary.isReversedAsync", data);
  const falling = new Neighbours(areReversed);
  return isEnd(await readUntil(input, (item) => !isGap(item) && !falling.admit(toKey(item))));
}

function areReversed(previous: unknown, next: unknown): boolean {
  return areInOrder(next, previous);
}
