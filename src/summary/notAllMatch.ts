import { checkFunction, checkSyncCallback } from "../core/arguments/checks.js";
import { readUntil, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Tell whether `predicate` is falsy for at least one item. Stops at the first such item. Returns
 * `false` for an empty input.
 *
 * @example
 * ```ts
 * summary.notAllMatch([1, 2, 3], (n) => n > 1); // => true
 * summary.notAllMatch([1, 2, 3], (n) => n > 0); // => false
 * ```
 */
export function notAllMatch<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): boolean {
  checkSyncCallback("summary.notAllMatch", "predicate", predicate);
  return withItems("summary.notAllMatch", "data", data, (items) => {
    for (const item of items) if (!predicate(item)) return true;
    return false;
  });
}

/**
 * Like {@link notAllMatch}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await summary.notAllMatchAsync([1, 2, 3], async (n) => n > 1); // => true
 * ```
 */
export async function notAllMatchAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): Promise<boolean> {
  checkFunction("summary.notAllMatchAsync", "predicate", predicate);
  const input = openAsync("summary.notAllMatchAsync", data);
  return Boolean(await readUntil(input, (_, matches) => !matches, predicate));
}
