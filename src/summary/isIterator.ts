import * as guards from "../core/guards.js";

/**
 * Tell whether `value` has a `next` function. An async iterator has one too, and cannot be told
 * apart without reading it.
 *
 * @example
 * ```ts
 * summary.isIterator([1].values()); // => true
 * summary.isIterator([1]); // => false
 * ```
 */
export function isIterator(value: unknown): value is Iterator<unknown> {
  return guards.isIterator(value);
}
