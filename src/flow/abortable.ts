import type { AsyncCursor, Outcome } from "../core/engine/async/cursor.js";
import { openAsync } from "../core/engine/async/open.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { Breather } from "./internal/breather.js";
import { FlowCursor } from "./internal/flowCursor.js";
import { Feed } from "./internal/feed.js";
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

export class AbortableCursor<T> extends FlowCursor<T> {
  private readonly feed: Feed<T>;

  constructor(input: AsyncCursor<T>, signal?: Signal) {
    super([input], signal);
    this.feed = new Feed(this, input, () => this.onAnswer(), new Breather(this));
  }

  protected poll(): Outcome<T> {
    return this.feed.pull();
  }

  protected onAnswer(): void {
    this.wake();
  }
}
