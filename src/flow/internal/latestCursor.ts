import type { AsyncCursor, WorkLeft } from "../../core/engine/async/cursor.js";
import { PendingWork } from "../../core/engine/async/pendingWork.js";
import { markOwnAbort } from "../../core/host/abortSignals.js";
import { FlowCursor } from "./flowCursor.js";
import type { CallContext } from "./options.js";
import { Prefetcher } from "./prefetcher.js";
import { StarvationGuard } from "./starvationGuard.js";

/** Reads its input while a call runs, and starts a new call for each item in place of that one. */
export abstract class LatestCursor<T, R> extends FlowCursor<R> {
  protected readonly prefetcher: Prefetcher<T>;
  protected readonly starvationGuard = new StarvationGuard(this);
  private callCount = 0;
  /** One serves all aborted calls, as making an error takes longer than the rest of a call. */
  private abortReason: unknown = undefined;
  /** Counts as running callbacks, also once a newer call has taken its place. */
  protected readonly work = new PendingWork();

  constructor(input: AsyncCursor<T>) {
    super([input]);
    const onResult = () => {
      this.readOn();
      this.wake();
    };
    this.prefetcher = new Prefetcher(this, input, onResult, this.starvationGuard);
  }

  override get workLeft(): WorkLeft {
    return this.work.idle() ? "running" : super.workLeft;
  }

  override runningCallbacks(): (Promise<unknown> | undefined)[] {
    return [this.work.idle()];
  }

  /** Whether the latest call has left an outcome that must be delivered before another may start. */
  protected abstract get hasOutcome(): boolean;

  /** Whether the latest call is still at work. */
  protected abstract get isRunning(): boolean;

  /** Lets go of the running call, whose signal has been aborted. */
  protected abstract dropCall(): void;

  protected abstract call(item: T, context: CallContext): void;

  protected override start(): void {
    this.readOn();
  }

  protected readOn(): void {
    while (!this.hasOutcome && this.prefetcher.read()) {
      const item = this.prefetcher.take();
      if (this.isRunning) this.abortRunningCall();
      // A listener of the signal may have stopped the run.
      if (!this.isStopped) this.call(item, { signal: this.makeSignal(), index: this.callCount++ });
    }
  }

  private abortRunningCall(): void {
    const reason = this.abortSignal(this.abortReason);
    if (this.abortReason === undefined) markOwnAbort((this.abortReason = reason));
    if (!this.isStopped) this.dropCall();
  }
}
