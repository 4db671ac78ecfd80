import { checkFunction } from "../core/arguments/checks.js";
import { runFold, runFoldAsync, type Fold } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";
import { comparingNeighbours } from "./internal/neighbours.js";

/**
 * Tell whether all items that match, by default the truthy ones, come before all that do not. Stops
 * at the first match that follows a non-match. No items: true.
 *
 * @example
 * ```ts
 * summary.isPartitioned([2, 4, 1], (n) => n % 2 === 0); // => true
 * summary.isPartitioned([1, 0, 1]); // => false
 * ```
 */
export function isPartitioned<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown = Boolean,
): boolean {
  return runFold("summary.isPartitioned", data, expectingMatchesFirst(predicate));
}

/**
 * Like {@link isPartitioned}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await summary.isPartitionedAsync([1, 2, 3], async (n) => n < 3); // => true
 * ```
 */
export function isPartitionedAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown = Boolean,
): Promise<boolean> {
  return runFoldAsync("summary.isPartitionedAsync", data, expectingMatchesFirst(predicate));
}

function expectingMatchesFirst<T>(predicate: Callback<T>): Fold<T, boolean> {
  return comparingNeighbours((previous, next) => Boolean(previous) || !next, {
    check: (operation) => checkFunction(operation, "predicate", predicate),
    ask: predicate,
  });
}
