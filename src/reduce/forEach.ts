import { checkFunction } from "../core/arguments/checks.js";
import { runFold, runFoldAsync, type Fold } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";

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
  runFold("reduce.forEach", data, visiting(callback));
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
export function forEachAsync<S extends AsyncSource>(
  data: S,
  callback: (item: AsyncItemOf<S>) => unknown,
): Promise<void> {
  return runFoldAsync("reduce.forEachAsync", data, visiting(callback));
}

function visiting<T>(callback: Callback<T>): Fold<T, void> {
  return {
    check: (operation) => checkFunction(operation, "callback", callback),
    ask: callback,
    accept() {},
    result() {},
  };
}
