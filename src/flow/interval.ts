import { checkAmount } from "../core/arguments/checks.js";
import { openAsync } from "../core/engine/open.js";
import { now } from "../core/host/clock.js";
import { countAsync } from "../infinite/count.js";
import { PacedCursor } from "./internal/pacedCursor.js";

/**
 * Count 0, 1, 2 and so on, one number every `ms`, the first `ms` after the first read. The ticks
 * keep to that grid without drift. A late consumer gets one number straight away, and the other
 * ticks that it missed are skipped; the numbers never are.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.limitAsync(flow.interval(5), 3)); // => [0, 1, 2]
 * ```
 */
export function interval(ms: number): AsyncGenerator<number, void> {
  checkAmount("flow.interval", "ms", ms);
  let tick: number;
  return new PacedCursor(openAsync("flow.interval", countAsync(0)), {
    dueTime: () => (tick ??= now() + ms),
    onItem() {
      if (ms > 0) tick += ms * (Math.floor((now() - tick) / ms) + 1);
    },
  });
}
