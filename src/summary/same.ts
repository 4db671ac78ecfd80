import type { AsyncSource, Source } from "../core/types.js";
import { isSameValue } from "../core/values/equality.js";
import { everyRow, everyRowAsync } from "./internal/rows.js";

/**
 * Tell whether the inputs have the same items in the same order. To ignore the order, use
 * {@link arePermutations}.
 *
 * @example
 * ```ts
 * summary.same([1, NaN], new Set([1, NaN])); // => true
 * summary.same([1], [1, undefined]); // => false
 * ```
 *
 * Items are compared as in a `Set`. It reads one item from each input in turn, and stops at the
 * first difference in items or length. With fewer than two inputs, it returns `true` without
 * reading.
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
