import { ignoreError, type Failure } from "../../core/arguments/errors.js";
import { closeAllAsync } from "../../core/engine/async/closing.js";
import { AsyncCursor } from "../../core/engine/async/cursor.js";
import type { Outcome } from "../../core/engine/async/suspension.js";
import { Wait } from "../../core/engine/async/wait.js";
import { END, isEnd, isSkip, SKIP } from "../../core/engine/markers.js";
import { markOwnAbort, watchAbort } from "../../core/host/abortSignals.js";
import { allowManyListeners, anchored } from "../../core/host/builtIns.js";
import { Alarm } from "./alarm.js";
import type { CallContext } from "./options.js";
import type { Signal } from "./platform.js";

/** Closes the inputs, but does not wait for those that are in a read: it may never end. */
export function closeWithoutHanging(
  inputs: readonly AsyncCursor<unknown>[],
  reason: unknown,
): Promise<void> {
  return closeAllAsync(
    inputs.map((input) =>
      input.isWaiting ? { isWaiting: true, close: () => drop(input, reason) } : input,
    ),
    reason,
  );
}

/** Asks `input` to close, and does not stay to hear how that went. */
export function drop(input: AsyncCursor<unknown>, reason?: unknown): Promise<void> {
  input.close(reason).catch(ignoreError);
  return Promise.resolve();
}

/** Anyone may end a flow's wait, such as a sender or an abort, but a reader keeps its own context. */
class FlowWait extends Wait {
  /** @param direct The cursor's own reader, which needs no help: it goes on through a promise. */
  constructor(private readonly direct: unknown) {
    super();
  }

  override onWake(listener: () => void): void {
    super.onWake(listener === this.direct ? listener : anchored(listener));
  }
}

/**
 * A cursor whose wait can be cut short. It never hands up an input's wait, only its own, which
 * anything may end: an input, a timer, a finished call, an abort.
 *
 * A subclass implements `poll()`, and calls `wake` when that may have something new to say.
 */
export abstract class FlowCursor<T> extends AsyncCursor<T> {
  /** Closed or interrupted: no work may start any more. */
  isStopped = false;
  private wait: Wait | undefined = undefined;
  /** Where there are callbacks, the source of their signal. */
  private controller: { readonly signal: Signal; abort(reason: unknown): void } | undefined;
  private hasStarted = false;
  private stopWatching: (() => void) | undefined = undefined;
  private interruption: Failure | undefined = undefined;
  private readonly alarms: Alarm[] = [];

  constructor(
    owned: AsyncCursor<unknown>[] = [],
    private readonly signal?: Signal,
  ) {
    super(owned);
  }

  /** Closing never hangs on a read here, so whoever owns this cursor can safely await it. */
  override get isWaiting(): boolean {
    return false;
  }

  override wasInterruptedBy(error: unknown): boolean {
    return this.interruption !== undefined && this.interruption.error === error;
  }

  /** An alarm that is cleared when the cursor stops. */
  alarm(ring: () => void = this.wake, graceMs?: number): Alarm {
    const alarm = new Alarm(ring, graceMs);
    this.alarms.push(alarm);
    return alarm;
  }

  /** Runs the consumer's code there and then: call it last, and never from within a user's call. */
  readonly wake = (): void => {
    const { wait } = this;
    this.wait = undefined;
    wait?.wake();
  };

  protected wakeSoon(): void {
    this.wait?.wakeSoon();
    this.wait = undefined;
  }

  /** For a cursor with callbacks: their second argument, whose signal aborts when it stops. */
  protected makeCallContext(): CallContext {
    const { signal } = (this.controller = new AbortController());
    allowManyListeners(signal);
    return { signal };
  }

  /** Runs at the first read. */
  protected start?(): void;

  /** The next item, `END`, or `SKIP` to wait for `wake`. Never called once the cursor has stopped. */
  protected abstract poll(): Outcome<T>;

  protected advance(): Outcome<T> {
    if (!this.hasStarted) {
      this.hasStarted = true;
      this.stopWatching = this.signal && watchAbort(this.signal, anchored(this.onAbort));
      if (this.signal?.aborted) this.onAbort();
      else this.start?.();
    }
    const outcome = this.isStopped ? SKIP : this.poll();
    // A source or a callback may have stopped the cursor in the midst of that.
    if (this.closed) return END;
    if (this.interruption) throw this.interruption.error;
    if (isSkip(outcome)) return (this.wait ??= new FlowWait(this.reader?.serve));
    if (!isEnd(outcome)) return outcome;
    // Results may outlive a complete run, as a response's body does, so their signal stays live.
    this.controller = undefined;
    return this.finish();
  }

  /** Stops everything now, and has the pending or next read reject with `error`. */
  protected interrupt(error: unknown): void {
    this.interruption = { error };
    this.stop();
    for (const input of [...this.owned].reverse()) void drop(input, error);
  }

  protected override release(): Promise<void> {
    this.stop();
    return closeWithoutHanging(this.interruption ? [] : this.owned, this.closeReason);
  }

  private stop(): void {
    this.isStopped = true;
    this.stopWatching?.();
    for (const alarm of this.alarms) alarm.clear();
    const { controller, interruption } = this;
    controller?.abort(interruption?.error);
    if (!interruption) markOwnAbort(controller?.signal.reason);
    this.wakeSoon();
  }

  private readonly onAbort = (): void => this.interrupt(this.signal?.reason);
}
