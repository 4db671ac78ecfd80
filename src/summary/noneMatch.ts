import { runFold, runFoldAsync } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { searching } from "./searching.js";

/**
 * Tell whether `predicate` is truthy for no item. Stops at the first for which it is. No items:
 * true.
 *
 * @example
 * ```ts
 * summary.noneMatch([1, 2, 3], (n) => n > 1); // => false
 * summary.noneMatch([1, 2, 3], (n) => n > 3); // => true
 * ```
 */
export function noneMatch<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): boolean {
  return runFold(
    "summary.noneMatch",
    data,
    searching(predicate, { decisive: true, verdict: false }),
  );
}

/**
 * Like {@link noneMatch}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await summary.noneMatchAsync([1, 2, 3], async (n) => n > 1); // => false
 * ```
 */
export function noneMatchAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): Promise<boolean> {
  return runFoldAsync(
    "summary.noneMatchAsync",
    data,
    searching(predicate, { decisive: true, verdict: false }),
  );
}
