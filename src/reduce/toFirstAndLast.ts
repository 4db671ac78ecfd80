import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Pair, Source } from "../core/types.js";
import { tooFew } from "./internal/lengthErrors.js";

/**
 * Return the first and the last item, as a pair. If there is only one item, it is both. Reads the
 * whole input, and throws a `LengthError` if it is empty.
 *
 * @example
 * ```ts
 * reduce.toFirstAndLast("abc"); // => ["a", "c"]
 * ```
 */
export function toFirstAndLast<S extends Source>(data: S): Pair<ItemOf<S>> {
  return withItems("reduce.toFirstAndLast", "data", data, (items) => {
    let ends: Pair<ItemOf<S>> | undefined;
    for (const item of items) (ends ??= [item, item])[1] = item;
    if (!ends) throw tooFew("reduce.toFirstAndLast", 1, 0);
    return ends;
  });
}

/**
 * Like {@link toFirstAndLast}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toFirstAndLastAsync([Promise.resolve(1)]); // => [1, 1]
 * ```
 */
export async function toFirstAndLastAsync<S extends AsyncSource>(
  data: S,
): Promise<Pair<AsyncItemOf<S>>> {
  const input = openAsync("reduce.toFirstAndLastAsync", data);
  let ends: Pair<AsyncItemOf<S>> | undefined;
  await readAll(input, (item) => ((ends ??= [item, item])[1] = item));
  if (!ends) throw tooFew("reduce.toFirstAndLastAsync", 1, 0);
  return ends;
}
