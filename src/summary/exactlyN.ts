import { checkFunction, checkSyncCallback, invalid } from "../core/arguments/checks.js";
import { readUntil, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Tell whether `predicate` is truthy for exactly `n` items. Without `predicate`, it counts the
 * truthy items. Stops as soon as there are more than `n` matches. If `n` is negative, it returns
 * `false` without reading.
 *
 * @example
 * ```ts
 * summary.exactlyN([1, 0, 2], 2); // => true
 * summary.exactlyN([1, 2, 3], 1, (n) => n > 1); // => false
 * ```
 */
export function exactlyN<S extends Source>(
  data: S,
  n: number,
  predicate: (item: ItemOf<S>) => unknown = Boolean,
): boolean {
  checkInteger("summary.exactlyN", n);
  checkSyncCallback("summary.exactlyN", "predicate", predicate);
  return withItems("summary.exactlyN", "data", data, (items) => {
    if (n < 0) return false;
    let count = 0;
    for (const item of items) if (predicate(item) && ++count > n) return false;
    return count === n;
  });
}

/**
 * Like {@link exactlyN}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await summary.exactlyNAsync([1, 2, 3], 2, async (n) => n > 1); // => true
 * ```
 */
export async function exactlyNAsync<S extends AsyncSource>(
  data: S,
  n: number,
  predicate: (item: AsyncItemOf<S>) => unknown = Boolean,
): Promise<boolean> {
  checkInteger("summary.exactlyNAsync", n);
  checkFunction("summary.exactlyNAsync", "predicate", predicate);
  const input = openAsync("summary.exactlyNAsync", data);
  let count = 0;
  if (n < 0) await input.close();
  else await readUntil(input, (_, matches) => matches && ++count > n, predicate);
  return count === n;
}

function checkInteger(operation: string, n: number): void {
  if (!Number.isInteger(n)) throw invalid(operation, "n", "a whole number", n);
}
