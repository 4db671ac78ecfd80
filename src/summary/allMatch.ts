import { checkFunction, checkSyncCallback } from "../core/arguments/checks.js";
import { readUntil, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Tell whether `predicate` is truthy for every item. Stops at the first item that fails. Returns
 * `true` for an empty input.
 *
 * @example
 * ```ts
 * summary.allMatch([1, 2, 3], (n) => n > 1); // => false
 * summary.allMatch([1, 2, 3], (n) => n > 0); // => true
 * ```
 */
export function allMatch<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): boolean {
  checkSyncCallback("summary.allMatch", "predicate", predicate);
  return withItems("summary.allMatch", "data", data, (items) => {
    for (const item of items) if (!predicate(item)) return false;
    return true;
  });
}

/**
 * Like {@link allMatch}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await summary.allMatchAsync([1, 2, 3], async (n) => n > 1); // => false
 * ```
 */
export async function allMatchAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): Promise<boolean> {
  checkFunction("summary.allMatchAsync", "predicate", predicate);
  const input = openAsync("summary.allMatchAsync", data);
  return !(await readUntil(input, (_, matches) => !matches, predicate));
}
