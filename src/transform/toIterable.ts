import { checkSource, open } from "../core/engine/open.js";
import type { ItemOf, Source } from "../core/types.js";

/**
 * Convert any source to an iterable. Each loop over it opens the source again. If the source is an
 * iterator, a second loop does not restart it, but gets whatever items are left.
 *
 * @example
 * ```ts
 * const entries = transform.toIterable({ a: 1 });
 * [...entries, ...entries]; // => [["a", 1], ["a", 1]]
 * ```
 */
export function toIterable<S extends Source>(data: S): Iterable<ItemOf<S>> {
  checkSource("transform.toIterable", "data", data);
  return { [Symbol.iterator]: () => open("transform.toIterable", data) };
}
