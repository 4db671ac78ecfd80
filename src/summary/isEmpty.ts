import { readUntil, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncSource, Source } from "../core/types.js";

/**
 * Tell whether the input has no items. It reads one item and closes the input. To check without
 * losing that item, use `transform.peekable`.
 *
 * @example
 * ```ts
 * summary.isEmpty([]); // => true
 * summary.isEmpty([undefined]); // => false
 * ```
 */
export function isEmpty(data: Source): boolean {
  return withItems("summary.isEmpty", "data", data, (items) => items.next().done!);
}

/**
 * Like {@link isEmpty}, for async sources.
 *
 * @example
 * ```ts
 * await summary.isEmptyAsync(Promise.resolve([])); // => true
 * ```
 */
export async function isEmptyAsync(data: AsyncSource): Promise<boolean> {
  return !(await readUntil(openAsync("summary.isEmptyAsync", data), () => true));
}
