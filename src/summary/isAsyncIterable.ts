import * as guards from "../core/guards.js";

/**
 * Tell whether `value` has a `Symbol.asyncIterator` method.
 *
 * @example
 * ```ts
 * summary.isAsyncIterable(AsyncStream.of([1])); // => true
 * summary.isAsyncIterable([1]); // => false
 * ```
 */
export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return guards.isAsyncIterable(value);
}
