import { ignoreError } from "../../core/arguments/errors.js";
import { CloseWait } from "../../core/engine/async/closeWait.js";
import { AsyncCursor } from "../../core/engine/async/cursor.js";
import {
  delayedCallsOf,
  pendingCleanupsOf,
  runningCallbacksOf,
} from "../../core/engine/async/leftOver.js";
import type { Outcome } from "../../core/engine/async/wait.js";
import { isEnd } from "../../core/engine/markers.js";
import { afterEventLoop, now } from "../../core/host/clock.js";
import { closesInTime } from "../../core/host/closeLimit.js";
import { deferRejection, settlesWithin } from "../../core/host/promises.js";
import type { Ending } from "./ending.js";

/** How long a time-out or an abort waits for a clean-up: enough to close a file, and hardly felt. */
const QUICK_CLEANUP_MS = 20;

export class AsyncFinalizeCursor<T> extends AsyncCursor<T> {
  override readonly closeWait = new CloseWait();
  private ending: Ending = { outcome: "exit" };

  constructor(
    private readonly input: AsyncCursor<T>,
    private readonly callback: (ending: Ending) => unknown,
    private readonly graceMs: number | undefined,
  ) {
    super([input]);
  }

  override throw(error: unknown): Promise<never> {
    this.ending = { outcome: "error", error };
    return super.throw(error);
  }

  /** The callback still has to wait for the source to arrive and close. */
  override abandon(): void {}

  protected advance(): Outcome<T> {
    try {
      const item = this.input.pull();
      if (!isEnd(item)) return item;
    } catch (error) {
      return this.settle(this.throw(error));
    }
    this.ending = { outcome: "end" };
    return this.finish();
  }

  protected override release(): Promise<void> {
    const { input, callback, ending } = this;
    const closing = super.release();
    const earlierWork = [...pendingCleanupsOf(input), ...delayedCallsOf(input)];
    if (this.graceMs === undefined && earlierWork.length === 0)
      return closing.finally(() => callback(ending));

    deferRejection(closing);
    const hasFailed = ending.outcome === "error";
    const steps = [...this.withInputs()];
    // With `graceMs` the callback may be a commit, which an earlier time-out must not hurry.
    const mayCommit = this.graceMs !== undefined && !hasFailed;
    if ((mayCommit ? [this] : steps).some((step) => step.isOutOfTime)) this.closeWait.cut();

    const stopping = this.waitForEarlierSteps(closing);
    // If the wait for the clean-ups is cut short, a run that succeeds must still include the
    // callback, whose error would otherwise be lost. A run that has failed leaves it for later.
    const ready = stopping.finally(async () => {
      const cleanups = Promise.allSettled(pendingCleanupsOf(input));
      if (hasFailed) await cleanups;
      const isCut = !hasFailed && !(await this.endsUncut(cleanups));
      // An earlier `finalize` always goes first: this one may release what that one rolls back.
      await Promise.all(delayedCallsOf(input));
      if (isCut) this.noteHurried(this.delayedCall!);
    });
    const call = ready.then(async (isOverdue) => {
      if (isOverdue) await callback({ ...ending, overdue: true });
      else await closing.finally(() => callback(ending));
    });
    this.delayedCall = call.catch(ignoreError);

    if (!hasFailed) return call;
    if (steps.some((step) => step.wasInterruptedBy?.(ending.error)))
      return settlesSoon(ready).then((isReady) => (isReady ? call : undefined));
    return stopping
      .then(() => this.endsUncut(ready))
      .then((isReady) => (isReady ? call : undefined));
  }

  /** Waits for `cleanups`, and gives `false` if a time-out or an abort cuts that short. */
  private endsUncut(cleanups: Promise<unknown>): boolean | Promise<boolean> {
    return pendingCleanupsOf(this.input).length === 0 || this.closeWait.until(cleanups);
  }

  /** A callback that hangs holds off the time-out or the abort only as long as a stream could. */
  private noteHurried(call: Promise<unknown>): void {
    this.hurriedCall = closesInTime(call)
      .catch(ignoreError)
      .finally(() => (this.hurriedCall = undefined));
  }

  /** Says whether the time for their callbacks ran out. */
  private async waitForEarlierSteps(closing: Promise<void>): Promise<boolean> {
    const { input, graceMs } = this;
    let isOverdue = false;
    if (graceMs !== undefined) {
      const settled = Promise.allSettled(runningCallbacksOf(input));
      isOverdue = !(await settlesWithin(graceMs, settled));
    }
    if (!isOverdue) await closing.catch(ignoreError);
    return isOverdue;
  }
}

/** Counts turns of the event loop rather than set a timer, which may be fake and never fire. */
async function settlesSoon(promise: Promise<unknown>): Promise<boolean> {
  const deadline = now() + QUICK_CLEANUP_MS;
  const settled = promise.then(() => true);
  for (let before = -Infinity; before < now() && (before = now()) < deadline;) {
    const turned = new Promise<false>((resolve) => afterEventLoop(() => resolve(false)));
    if (await Promise.race([settled, turned])) return true;
  }
  return false;
}
