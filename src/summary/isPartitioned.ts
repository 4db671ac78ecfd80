import { checkFunction, checkSyncCallback } from "../core/arguments/checks.js";
import { readUntil, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Tell whether all the items that match `predicate` come before all those that do not. Without
 * `predicate`, truthy items match. Stops at the first match that follows a non-match. Returns
 * `true` for an empty input.
 *
 * @example
 * ```ts
 * summary.isPartitioned([2, 4, 1], (n) => n % 2 === 0); // => true
 * summary.isPartitioned([1, 0, 1]); // => false
 * ```
 */
export function isPartitioned<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown = Boolean,
): boolean {
  checkSyncCallback("summary.isPartitioned", "predicate", predicate);
  return withItems("summary.isPartitioned", "data", data, (items) => {
    let hasMissed = false;
    for (const item of items) {
      if (!predicate(item)) hasMissed = true;
      else if (hasMissed) return false;
    }
    return true;
  });
}

/**
 * Like {@link isPartitioned}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await summary.isPartitionedAsync([1, 2, 3], async (n) => n < 3); // => true
 * ```
 */
export async function isPartitionedAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown = Boolean,
): Promise<boolean> {
  checkFunction("summary.isPartitionedAsync", "predicate", predicate);
  const input = openAsync("summary.isPartitionedAsync", data);
  let hasMissed = false;
  const isLateMatch = (_: unknown, matches: unknown) => (hasMissed ||= !matches) && matches;
  return !(await readUntil(input, isLateMatch, predicate));
}
