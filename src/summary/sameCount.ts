import { isInputEnd } from "../core/engine/multiStep.js";
import type { AsyncSource, Source } from "../core/types.js";
import { everyRow, everyRowAsync } from "./internal/rows.js";

/**
 * Tell whether the inputs have equally many items. Reads them in turns, and stops in the round in
 * which one ends, so all but one may be endless. Fewer than two inputs: true, with nothing read.
 *
 * @example
 * ```ts
 * summary.sameCount([1, 2], "ab"); // => true
 * summary.sameCount([1, 2], infinite.count()); // => false
 * ```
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
