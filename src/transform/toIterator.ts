import { open } from "../core/engine/open.js";
import type { ItemOf, Source } from "../core/types.js";

/**
 * Convert any source to a single-use generator. Closing the generator closes the source.
 *
 * @example
 * ```ts
 * const letters = transform.toIterator("abc");
 * letters.next().value; // => "a"
 * [...letters]; // => ["b", "c"]
 * ```
 */
export function toIterator<S extends Source>(data: S): Generator<ItemOf<S>, void> {
  return open("transform.toIterator", data);
}
