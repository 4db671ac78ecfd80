import { checkFunction } from "../core/arguments/checks.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Call `callback` with each item, and ignore what it returns. To do so lazily, use `single.peek`.
 *
 * @example
 * ```ts
 * const seen: string[] = [];
 * reduce.forEach("ab", (letter) => seen.push(letter));
 * seen; // => ["a", "b"]
 * ```
 */
export function forEach<S extends Source>(data: S, callback: (item: ItemOf<S>) => unknown): void {
  checkFunction("reduce.forEach", "callback", callback);
  withItems("reduce.forEach", "data", data, (items) => {
    for (const item of items) callback(item);
  });
}

/**
 * Like {@link forEach}, awaiting one call at a time. To run several at once, use
 * `flow.forEachConcurrent`.
 *
 * @example
 * ```ts
 * const seen: number[] = [];
 * await reduce.forEachAsync([1, 2], async (n) => seen.push(n));
 * seen; // => [1, 2]
 * ```
 */
export async function forEachAsync<S extends AsyncSource>(
  data: S,
  callback: (item: AsyncItemOf<S>) => unknown,
): Promise<void> {
  checkFunction("reduce.forEachAsync", "callback", callback);
  await readAll(openAsync("reduce.forEachAsync", data), () => {}, callback);
}
