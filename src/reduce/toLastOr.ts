import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import { deferIfPromise } from "../core/host/promises.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Return the last item, or `fallback` if the input is empty. Reads the whole input.
 *
 * @example
 * ```ts
 * reduce.toLastOr("ab", null); // => "b"
 * reduce.toLastOr("", null); // => null
 * ```
 */
export function toLastOr<S extends Source, Fallback>(
  data: S,
  fallback: Fallback,
): ItemOf<S> | Fallback {
  return withItems("reduce.toLastOr", "data", data, (items) => {
    let last: ItemOf<S> | Fallback = fallback;
    for (const item of items) last = item;
    return last;
  });
}

/**
 * Like {@link toLastOr}, awaiting `fallback` if it is needed.
 *
 * @example
 * ```ts
 * await reduce.toLastOrAsync([1, Promise.resolve(2)], 0); // => 2
 * ```
 */
export async function toLastOrAsync<S extends AsyncSource, Fallback>(
  data: S,
  fallback: Fallback,
): Promise<AsyncItemOf<S> | Awaited<Fallback>> {
  deferIfPromise(fallback);
  let last = fallback as AsyncItemOf<S> | Awaited<Fallback>;
  await readAll(openAsync("reduce.toLastOrAsync", data), (item) => (last = item));
  return last;
}
