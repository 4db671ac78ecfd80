import { addIfNew } from "../core/containers/keyed.js";
import { readUntil, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncSource, Source } from "../core/types.js";

/**
 * Tell whether all items are different. Stops at the first duplicate, and holds the items before
 * it. To get the duplicates, use `set.duplicates`.
 *
 * @example
 * ```ts
 * summary.allUnique([1, "1"]); // => true
 * summary.allUnique([NaN, NaN]); // => false
 * ```
 */
export function allUnique(data: Source): boolean {
  return withItems("summary.allUnique", "data", data, (items) => {
    const seen = new Set();
    for (const item of items) if (!addIfNew(seen, item)) return false;
    return true;
  });
}

/**
 * Like {@link allUnique}, for async sources.
 *
 * @example
 * ```ts
 * await summary.allUniqueAsync([1, Promise.resolve(1)]); // => false
 * ```
 */
export async function allUniqueAsync(data: AsyncSource): Promise<boolean> {
  const input = openAsync("summary.allUniqueAsync", data);
  const seen = new Set();
  return !(await readUntil(input, (item) => !addIfNew(seen, item)));
}
