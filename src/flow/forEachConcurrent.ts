import { checkCount, checkFunction } from "../core/arguments/checks.js";
import { readAll } from "../core/engine/loop.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import {
  checkConcurrent,
  type CallContext,
  type ForEachConcurrentOptions,
} from "./internal/options.js";
import { openPool } from "./internal/openPool.js";

/**
 * Call `callback` for every item, with up to `concurrency` calls running at once.
 *
 * @example
 * ```ts
 * const seen: number[] = [];
 * await flow.forEachConcurrent([1, 2, 3], async (n) => seen.push(n), { concurrency: 2 });
 * seen; // => [1, 2, 3]
 * ```
 *
 * If a call throws or `options.signal` aborts, reading stops, and the `signal` that the callbacks
 * got aborts. The promise always waits for every call that has started, and then rejects with the
 * first error.
 *
 * `serialBy` works as in {@link mapConcurrent}: items with the same key run one at a time, in
 * order. After an error or an abort, items that are still waiting for their turn are not run.
 */
export async function forEachConcurrent<S extends AsyncSource>(
  data: S,
  callback: (item: AsyncItemOf<S>, context: CallContext) => unknown,
  options: ForEachConcurrentOptions<AsyncItemOf<S>>,
): Promise<void> {
  const operation = "flow.forEachConcurrent";
  checkConcurrent(operation, "callback", callback, options);
  const { concurrency, signal, serialBy } = options;
  // Results are not kept, so only items that wait for a key need a buffer.
  const { buffer = concurrency } = serialBy ? (options as { buffer?: number }) : { buffer: 0 };
  if (serialBy !== undefined) checkFunction(operation, "serialBy", serialBy);
  checkCount(operation, "buffer", buffer);
  const unordered = { concurrency, signal, serialBy, buffer, ordered: false };
  const calls = openPool(operation, data, callback, unordered);
  try {
    await readAll(calls, () => {});
  } finally {
    await calls.idle();
  }
}
