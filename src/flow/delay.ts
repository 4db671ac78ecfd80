import { checkAmount } from "../core/arguments/checks.js";
import { openAsync } from "../core/engine/open.js";
import { now } from "../core/host/clock.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { PacedCursor } from "./internal/pacedCursor.js";

/**
 * Wait `ms` after reading each item, before yielding it. To limit the rate of items, use
 * `throttle`.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(flow.delay("ab", 5)); // => ["a", "b"]
 * ```
 *
 * Errors and the end of the source are not delayed. A delay of 0 still waits for a timer.
 */
export function delay<S extends AsyncSource>(
  data: S,
  ms: number,
): AsyncGenerator<AsyncItemOf<S>, void> {
  checkAmount("flow.delay", "ms", ms);
  return new PacedCursor(openAsync("flow.delay", data), { dueTime: () => now() + ms });
}
