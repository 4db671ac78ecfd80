import { checkAmount, checkObject } from "../core/arguments/checks.js";
import { TimeoutError } from "../core/arguments/errors.js";
import type { AsyncCursor } from "../core/engine/async/cursor.js";
import type { Outcome } from "../core/engine/async/wait.js";
import { isSkip } from "../core/engine/markers.js";
import { openAsync } from "../core/engine/open.js";
import { now } from "../core/host/clock.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { AbortableCursor } from "./internal/abortableCursor.js";
import { cutCloseWaits, hurriedCallOf, TIME_TO_END_MS } from "./internal/closeWaits.js";

export interface TimeoutOptions {
  /** The time limit for each read. Time that the consumer spends between reads does not count. */
  readonly idleMs?: number | undefined;
  /**
   * The time limit for the whole run, from the first read. Time that the consumer spends counts
   * too.
   */
  readonly totalMs?: number | undefined;
}

/**
 * Yield the items, but reject with a `TimeoutError` if one read takes longer than `idleMs`, or the
 * whole run takes longer than `totalMs`. You can set either limit, or both.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(flow.timeout([1, 2], { totalMs: 60_000 })); // => [1, 2]
 * await flow.timeout(flow.interval(60_000), { idleMs: 5 }).next(); // throws TimeoutError
 * ```
 *
 * On a time-out it starts to close the source, and does not wait for that. Before it times out a
 * read, it lets any I/O that has already finished deliver its item.
 */
export function timeout<S extends AsyncSource>(
  data: S,
  options: TimeoutOptions,
): AsyncGenerator<AsyncItemOf<S>, void> {
  const operation = "flow.timeout";
  checkObject(operation, "options", options);
  const { idleMs = Infinity, totalMs = Infinity } = options;
  checkAmount(operation, "idleMs", idleMs);
  checkAmount(operation, "totalMs", totalMs);
  return new TimeoutCursor(openAsync(operation, data), idleMs, totalMs);
}

/** Busy code delays a read's I/O along with the timer, so a late timer gives the read this much more. */
const GRACE_MS = 10;

class TimeoutCursor<T> extends AbortableCursor<T> {
  private readonly idle = this.timer(() => this.onIdle(), GRACE_MS);
  private readonly total = this.timer(() => this.onDeadline());
  private deadline = Infinity;
  // Each extension is given only once, or an endless series of slow closes would never time out.
  // Only a `finalize` that the cut has started earns more, for as long as `hurriedCall` lasts.
  private hasRestartedRead = false;
  private hasExtendedRead = false;
  private hasExtendedRun = false;

  constructor(
    input: AsyncCursor<T>,
    private readonly idleMs: number,
    private readonly totalMs: number,
  ) {
    super(input);
  }

  protected override start(): void {
    this.total.set((this.deadline = now() + this.totalMs));
  }

  protected override poll(): Outcome<T> {
    // Busy code may have kept the timer from firing.
    if (now() > this.deadline) this.onDeadline();
    const outcome = super.poll();
    if (isSkip(outcome) && !this.idle.isSet && !this.isStopped) this.idle.set(now() + this.idleMs);
    return outcome;
  }

  protected override onResult(): void {
    this.idle.clear();
    this.hasRestartedRead = this.hasExtendedRead = false;
    this.wake();
  }

  private onIdle(): void {
    if (hurriedCallOf(this) || (!this.hasExtendedRead && cutCloseWaits(this))) {
      this.hasExtendedRead = true;
      this.idle.set(now() + TIME_TO_END_MS);
    } else if (!this.hasRestartedRead && cutCloseWaits(this, { mayGoOn: true })) {
      // The next source gets the time that the close has used up.
      this.hasRestartedRead = true;
      this.idle.set(now() + this.idleMs);
    } else {
      this.expire("a read", this.idleMs);
    }
  }

  private onDeadline(): void {
    const mayEnd = hurriedCallOf(this) || (!this.hasExtendedRun && cutCloseWaits(this));
    if (!mayEnd) return this.expire("the run", this.totalMs);
    this.hasExtendedRun = true;
    this.total.set((this.deadline = now() + TIME_TO_END_MS));
  }

  private expire(what: string, ms: number): void {
    this.interrupt(new TimeoutError(`flow.timeout: ${what} took longer than ${ms} ms`));
  }
}
