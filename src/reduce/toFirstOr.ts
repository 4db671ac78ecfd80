import { readUntil, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import { deferIfPromise } from "../core/host/promises.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Return the first item, or `fallback` if the input is empty. Closes the input.
 *
 * @example
 * ```ts
 * reduce.toFirstOr("ab", null); // => "a"
 * reduce.toFirstOr("", null); // => null
 * ```
 */
export function toFirstOr<S extends Source, Fallback>(
  data: S,
  fallback: Fallback,
): ItemOf<S> | Fallback {
  return withItems("reduce.toFirstOr", "data", data, (items) => {
    for (const item of items) return item;
    return fallback;
  });
}

/**
 * Like {@link toFirstOr}, awaiting `fallback` if it is needed.
 *
 * @example
 * ```ts
 * await reduce.toFirstOrAsync([], Promise.resolve(0)); // => 0
 * ```
 */
export async function toFirstOrAsync<S extends AsyncSource, Fallback>(
  data: S,
  fallback: Fallback,
): Promise<AsyncItemOf<S> | Awaited<Fallback>> {
  deferIfPromise(fallback);
  const first = await readUntil(openAsync("reduce.toFirstOrAsync", data), () => true);
  return first ? first.item : await fallback;
}
