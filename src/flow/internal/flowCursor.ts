import { ignoreError, type Failure } from "../../core/arguments/errors.js";
import { closeAllAsync } from "../../core/engine/async/closing.js";
import { AsyncCursor, type WorkLeft } from "../../core/engine/async/cursor.js";
import { Wait, type Outcome } from "../../core/engine/async/wait.js";
import { END, isEnd, isSkip, SKIP } from "../../core/engine/markers.js";
import { markOwnAbort, watchAbort } from "../../core/host/abortSignals.js";
import { allowManyListeners, bindContext } from "../../core/host/builtIns.js";
import { afterEventLoop, now } from "../../core/host/clock.js";
import { cutCloseWaits, hurriedCallOf, TIME_TO_END_MS } from "./closeWaits.js";
import type { Signal } from "./platform.js";
import { Timer } from "./timer.js";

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

/** Closes `input` without waiting, and ignores an error from that. */
export function drop(input: AsyncCursor<unknown>, reason?: unknown): Promise<void> {
  input.close(reason).catch(ignoreError);
  input.abandon();
  return Promise.resolve();
}

/** A sender or an abort may end this wait, so listeners are bound to their `AsyncLocalStorage` context. */
class FlowWait extends Wait {
  /** @param direct The listener of the cursor's own `next()`, whose promise carries the context already. */
  constructor(private readonly direct: unknown) {
    super();
  }

  override onWake(listener: () => void): void {
    super.onWake(listener === this.direct ? listener : bindContext(listener));
  }
}

/** What is read for every item. V8 is slower to read it from the cursor, which has many classes. */
export interface FlowState {
  hasStarted: boolean;
  /** Closed or interrupted: no work may start any more. */
  isStopped: boolean;
  wait: Wait | undefined;
}

/**
 * A cursor whose wait can be cut short. It never hands up an input's wait, only its own, which
 * anything may end: an input, a timer, a finished call, an abort.
 *
 * A subclass implements `poll()`, and calls `wake` when that may have something new to say.
 */
export abstract class FlowCursor<T> extends AsyncCursor<T> {
  readonly flowState: FlowState = { hasStarted: false, isStopped: false, wait: undefined };
  /** Where there are callbacks, the source of their signal. */
  private controller: { readonly signal: Signal; abort(reason: unknown): void } | undefined;
  private stopWatching: (() => void) | undefined = undefined;
  private interruption: Failure | undefined = undefined;
  private readonly timers: Timer[] = [];

  constructor(
    owned: AsyncCursor<unknown>[] = [],
    private readonly signal?: Signal,
  ) {
    super(owned);
  }

  get isStopped(): boolean {
    return this.flowState.isStopped;
  }

  /** Closing never hangs on a read here, so whoever owns this cursor can safely await it. */
  override get isWaiting(): boolean {
    return false;
  }

  override get workLeft(): WorkLeft {
    return this.flowState.wait && this.owned.length === 0 ? "running" : super.workLeft;
  }

  /** Its closing never waits for a promised source. */
  override lateClosings(): Promise<unknown>[] {
    return [];
  }

  override wasInterruptedBy(error: unknown): boolean {
    return this.interruption !== undefined && this.interruption.error === error;
  }

  /** A timer that is cleared when the cursor stops. */
  timer(callback: () => void = this.wake, graceMs?: number): Timer {
    const timer = new Timer(callback, graceMs);
    this.timers.push(timer);
    return timer;
  }

  /** Runs the consumer's code there and then: call it last, and never from within a user's call. */
  readonly wake = (): void => {
    const { flowState } = this;
    const { wait } = flowState;
    flowState.wait = undefined;
    wait?.wake();
  };

  protected wakeSoon(): void {
    const { flowState } = this;
    flowState.wait?.wakeSoon();
    flowState.wait = undefined;
  }

  /** For a cursor with callbacks: their signal, which aborts when it stops. */
  protected makeSignal(): Signal {
    const { signal } = (this.controller = new AbortController());
    allowManyListeners(signal);
    return signal;
  }

  /** Aborts the signal that was made last, while the run goes on. Gives the signal's reason. */
  protected abortSignal(reason: unknown): unknown {
    this.controller?.abort(reason);
    return this.controller?.signal.reason;
  }

  /** Runs at the first read. */
  protected start?(): void;

  /** The next item, `END`, or `SKIP` to wait for `wake`. Never called once the cursor has stopped. */
  protected abstract poll(): Outcome<T>;

  protected advance(): Outcome<T> {
    const { flowState } = this;
    if (!flowState.hasStarted) {
      flowState.hasStarted = true;
      this.stopWatching = this.signal && watchAbort(this.signal, bindContext(this.onAbort));
      if (this.signal?.aborted) this.onAbort();
      else this.start?.();
    }
    const outcome = flowState.isStopped ? SKIP : this.poll();
    // A source or a callback may have stopped the cursor in the midst of that.
    if (flowState.isStopped) {
      if (this.closed) return END;
      throw this.interruption!.error;
    }
    if (isSkip(outcome)) return (flowState.wait ??= new FlowWait(this.reader?.serve));
    if (!isEnd(outcome)) return this.unlessAborted(outcome);
    // Results may outlive a complete run, as a response's body does, so their signal stays live.
    this.controller = undefined;
    return this.finish();
  }

  /** Stops everything now, and has the pending or next read reject with `error`. */
  interrupt(error: unknown): void {
    this.interruption = { error };
    this.stop();
    for (const input of [...this.owned].reverse()) void drop(input, error);
  }

  protected override release(): Promise<void> {
    this.stop();
    return closeWithoutHanging(this.interruption ? [] : this.owned, this.closeReason);
  }

  private stop(): void {
    this.flowState.isStopped = true;
    this.stopWatching?.();
    for (const timer of this.timers) timer.clear();
    const { controller, interruption } = this;
    controller?.abort(interruption?.error);
    if (!interruption) markOwnAbort(controller?.signal.reason);
    this.wakeSoon();
  }

  private readonly onAbort = (): void => {
    const error: unknown = this.signal?.reason;
    if (!this.flowState.wait || !cutCloseWaits(this)) return this.interrupt(error);
    // Only once the wait is over does it show whether a step still holds items, or has to recover.
    for (const step of this.withInputs()) step.abortion = { error };
    const abort = (): void => {
      const call = hurriedCallOf(this);
      if (call) void call.then(() => afterEventLoop(abort));
      else if (!this.isStopped) this.interrupt(error);
    };
    afterEventLoop(abort, now() + TIME_TO_END_MS);
  };
}
