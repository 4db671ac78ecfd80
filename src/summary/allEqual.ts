import { checkOptionalFunction, checkOptionalSyncCallback } from "../core/arguments/checks.js";
import { readUntil, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { changeTestFor } from "../core/values/byValue.js";

/**
 * Tell whether all items are equal. With `key`, it compares the results of `key(item)`. They are
 * compared as in a `Set`, unless you use {@link byValue}. Stops at the first difference. Returns
 * `true` for an empty input.
 *
 * @example
 * ```ts
 * summary.allEqual([NaN, NaN]); // => true
 * summary.allEqual(["a", "bc"], (word) => word.length); // => false
 * ```
 */
export function allEqual<S extends Source>(data: S, key?: (item: ItemOf<S>) => unknown): boolean {
  checkOptionalSyncCallback("summary.allEqual", "key", key);
  return withItems("summary.allEqual", "data", data, (items) => {
    const isChange = changeTestFor(key);
    let runs = 0;
    for (const item of items) if (isChange(key ? key(item) : item) && ++runs > 1) return false;
    return true;
  });
}

/**
 * Like {@link allEqual}, awaiting the keys.
 *
 * @example
 * ```ts
 * await summary.allEqualAsync([1, 3], async (n) => n % 2); // => true
 * ```
 */
export async function allEqualAsync<S extends AsyncSource>(
  data: S,
  key?: (item: AsyncItemOf<S>) => unknown,
): Promise<boolean> {
  checkOptionalFunction("summary.allEqualAsync", "key", key);
  const input = openAsync("summary.allEqualAsync", data);
  const isChange = changeTestFor(key);
  let runs = 0;
  return !(await readUntil(input, (_, itemKey) => isChange(itemKey) && ++runs > 1, key));
}
