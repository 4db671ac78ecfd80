import { invalid } from "../core/arguments/checks.js";
import type { Failure } from "../core/arguments/errors.js";
import type { AsyncCursor } from "../core/engine/async/cursor.js";
import type { Outcome } from "../core/engine/async/wait.js";
import { SKIP } from "../core/engine/markers.js";
import { openAsync } from "../core/engine/open.js";
import { isObject, isThenable } from "../core/guards.js";
import { watchAbort } from "../core/host/abortSignals.js";
import { bindContext } from "../core/host/builtIns.js";
import { deferRejection } from "../core/host/promises.js";
import { keepOutcome, watchPromise } from "../core/host/watchPromise.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { closeWithoutHanging, FlowCursor } from "./internal/flowCursor.js";
import { isSignal } from "./internal/options.js";
import type { Signal } from "./internal/platform.js";
import { Prefetcher } from "./internal/prefetcher.js";
import { StarvationGuard } from "./internal/starvationGuard.js";

/**
 * Yield the items until `stop` fires, then end without an error. `stop` is an `AbortSignal` or a
 * promise. To throw on an abort, use {@link abortable}. To stop at a certain item, use `takeWhile`.
 *
 * @example
 * ```ts
 * const stop = new AbortController();
 * const untilStopped = flow.takeUntil(infinite.count(), stop.signal);
 * const numbers = single.peekAsync(untilStopped, (n) => n === 3 && stop.abort());
 * await transform.toArrayAsync(single.chunkwiseAsync(numbers, 2)); // => [[1, 2], [3]]
 * ```
 *
 * It ends immediately, even if a read is stuck, and closes the source. Later steps still finish the
 * items that they hold, but earlier steps lose theirs. So put `takeUntil` before the work that must
 * finish.
 *
 * It watches `stop` from the first read on. If `stop` is a promise that rejects, the run fails with
 * that error.
 */
export function takeUntil<S extends AsyncSource>(
  data: S,
  stop: Signal | PromiseLike<unknown>,
): AsyncGenerator<AsyncItemOf<S>, void> {
  const operation = "flow.takeUntil";
  if (!isSignal(stop) && !isThenable(stop)) {
    const hint = typeof stop === "function" ? " (for a predicate, use takeWhile)" : "";
    throw invalid(operation, "stop", `an AbortSignal or a promise${hint}`, stop);
  }
  keepOutcome(stop);
  return new TakeUntilCursor(openAsync(operation, data), stop);
}

class TakeUntilCursor<T> extends FlowCursor<T> {
  private readonly prefetcher: Prefetcher<T>;
  /** Not the prefetcher's: its pause can hold back an item that has come, which a stop would lose. */
  private readonly starvationGuard = new StarvationGuard(this);
  private hasFired = false;
  /** A promise tells of its state only in a microtask, so each read waits for one. */
  private isPromiseChecked = false;
  private inputClosing: Promise<void> | undefined = undefined;
  private unwatch: (() => void) | undefined = undefined;

  constructor(
    input: AsyncCursor<T>,
    private readonly trigger: Signal | PromiseLike<unknown>,
  ) {
    super([input]);
    this.prefetcher = new Prefetcher(this, input);
  }

  protected override start(): void {
    const { trigger } = this;
    let failure: Failure | undefined;
    const fire = bindContext(() => (failure ? this.interrupt(failure.error) : this.onFired()));
    this.unwatch = isSignal(trigger)
      ? watchAbort(trigger, fire)
      : watchPromise(trigger, (rejection) => {
          failure = rejection;
          fire();
        });
  }

  protected poll(): Outcome<T> {
    const { prefetcher, trigger } = this;
    if (prefetcher.hasItem) return this.handOver();
    if (this.hasFired || (isSignal(trigger) && trigger.aborted))
      return this.waitFor(this.closeInput(), () => this.finish());
    if (!this.isPromiseChecked && !isSignal(trigger)) {
      this.isPromiseChecked = true;
      return this.waitFor(Promise.resolve(), () => SKIP);
    }
    if (this.starvationGuard.pause()) return SKIP;
    return prefetcher.read() ? this.handOver() : prefetcher.endOrThrow();
  }

  protected override release(): Promise<void> {
    this.unwatch?.();
    const released = super.release();
    if (!this.inputClosing) return released;
    // Closing a stuck input a second time would wait for it.
    deferRejection(released);
    return this.inputClosing;
  }

  private handOver(): T {
    this.isPromiseChecked = false;
    return this.prefetcher.take();
  }

  private onFired(): void {
    this.hasFired = true;
    this.unwatch?.();
    // A microtask later, so that an item that the source has already given out still arrives.
    void Promise.resolve().then(() => {
      if (this.isStopped) return;
      deferRejection(this.closeInput());
      this.wake();
    });
  }

  private closeInput(): Promise<void> {
    return (this.inputClosing ??= closeWithoutHanging(this.owned, undefined).catch((error) => {
      if (!this.isEchoOfStop(error)) throw error;
    }));
  }

  /** A source that was given the same signal, such as the body of a `fetch`, fails with its reason. */
  private isEchoOfStop(error: unknown): boolean {
    const { trigger } = this;
    if (!isSignal(trigger)) return false;
    return (
      error === trigger.reason || (isObject(error) && (error as Error).cause === trigger.reason)
    );
  }
}
