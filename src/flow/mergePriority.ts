import { openAllAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { MergeCursor } from "./internal/mergeCursor.js";

/**
 * Like `merge`, but of the inputs that have an item ready, the leftmost goes first. One that is
 * always ready keeps those to its right waiting.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(flow.mergePriority([1, 2], "ab")); // => [1, 2, "a", "b"]
 * ```
 */
export function mergePriority<Inputs extends AsyncSource[]>(
  ...inputs: Inputs
): AsyncGenerator<AsyncItemOf<Inputs[number]>, void> {
  return new MergeCursor(openAllAsync<Inputs[number]>("flow.mergePriority", inputs), true);
}
