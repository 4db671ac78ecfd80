import { ignoreError, type Failure } from "../../core/arguments/errors.js";
import type { AsyncCursor } from "../../core/engine/async/cursor.js";
import type { Outcome } from "../../core/engine/async/wait.js";
import { isEnd, isSkip, SKIP } from "../../core/engine/markers.js";
import { now } from "../../core/host/clock.js";
import { closesInTime } from "../../core/host/closeLimit.js";
import { deferRejection } from "../../core/host/promises.js";
import { drop, FlowCursor } from "./flowCursor.js";
import type { WebWriter } from "./platform.js";
import { Prefetcher } from "./prefetcher.js";
import type { Sides } from "./writers.js";

export class ThroughCursor<T, R> extends FlowCursor<R> {
  private readonly input: Prefetcher<T>;
  private readonly output: Prefetcher<R>;
  private readonly writer: WebWriter<T>;
  private readonly awaitsClose: boolean;
  private state: "idle" | "writing" | "closing" | "closed" = "idle";
  private writeFailure: Failure | undefined = undefined;
  /** Set if a web transform turns out to have been closed before, which only a promise tells. */
  private refusal: Error | undefined = undefined;
  /** A web stream cannot tell whether it has output ready, so after a failure it gets one turn. */
  private readonly failureTimer = this.timer(() => this.interrupt(this.failure?.error));
  private writerClosing: Promise<void> | undefined = undefined;
  private stopWaiting: (() => void) | undefined = undefined;

  constructor(
    input: AsyncCursor<T>,
    { writer, awaitsClose }: Sides<T>,
    output: AsyncCursor<R>,
    refusal: () => Error,
  ) {
    super([input]);
    this.writer = writer;
    this.awaitsClose = awaitsClose;
    this.input = new Prefetcher(this, input);
    this.output = new Prefetcher(this, output, () => {
      this.failureTimer.clear();
      this.wake();
    });
    if (!writer.closed) return;
    // Of two promises that are settled, the first wins.
    const check = Promise.race([writer.closed, Promise.resolve("open")]).then((state) => {
      if (state !== "open") this.refusal = refusal();
    }, ignoreError);
    this.track("writing", check, "idle");
  }

  /** `through` interrupts itself only to deliver an ordinary error. */
  override wasInterruptedBy(): boolean {
    return false;
  }

  override inputsSoFar(): AsyncCursor<unknown>[] {
    return [this.input.input, this.output.input];
  }

  private get failure(): Failure | undefined {
    return this.input.failure ?? this.writeFailure;
  }

  protected poll(): Outcome<R> {
    const { input, writer } = this;
    if (this.refusal) throw this.refusal;
    const outcome = this.output.pull();
    if (isEnd(outcome) && this.awaitsClose && this.state === "closing") {
      if (this.writeFailure) throw this.writeFailure.error;
      if (!this.stopWaiting) this.waitForWriter();
      return SKIP;
    }
    if (!isSkip(outcome)) return outcome;
    if (this.state === "idle" && !this.failure) {
      if (input.read()) this.track("writing", writer.write(input.take()), "idle");
      else if (input.isOver && !input.failure)
        this.track("closing", (this.writerClosing = writer.close()), "closed");
    }
    if (this.failure) {
      this.failureTimer.set(now());
      this.failureTimer.fireSoon();
    }
    return SKIP;
  }

  protected override release(): Promise<void> {
    const reason = this.failure ? this.failure.error : this.closeReason;
    this.stopWaiting?.();
    void drop(this.output.input, reason);
    deferRejection(this.writer.abort(reason));
    this.writer.releaseLock();
    return super.release();
  }

  /** A duplex that has stopped reading never finishes, so the wait for that has a bound. */
  private waitForWriter(): void {
    const stopped = new Promise<void>((resolve) => (this.stopWaiting = resolve));
    void closesInTime(Promise.race([this.writerClosing, stopped])).then(() => {
      if (!this.writeFailure) this.state = "closed";
      this.wake();
    });
  }

  private track(
    during: "writing" | "closing",
    work: Promise<void>,
    after: "idle" | "closed",
  ): void {
    this.state = during;
    void work
      .then(
        () => (this.state = after),
        (error: unknown) => (this.writeFailure = { error }),
      )
      .then(this.wake);
  }
}
