import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { notOne } from "./internal/lengthErrors.js";

/**
 * Return the input's only item. Throws a `LengthError` if the input is empty or has more than one
 * item. Reads at most two items.
 *
 * @example
 * ```ts
 * reduce.toOnly(new Set([7, 7])); // => 7
 * reduce.toOnly(infinite.count()); // throws LengthError
 * ```
 */
export function toOnly<S extends Source>(data: S): ItemOf<S> {
  return withItems("reduce.toOnly", "data", data, (items) => {
    const kept: ItemOf<S>[] = [];
    for (const item of items) if (kept.push(item) > 1) throw notOne("reduce.toOnly", "more");
    if (kept.length === 0) throw notOne("reduce.toOnly", 0);
    return kept[0] as ItemOf<S>;
  });
}

/**
 * Like {@link toOnly}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toOnlyAsync([Promise.resolve(7)]); // => 7
 * ```
 */
export async function toOnlyAsync<S extends AsyncSource>(data: S): Promise<AsyncItemOf<S>> {
  const kept: AsyncItemOf<S>[] = [];
  await readAll(openAsync("reduce.toOnlyAsync", data), (item) => {
    if (kept.push(item) > 1) throw notOne("reduce.toOnlyAsync", "more");
  });
  if (kept.length === 0) throw notOne("reduce.toOnlyAsync", 0);
  return kept[0] as AsyncItemOf<S>;
}
