import type { AsyncSource, Source } from "../core/types.js";
import { isSameValue } from "../core/values/equality.js";
import { everyRow, everyRowAsync } from "./internal/rows.js";

/**
 * Tell whether the inputs have the same items in the same order, equal as in a `Set`. Reads them in
 * turns, and stops at the first item or end that differs. Fewer than two inputs: true, with nothing
 * read. For any order, use {@link arePermutations}.
 *
 * @example
 * ```ts
 * summary.same([1, NaN], new Set([1, NaN])); // => true
 * summary.same([1], [1, undefined]); // => false
 * ```
 */
export function same(...inputs: Source[]): boolean {
  return everyRow("summary.same", inputs, isSameValue);
}

/**
 * Like {@link same}, for async sources.
 *
 * @example
 * ```ts
 * await summary.sameAsync(Promise.resolve(["a", "b"]), "ab"); // => true
 * ```
 */
export function sameAsync(...inputs: AsyncSource[]): Promise<boolean> {
  return everyRowAsync("summary.sameAsync", inputs, isSameValue);
}
