import { checkAmount, checkCount, checkObject } from "../core/arguments/checks.js";
import { Queue } from "../core/containers/queue.js";
import { openAsync } from "../core/engine/open.js";
import { now } from "../core/host/clock.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { PacedCursor } from "./internal/pacedCursor.js";

export interface ThrottleOptions {
  readonly count: number;
  readonly intervalMs: number;
}

/**
 * Limit the rate to at most `count` items in any period of `intervalMs`. Items are delayed only as
 * much as needed, and none is dropped. Holds one item, and the times of up to `count` recent items.
 *
 * @example
 * ```ts
 * const polite = flow.throttle([1, 2, 3], { count: 2, intervalMs: 10 });
 * await transform.toArrayAsync(polite); // => [1, 2, 3]
 * ```
 */
export function throttle<S extends AsyncSource>(
  data: S,
  options: ThrottleOptions,
): AsyncGenerator<AsyncItemOf<S>, void> {
  const operation = "flow.throttle";
  checkObject(operation, "options", options);
  const { count, intervalMs } = options;
  checkCount(operation, "count", count, 1);
  checkAmount(operation, "intervalMs", intervalMs);
  /** When each of the recent items stops counting. */
  const expiries = new Queue<number>();
  return new PacedCursor(openAsync(operation, data), {
    dueTime() {
      while (expiries.size > 0 && expiries.at(0) <= now()) expiries.take();
      return expiries.size < count ? undefined : expiries.take();
    },
    onItem: () => expiries.push(now() + intervalMs),
  });
}
