import { checkWhole } from "../core/arguments/checks.js";
import { readUntil, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { tooFew } from "./internal/lengthErrors.js";

/**
 * Return the item at `index`, counting from 0, and close the input. Throws a `LengthError` if the
 * input is too short.
 *
 * @example
 * ```ts
 * reduce.toNth("abc", 1); // => "b"
 * reduce.toNth("abc", 3); // throws LengthError
 * ```
 */
export function toNth<S extends Source>(data: S, index: number): ItemOf<S> {
  checkWhole("reduce.toNth", "index", index);
  return withItems("reduce.toNth", "data", data, (items) => {
    let count = 0;
    for (const item of items) if (count++ === index) return item;
    throw tooFew("reduce.toNth", index + 1, count);
  });
}

/**
 * Like {@link toNth}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toNthAsync(infinite.countAsync(10), 2); // => 12
 * ```
 */
export async function toNthAsync<S extends AsyncSource>(
  data: S,
  index: number,
): Promise<AsyncItemOf<S>> {
  checkWhole("reduce.toNthAsync", "index", index);
  let count = 0;
  const nth = await readUntil(openAsync("reduce.toNthAsync", data), () => count++ === index);
  if (!nth) throw tooFew("reduce.toNthAsync", index + 1, count);
  return nth.item;
}
