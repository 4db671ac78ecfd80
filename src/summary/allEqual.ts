import { checkOptionalFunction } from "../core/arguments/checks.js";
import { readUntil } from "../core/engine/async/loop.js";
import { openAsync } from "../core/engine/async/open.js";
import { isEnd } from "../core/engine/markers.js";
import { withItems } from "../core/engine/sync/loop.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { isSameValue } from "../core/values/equality.js";
import { Neighbours } from "./internal/neighbours.js";

/**
 * Tell whether all items, or all that `key` returns for them, are equal as in a `Set`. Stops at the
 * first that differs. No items: true.
 *
 * @example
 * ```ts
 * summary.allEqual([NaN, NaN]); // => true
 * summary.allEqual(["a", "bc"], (word) => word.length); // => false
 * ```
 */
export function allEqual<S extends Source>(data: S, key?: (item: ItemOf<S>) => unknown): boolean {
  checkOptionalFunction("summary.allEqual", "key", key);
  return withItems("summary.allEqual", "data", data, (items) => {
    const keys = new Neighbours(isSameValue);
    for (const item of items) if (!keys.admit(key ? key(item) : item)) return false;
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
  const keys = new Neighbours(isSameValue);
  return isEnd(await readUntil(input, (_, itemKey) => !keys.admit(itemKey), key));
}
