import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { attemptAsync, type Attempt } from "../core/values/attempt.js";
import {
  checkMapConcurrent,
  type CallContext,
  type MapConcurrentOptions,
} from "./internal/options.js";
import { openPool } from "./internal/openPool.js";

/**
 * Like {@link mapConcurrent}, but a failed call does not end the run. Yields an {@link Attempt} for
 * each item, with either the result or the error. An error from the source, or an abort, still ends
 * the run.
 *
 * @example
 * ```ts
 * const parse = async (text: string) => JSON.parse(text) as number;
 * const attempts = await toArrayAsync(flow.tryMapConcurrent(["1", "x"], parse, { concurrency: 2 }));
 * attempts.map((attempt) => (attempt.ok ? attempt.value : attempt.item)); // => [1, "x"]
 * ```
 */
export function tryMapConcurrent<S extends AsyncSource, R>(
  data: S,
  mapper: (item: AsyncItemOf<S>, context: CallContext) => R,
  options: MapConcurrentOptions<AsyncItemOf<S>>,
): AsyncGenerator<Attempt<AsyncItemOf<S>, Awaited<R>>, void> {
  checkMapConcurrent("flow.tryMapConcurrent", mapper, options);
  return openPool(
    "flow.tryMapConcurrent",
    data,
    (item, context) => attemptAsync(item, () => mapper(item, context)),
    options,
  );
}
