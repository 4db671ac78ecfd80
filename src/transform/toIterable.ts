import { checkSource, open } from "../core/engine/open.js";
import type { ItemOf, Source } from "../core/types.js";

/**
 * View any source as an iterable. Each loop opens the source anew, so one over an iterator goes on
 * from where that stands.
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
