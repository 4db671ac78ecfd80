import { readUntil, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncSource, Source } from "../core/types.js";
import { OrderCheck } from "./internal/orderCheck.js";

/**
 * Tell whether the items are in descending order. Otherwise it works like {@link isSorted}, and
 * stops at the first pair that is out of order.
 *
 * @example
 * ```ts
 * summary.isReversed([10, 2, 2, 1]); // => true
 * summary.isReversed([1, 2]); // => false
 * ```
 */
export function isReversed(data: Source): boolean {
  return withItems("summary.isReversed", "data", data, (items) => {
    const check = new OrderCheck(-1);
    for (const item of items) if (check.failsAt(item)) break;
    return check.isInOrder;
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
  const check = new OrderCheck(-1);
  await readUntil(input, (item) => check.failsAt(item));
  return check.isInOrder;
}
