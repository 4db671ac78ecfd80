import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { AbortableCursor } from "./internal/abortableCursor.js";
import { checkSignal } from "./internal/options.js";
import type { Signal } from "./internal/platform.js";

/**
 * Pass the items on until `signal` aborts, then reject with its reason at once, in mid-read too.
 * The source is asked to close right then, whether or not a read is pending, and is not waited for.
 * The signal is watched from the first read on.
 *
 * @example
 * ```ts
 * const controller = new AbortController();
 * const ticks = flow.abortable(flow.interval(60_000), controller.signal);
 * const read = ticks.next();
 * controller.abort(new RangeError("enough"));
 * await read; // throws RangeError
 * ```
 */
export function abortable<S extends AsyncSource>(
  data: S,
  signal: Signal,
): AsyncGenerator<AsyncItemOf<S>, void> {
  checkSignal("flow.abortable", signal);
  return new AbortableCursor(openAsync("flow.abortable", data), signal);
}
