import { openAllAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { MergeCursor } from "./internal/mergeCursor.js";

/**
 * Read all inputs at once, and yield their items as they arrive.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(flow.merge([1, 2, 3], "ab")); // => [1, "a", 2, "b", 3]
 * await transform.toArrayAsync(flow.merge(flow.delay(["slow"], 5), ["fast"])); // => ["fast", "slow"]
 * ```
 *
 * If several inputs have an item ready, they take turns. To prefer one input, use `mergePriority`.
 * Each input is read at most one item ahead. If an input throws, the items that have already
 * arrived are yielded first.
 */
export function merge<Inputs extends AsyncSource[]>(
  ...inputs: Inputs
): AsyncGenerator<AsyncItemOf<Inputs[number]>, void> {
  return new MergeCursor(openAllAsync<Inputs[number]>("flow.merge", inputs), false);
}
