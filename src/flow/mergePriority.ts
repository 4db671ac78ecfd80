import { openAllAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { MergeCursor } from "./internal/mergeCursor.js";

/**
 * Like `merge`, but if several inputs have an item ready, the one listed first wins. An input that
 * is always ready blocks all those after it.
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
