import type { AsyncCursor } from "../../core/engine/async/cursor.js";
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
  private unsettled = 0;
  private idling: Promise<void> | undefined = undefined;
  private onIdle: (() => void) | undefined = undefined;

  constructor(input: AsyncCursor<T>) {
    super([input]);
    const onResult = () => {
      this.readOn();
      this.wake();
    };
    this.prefetcher = new Prefetcher(this, input, onResult, this.starvationGuard);
  }

  override runningCallbacks(): (Promise<unknown> | undefined)[] {
    if (this.unsettled === 0) return [];
    return [(this.idling ??= new Promise((resolve) => (this.onIdle = resolve)))];
  }

  /** Whether the latest call has left an outcome that must be delivered before another may start. */
  protected abstract get hasOutcome(): boolean;

  /** Whether the latest call is still at work. */
  protected abstract get isRunning(): boolean;

  /** Lets go of the running call, whose signal has been aborted. */
  protected abstract abandon(): void;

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

  /** Counts `work` as a running callback. It is not held, since it may never settle. */
  protected track(work: Promise<unknown>): void {
    this.unsettled++;
    work.then(this.onSettled, this.onSettled);
  }

  private abortRunningCall(): void {
    const reason = this.abortSignal(this.abortReason);
    if (this.abortReason === undefined) markOwnAbort((this.abortReason = reason));
    if (!this.isStopped) this.abandon();
  }

  private readonly onSettled = (): void => {
    if (--this.unsettled === 0) this.onIdle?.();
  };
}
