import { readAll } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { checkConcurrent, type CallContext, type ConcurrencyOptions } from "./internal/options.js";
import { PoolCursor } from "./internal/pool.js";

/**
 * Call `callback` on every item, with up to `concurrency` calls running at once. A call's error or
 * an abort stops the reading and aborts the callbacks' `signal`. The promise settles only when every
 * call that started has, after an abort too, and rejects with the first error.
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
  options: ConcurrencyOptions,
): Promise<void> {
  const operation = "flow.forEachConcurrent";
  checkConcurrent(operation, "callback", callback, options);
  const { concurrency, signal } = options;
  const unordered = { concurrency, signal, ordered: false, buffer: 0 };
  const calls = new PoolCursor(openAsync(operation, data), callback, unordered);
  try {
    await readAll(calls, () => {});
  } finally {
    await calls.idle();
  }
}
