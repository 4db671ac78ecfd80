import { runFold, runFoldAsync, type Fold } from "../core/engine/async/loop.js";
import type { AsyncSource, Source } from "../core/types.js";
import { addIfNew } from "../set/distinct.js";
import { searching } from "./searching.js";

/**
 * Tell whether no item repeats. Stops at the first that does, and holds those before it. To see the
 * repeats, use `set.duplicates`.
 *
 * @example
 * ```ts
 * summary.allUnique([1, "1"]); // => true
 * summary.allUnique([NaN, NaN]); // => false
 * ```
 */
export function allUnique(data: Source): boolean {
  return runFold("summary.allUnique", data, expectingNoRepeat());
}

/**
 * Like {@link allUnique}, for async sources.
 *
 * @example
 * ```ts
 * await summary.allUniqueAsync([1, Promise.resolve(1)]); // => false
 * ```
 */
export function allUniqueAsync(data: AsyncSource): Promise<boolean> {
  return runFoldAsync("summary.allUniqueAsync", data, expectingNoRepeat());
}

function expectingNoRepeat(): Fold<unknown, boolean> {
  const seen = new Set<unknown>();
  return searching((item) => addIfNew(seen, item), { decisive: false, verdict: false });
}
