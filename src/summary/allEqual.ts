import { checkOptionalFunction } from "../core/arguments/checks.js";
import { isSameValue } from "../core/values/equality.js";
import { runFold, runFoldAsync, type Fold } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";
import { comparingNeighbours } from "./internal/neighbours.js";

/**
 * Tell whether all items, or all that `key` returns for them, are equal as in a `Set`. Stops at the
 * first that differs. No items: true.
 *
 * @example
 * ```ts
 * summary.allEqual([NaN, NaN]); // => true
 * summary.allEqual(["a", "bc"], (word) => word.length); // => false
 * ```
 */
export function allEqual<S extends Source>(data: S, key?: (item: ItemOf<S>) => unknown): boolean {
  return runFold("summary.allEqual", data, expectingOneKey(key));
}

/**
 * Like {@link allEqual}, awaiting the keys.
 *
 * @example
 * ```ts
 * await summary.allEqualAsync([1, 3], async (n) => n % 2); // => true
 * ```
 */
export function allEqualAsync<S extends AsyncSource>(
  data: S,
  key?: (item: AsyncItemOf<S>) => unknown,
): Promise<boolean> {
  return runFoldAsync("summary.allEqualAsync", data, expectingOneKey(key));
}

function expectingOneKey<T>(key: Callback<T> | undefined): Fold<T, boolean> {
  return comparingNeighbours(isSameValue, {
    check: (operation) => checkOptionalFunction(operation, "key", key),
    ask: key,
  });
}
