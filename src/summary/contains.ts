import { readUntil, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncSource, Source } from "../core/types.js";
import { isSameValue } from "../core/values/equality.js";

/**
 * Tell whether any item equals `value`. Stops at the first match. Items are compared as in a `Set`,
 * so it can find `NaN`.
 *
 * @example
 * ```ts
 * summary.contains([1, NaN], NaN); // => true
 * summary.contains([1, 2], "1"); // => false
 * ```
 */
export function contains(data: Source, value: unknown): boolean {
  return withItems("summary.contains", "data", data, (items) => {
    for (const item of items) if (isSameValue(item, value)) return true;
    return false;
  });
}

/**
 * Like {@link contains}, for async sources. `value` is not awaited.
 *
 * @example
 * ```ts
 * await summary.containsAsync([Promise.resolve(1)], 1); // => true
 * ```
 */
export async function containsAsync(data: AsyncSource, value: unknown): Promise<boolean> {
  const input = openAsync("summary.containsAsync", data);
  return Boolean(await readUntil(input, (item) => isSameValue(item, value)));
}
