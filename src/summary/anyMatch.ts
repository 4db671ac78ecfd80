import { checkFunction, checkSyncCallback } from "../core/arguments/checks.js";
import { readUntil, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Tell whether `predicate` is truthy for at least one item. Stops at the first match. Returns
 * `false` for an empty input.
 *
 * @example
 * ```ts
 * summary.anyMatch([1, 2, 3], (n) => n > 1); // => true
 * summary.anyMatch([1, 2, 3], (n) => n > 3); // => false
 * ```
 */
export function anyMatch<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): boolean {
  checkSyncCallback("summary.anyMatch", "predicate", predicate);
  return withItems("summary.anyMatch", "data", data, (items) => {
    for (const item of items) if (predicate(item)) return true;
    return false;
  });
}

/**
 * Like {@link anyMatch}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await summary.anyMatchAsync([1, 2, 3], async (n) => n > 1); // => true
 * ```
 */
export async function anyMatchAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): Promise<boolean> {
  checkFunction("summary.anyMatchAsync", "predicate", predicate);
  const input = openAsync("summary.anyMatchAsync", data);
  return Boolean(await readUntil(input, (_, matches) => matches, predicate));
}
