import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { AbortableCursor } from "./internal/abortableCursor.js";
import { checkSignal } from "./internal/options.js";
import type { Signal } from "./internal/platform.js";

/**
 * Yield the items until `signal` aborts, then reject with the signal's reason. To end without an
 * error instead, use {@link takeUntil}.
 *
 * @example
 * ```ts
 * const controller = new AbortController();
 * const ticks = flow.abortable(flow.interval(60_000), controller.signal);
 * const read = ticks.next();
 * controller.abort(new RangeError("enough"));
 * await read; // throws RangeError
 * ```
 *
 * It rejects immediately, even in the middle of a read. At the abort it starts to close the source,
 * whether or not a read is pending, and does not wait for that. It listens to the signal from the
 * first read on.
 */
export function abortable<S extends AsyncSource>(
  data: S,
  signal: Signal,
): AsyncGenerator<AsyncItemOf<S>, void> {
  checkSignal("flow.abortable", signal);
  return new AbortableCursor(openAsync("flow.abortable", data), signal);
}
