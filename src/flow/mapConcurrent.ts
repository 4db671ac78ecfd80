import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import {
  checkMapConcurrent,
  type CallContext,
  type MapConcurrentOptions,
} from "./internal/options.js";
import { openPool } from "./internal/openPool.js";

/**
 * Map with up to `concurrency` calls running at once. Results keep the order of the items, unless
 * `ordered` is false. At most `concurrency + buffer` items are read but not yet delivered, and `buffer`
 * defaults to `concurrency`; within that, a slow item does not idle the other slots. Calls start at the
 * first read, and queue for delivery; each one that settles or is delivered makes room for the next.
 *
 * An error is thrown after the results before it, and no call starts after it. The mapper gets
 * `{ signal, index }`. That signal aborts when the run stops before its end, as on an abort of
 * `options.signal`; the source is then closed, and calls that are still running are not waited for.
 *
 * With `serialBy`, items with the same key run one at a time, in order. The key may be async, or marked
 * by {@link byValue}. An item that waits for its key takes no slot, and reading pauses while more than
 * `buffer` items wait. If a call fails, earlier items that wait still run, unless `ordered` is false.
 *
 * @example
 * ```ts
 * const lengths = flow.mapConcurrent(["a", "bcd"], async (word) => word.length, { concurrency: 2 });
 * await transform.toArrayAsync(lengths); // => [1, 3]
 * ```
 */
export function mapConcurrent<S extends AsyncSource, R>(
  data: S,
  mapper: (item: AsyncItemOf<S>, context: CallContext) => R,
  options: MapConcurrentOptions<AsyncItemOf<S>>,
): AsyncGenerator<Awaited<R>, void> {
  checkMapConcurrent("flow.mapConcurrent", mapper, options);
  return openPool("flow.mapConcurrent", data, mapper, options);
}
