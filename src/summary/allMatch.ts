import { runFold, runFoldAsync } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { searching } from "./searching.js";

/**
 * Tell whether `predicate` is truthy for every item. Stops at the first for which it is not. No
 * items: true.
 *
 * @example
 * ```ts
 * summary.allMatch([1, 2, 3], (n) => n > 1); // => false
 * summary.allMatch([1, 2, 3], (n) => n > 0); // => true
 * ```
 */
export function allMatch<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): boolean {
  return runFold(
    "summary.allMatch",
    data,
    searching(predicate, { decisive: false, verdict: false }),
  );
}

/**
 * Like {@link allMatch}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await summary.allMatchAsync([1, 2, 3], async (n) => n > 1); // => false
 * ```
 */
export function allMatchAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): Promise<boolean> {
  return runFoldAsync(
    "summary.allMatchAsync",
    data,
    searching(predicate, { decisive: false, verdict: false }),
  );
}
