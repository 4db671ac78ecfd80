import { readUntil, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { tooFew } from "./internal/lengthErrors.js";

/**
 * Return the first item, and close the input. Throws a `LengthError` if the input is empty. To get
 * a fallback value instead, use {@link toFirstOr}.
 *
 * @example
 * ```ts
 * reduce.toFirst(infinite.count(7)); // => 7
 * reduce.toFirst([]); // throws LengthError
 * ```
 */
export function toFirst<S extends Source>(data: S): ItemOf<S> {
  return withItems("reduce.toFirst", "data", data, (items) => {
    for (const item of items) return item;
    throw tooFew("reduce.toFirst", 1, 0);
  });
}

/**
 * Like {@link toFirst}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toFirstAsync(infinite.countAsync(7)); // => 7
 * ```
 */
export async function toFirstAsync<S extends AsyncSource>(data: S): Promise<AsyncItemOf<S>> {
  const first = await readUntil(openAsync("reduce.toFirstAsync", data), () => true);
  if (!first) throw tooFew("reduce.toFirstAsync", 1, 0);
  return first.item;
}
