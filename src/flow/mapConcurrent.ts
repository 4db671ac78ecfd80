import { checkBoolean, checkCount } from "../core/arguments/checks.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { checkConcurrent, type CallContext, type ConcurrencyOptions } from "./internal/options.js";
import { PoolCursor } from "./internal/pool.js";

export interface MapConcurrentOptions extends ConcurrencyOptions {
  /** Whether results keep the order of the items (the default), or are yielded as they finish. */
  readonly ordered?: boolean | undefined;
  /** How many items beyond `concurrency` may be read but not yet delivered. Default: as many again. */
  readonly buffer?: number | undefined;
}

/**
 * Map with up to `concurrency` calls running at once. At most `concurrency + buffer` items are read
 * but not yet delivered; within that, a slow item does not idle the other slots. An error keeps its
 * place among the results, and no call starts after it. The mapper's `signal` aborts when the run
 * stops before its end; calls that are still running are not waited for.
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
  options: MapConcurrentOptions,
): AsyncGenerator<Awaited<R>, void> {
  const operation = "flow.mapConcurrent";
  checkConcurrent(operation, "mapper", mapper, options);
  const { ordered = true, buffer = options.concurrency } = options;
  checkBoolean(operation, "ordered", ordered);
  checkCount(operation, "buffer", buffer);
  return new PoolCursor(openAsync(operation, data), mapper, options, ordered, buffer);
}
