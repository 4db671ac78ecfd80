import { readAll, withItems } from "../core/engine/loop.js";
import { END, isEnd, type End } from "../core/engine/markers.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { tooFew } from "./internal/lengthErrors.js";

/**
 * Return the last item. Reads the whole input, and throws a `LengthError` if it is empty. To get a
 * fallback value instead, use {@link toLastOr}.
 *
 * @example
 * ```ts
 * reduce.toLast("abc"); // => "c"
 * reduce.toLast([]); // throws LengthError
 * ```
 */
export function toLast<S extends Source>(data: S): ItemOf<S> {
  return withItems("reduce.toLast", "data", data, (items) => {
    let last: ItemOf<S> | End = END;
    for (const item of items) last = item;
    if (isEnd(last)) throw tooFew("reduce.toLast", 1, 0);
    return last;
  });
}

/**
 * Like {@link toLast}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toLastAsync([1, Promise.resolve(2)]); // => 2
 * ```
 */
export async function toLastAsync<S extends AsyncSource>(data: S): Promise<AsyncItemOf<S>> {
  let last = END as AsyncItemOf<S> | End;
  await readAll(openAsync("reduce.toLastAsync", data), (item) => (last = item));
  if (isEnd(last)) throw tooFew("reduce.toLastAsync", 1, 0);
  return last;
}
