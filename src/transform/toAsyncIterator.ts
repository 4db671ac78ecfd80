import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";

/**
 * Like {@link toIterator}, giving an async generator. Takes async sources too, and awaits the items.
 *
 * @example
 * ```ts
 * await transform.toAsyncIterator([Promise.resolve(1)]).next(); // => { value: 1, done: false }
 * ```
 */
export function toAsyncIterator<S extends AsyncSource>(
  data: S,
): AsyncGenerator<AsyncItemOf<S>, void> {
  return openAsync("transform.toAsyncIterator", data);
}
