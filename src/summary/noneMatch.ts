import { checkFunction, checkSyncCallback } from "../core/arguments/checks.js";
import { readUntil, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Tell whether `predicate` is falsy for every item. Stops at the first match. Returns `true` for an
 * empty input.
 *
 * @example
 * ```ts
 * summary.noneMatch([1, 2, 3], (n) => n > 1); // => false
 * summary.noneMatch([1, 2, 3], (n) => n > 3); // => true
 * ```
 */
export function noneMatch<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): boolean {
  checkSyncCallback("summary.noneMatch", "predicate", predicate);
  return withItems("summary.noneMatch", "data", data, (items) => {
    for (const item of items) if (predicate(item)) return false;
    return true;
  });
}

/**
 * Like {@link noneMatch}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await summary.noneMatchAsync([1, 2, 3], async (n) => n > 1); // => false
 * ```
 */
export async function noneMatchAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): Promise<boolean> {
  checkFunction("summary.noneMatchAsync", "predicate", predicate);
  const input = openAsync("summary.noneMatchAsync", data);
  return !(await readUntil(input, (_, matches) => matches, predicate));
}
