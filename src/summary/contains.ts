import { isSameValue } from "../core/values/equality.js";
import { runFold, runFoldAsync, type Fold } from "../core/engine/async/loop.js";
import type { AsyncSource, Source } from "../core/types.js";
import { searching } from "./searching.js";

/**
 * Tell whether `value` is among the items, and stop there. Items are equal as in a `Set`, so `NaN`
 * is found.
 *
 * @example
 * ```ts
 * summary.contains([1, NaN], NaN); // => true
 * summary.contains([1, 2], "1"); // => false
 * ```
 */
export function contains(data: Source, value: unknown): boolean {
  return runFold("summary.contains", data, searchingFor(value));
}

/**
 * Like {@link contains}, for async sources. `value` is not awaited.
 *
 * @example
 * ```ts
 * await summary.containsAsync([Promise.resolve(1)], 1); // => true
 * ```
 */
export function containsAsync(data: AsyncSource, value: unknown): Promise<boolean> {
  return runFoldAsync("summary.containsAsync", data, searchingFor(value));
}

function searchingFor(value: unknown): Fold<unknown, boolean> {
  return searching((item) => isSameValue(item, value), { decisive: true, verdict: true });
}
