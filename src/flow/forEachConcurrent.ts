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
 * Call `callback` on every item, with up to `concurrency` calls running at once. A call's error or
 * an abort stops the reading and aborts the callbacks' `signal`. The promise settles only when every
 * call that started has, after an abort too, and rejects with the first error.
 *
 * With `serialBy`, items with the same key run one at a time, in order, as in {@link mapConcurrent}.
 * Items that still wait for their key at an error or an abort are not run.
 *
 * @example
 * ```ts
 * const seen: number[] = [];
 * await flow.forEachConcurrent([1, 2, 3], async (n) => seen.push(n), { concurrency: 2 });
 * seen; // => [1, 2, 3]
 * ```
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
  const { buffer = concurrency } = serialBy === undefined ? { buffer: 0 } : options;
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
