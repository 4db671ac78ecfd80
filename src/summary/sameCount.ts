import { isInputEnd } from "../core/engine/multiStep.js";
import type { AsyncSource, Source } from "../core/types.js";
import { everyRow, everyRowAsync } from "./internal/rows.js";

/**
 * Tell whether the inputs have the same number of items.
 *
 * @example
 * ```ts
 * summary.sameCount([1, 2], "ab"); // => true
 * summary.sameCount([1, 2], infinite.count()); // => false
 * ```
 *
 * It reads one item from each input in turn, and stops when one ends, so only one input needs to be
 * finite. With fewer than two inputs, it returns `true` without reading.
 */
export function sameCount(...inputs: Source[]): boolean {
  return everyRow("summary.sameCount", inputs, endAlike);
}

/**
 * Like {@link sameCount}, for async sources.
 *
 * @example
 * ```ts
 * await summary.sameCountAsync(Promise.resolve([1, 2]), "ab"); // => true
 * ```
 */
export function sameCountAsync(...inputs: AsyncSource[]): Promise<boolean> {
  return everyRowAsync("summary.sameCountAsync", inputs, endAlike);
}

function endAlike(first: unknown, item: unknown): boolean {
  return isInputEnd(first) === isInputEnd(item);
}
