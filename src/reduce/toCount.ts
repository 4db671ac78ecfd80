import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import { isPlainArray } from "../core/guards.js";
import type { AsyncSource, Source } from "../core/types.js";

/**
 * Count the items. For an array, a `Set` or a `Map`, it returns the size without iterating. For a
 * string, it counts code points.
 *
 * @example
 * ```ts
 * reduce.toCount(new Set([1, 2, 2])); // => 2
 * reduce.toCount("a😀"); // => 2
 * ```
 */
export function toCount<S extends Source>(data: S): number {
  if (isPlainArray(data)) return data.length;
  if (iteratesAs(Set, data) || iteratesAs(Map, data)) return data.size;
  return withItems("reduce.toCount", "data", data, (items) => {
    let count = 0;
    while (!items.next().done) count++;
    return count;
  });
}

/**
 * Like {@link toCount}, for async sources. Only a `Map` is counted without iterating, because an
 * array or a `Set` may contain a promise that rejects.
 *
 * @example
 * ```ts
 * await reduce.toCountAsync([Promise.resolve("a"), "b"]); // => 2
 * ```
 */
export async function toCountAsync<S extends AsyncSource>(data: S): Promise<number> {
  if (iteratesAs(Map, data)) return data.size;
  let count = 0;
  await readAll(openAsync("reduce.toCountAsync", data), () => count++);
  return count;
}

/** A subclass with an iterator of its own may yield more or fewer items than its size. */
function iteratesAs(
  kind: SetConstructor | MapConstructor,
  data: unknown,
): data is { size: number } {
  return data instanceof kind && data[Symbol.iterator] === kind.prototype[Symbol.iterator];
}
