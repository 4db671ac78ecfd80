import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import {
  checkMapConcurrent,
  type CallContext,
  type MapConcurrentOptions,
} from "./internal/options.js";
import { openPool } from "./internal/openPool.js";

/**
 * Map the items with an async function, running up to `concurrency` calls at once.
 *
 * @example
 * ```ts
 * const lengths = flow.mapConcurrent(["a", "bcd"], async (word) => word.length, { concurrency: 2 });
 * await transform.toArrayAsync(lengths); // => [1, 3]
 * ```
 *
 * Options:
 *
 * - `ordered`: results are yielded in the order of the input. Set it to `false` to get them as they
 *   finish.
 * - `buffer`: how far to work ahead, so that one slow call does not hold up the others. At most
 *   `concurrency + buffer` items have been read but not yet yielded. It defaults to `concurrency`.
 * - `signal`: stops the run, which then rejects with the signal's reason.
 * - `serialBy`: a key function. Items with the same key run one at a time, in order. It may be
 *   async, or wrapped in {@link byValue}. An item that is waiting for its key does not count
 *   towards `concurrency`, and reading pauses while more than `buffer` items are waiting.
 *
 * The first calls start at the first read. More start as calls finish and results are yielded.
 *
 * If a call throws, the results before it are yielded, and then its error is thrown. No new call
 * starts after the failure, with one exception: earlier items that `serialBy` kept waiting still
 * run, unless `ordered` is `false`.
 *
 * The mapper gets `{ signal, index }` as its second argument. That signal aborts if the run stops
 * early, for example because `options.signal` aborted. The source is then closed, without waiting
 * for calls that are still running.
 */
export function mapConcurrent<S extends AsyncSource, R>(
  data: S,
  mapper: (item: AsyncItemOf<S>, context: CallContext) => R,
  options: MapConcurrentOptions<AsyncItemOf<S>>,
): AsyncGenerator<Awaited<R>, void> {
  checkMapConcurrent("flow.mapConcurrent", mapper, options);
  return openPool("flow.mapConcurrent", data, mapper, options);
}
