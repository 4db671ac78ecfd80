import * as guards from "../core/guards.js";

/**
 * Tell whether `value` has a `Symbol.iterator` method. Strings do.
 *
 * @example
 * ```ts
 * summary.isIterable("ab"); // => true
 * summary.isIterable({ a: 1 }); // => false
 * ```
 */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return guards.isIterable(value);
}
