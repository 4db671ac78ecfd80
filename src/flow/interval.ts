import { checkAmount } from "../core/arguments/checks.js";
import { openAsync } from "../core/engine/open.js";
import { now } from "../core/host/clock.js";
import { countAsync } from "../infinite/count.js";
import { PacedCursor } from "./internal/pacedCursor.js";

/**
 * Yield 0, 1, 2 and so on, one number every `ms` milliseconds. The first number comes `ms` after
 * the first read.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.limitAsync(flow.interval(5), 3)); // => [0, 1, 2]
 * ```
 *
 * The ticks follow a fixed schedule, so they do not drift. A consumer that falls behind gets one
 * number immediately, and the other ticks that it missed are skipped. The numbers themselves have
 * no gaps.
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
