import { runFold, runFoldAsync } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { searching } from "./searching.js";

/**
 * Tell whether `predicate` is truthy for some item, and stop there. No items: false.
 *
 * @example
 * ```ts
 * summary.anyMatch([1, 2, 3], (n) => n > 1); // => true
 * summary.anyMatch([1, 2, 3], (n) => n > 3); // => false
 * ```
 */
export function anyMatch<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): boolean {
  return runFold("summary.anyMatch", data, searching(predicate, { decisive: true, verdict: true }));
}

/**
 * Like {@link anyMatch}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await summary.anyMatchAsync([1, 2, 3], async (n) => n > 1); // => true
 * ```
 */
export function anyMatchAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): Promise<boolean> {
  return runFoldAsync(
    "summary.anyMatchAsync",
    data,
    searching(predicate, { decisive: true, verdict: true }),
  );
}
