import { runFold, runFoldAsync } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { searching } from "./searching.js";

/**
 * Tell whether `predicate` is falsy for some item, and stop there. No items: false.
 *
 * @example
 * ```ts
 * summary.notAllMatch([1, 2, 3], (n) => n > 1); // => true
 * summary.notAllMatch([1, 2, 3], (n) => n > 0); // => false
 * ```
 */
export function notAllMatch<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): boolean {
  return runFold(
    "summary.notAllMatch",
    data,
    searching(predicate, { decisive: false, verdict: true }),
  );
}

/**
 * Like {@link notAllMatch}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await summary.notAllMatchAsync([1, 2, 3], async (n) => n > 1); // => true
 * ```
 */
export function notAllMatchAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): Promise<boolean> {
  return runFoldAsync(
    "summary.notAllMatchAsync",
    data,
    searching(predicate, { decisive: false, verdict: true }),
  );
}
