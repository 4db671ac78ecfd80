import * as guards from "../core/guards.js";

/**
 * Tell whether `value` has a `next` method. This is also true for an async iterator, because the
 * two cannot be told apart without reading them.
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
