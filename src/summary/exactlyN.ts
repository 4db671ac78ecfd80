import { checkFunction, invalid } from "../core/arguments/checks.js";
import { runFold, runFoldAsync, type Fold } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";

/**
 * Tell whether `predicate` is truthy for exactly `n` items, by default the truthy ones. Stops at
 * the first match too many. A negative `n` gives false, with nothing read.
 *
 * @example
 * ```ts
 * summary.exactlyN([1, 0, 2], 2); // => true
 * summary.exactlyN([1, 2, 3], 1, (n) => n > 1); // => false
 * ```
 */
export function exactlyN<S extends Source>(
  data: S,
  n: number,
  predicate: (item: ItemOf<S>) => unknown = Boolean,
): boolean {
  return runFold("summary.exactlyN", data, countingMatches(n, predicate));
}

/**
 * Like {@link exactlyN}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await summary.exactlyNAsync([1, 2, 3], 2, async (n) => n > 1); // => true
 * ```
 */
export function exactlyNAsync<S extends AsyncSource>(
  data: S,
  n: number,
  predicate: (item: AsyncItemOf<S>) => unknown = Boolean,
): Promise<boolean> {
  return runFoldAsync("summary.exactlyNAsync", data, countingMatches(n, predicate));
}

function countingMatches<T>(n: number, predicate: Callback<T>): Fold<T, boolean> {
  let count = 0;
  return {
    check(operation) {
      if (!Number.isInteger(n)) throw invalid(operation, "n", "a whole number", n);
      checkFunction(operation, "predicate", predicate);
    },
    ask: predicate,
    accept(_, matches) {
      if (matches) count++;
    },
    isDone: () => count > n,
    result: () => count === n,
  };
}
