import { checkAsyncSource, openAsync } from "../core/engine/open.js";
import { protect } from "../core/host/protection.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";

/**
 * Like {@link toIterable}, for `for await`. Takes async sources too, and awaits the items.
 *
 * @example
 * ```ts
 * let sum = 0;
 * for await (const n of transform.toAsyncIterable(Promise.resolve([1, 2]))) sum += n;
 * sum; // => 3
 * ```
 */
export function toAsyncIterable<S extends AsyncSource>(data: S): AsyncIterable<AsyncItemOf<S>> {
  checkAsyncSource("transform.toAsyncIterable", "data", data);
  protect(data);
  return { [Symbol.asyncIterator]: () => openAsync("transform.toAsyncIterable", data) };
}
