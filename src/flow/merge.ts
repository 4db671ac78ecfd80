import { openAllAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { MergeCursor } from "./internal/mergeCursor.js";

/**
 * Read all inputs at once, and yield their items as they arrive. Inputs that are ready take
 * turns, and each is read at most one item ahead. An input's error comes after the items that
 * arrived before it. To prefer one input, use `mergePriority`.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(flow.merge([1, 2, 3], "ab")); // => [1, "a", 2, "b", 3]
 * await transform.toArrayAsync(flow.merge(flow.delay(["slow"], 5), ["fast"])); // => ["fast", "slow"]
 * ```
 */
export function merge<Inputs extends AsyncSource[]>(
  ...inputs: Inputs
): AsyncGenerator<AsyncItemOf<Inputs[number]>, void> {
  return new MergeCursor(openAllAsync<Inputs[number]>("flow.merge", inputs), false);
}
