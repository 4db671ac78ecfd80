import { ignoreError, type Failure } from "../../core/arguments/errors.js";
import type { AsyncCursor } from "../../core/engine/async/cursor.js";
import type { Outcome } from "../../core/engine/async/suspension.js";
import { isEnd, isSkip, SKIP } from "../../core/engine/markers.js";
import { now } from "../../core/host/clock.js";
import { deferRejection } from "../../core/host/promises.js";
import { Feed } from "./feed.js";
import { drop, FlowCursor } from "./flowCursor.js";
import type { WebWriter } from "./platform.js";
import type { Sides } from "./writers.js";

export class ThroughCursor<T, R> extends FlowCursor<R> {
  private readonly input: Feed<T>;
  private readonly output: Feed<R>;
  private readonly writer: WebWriter<T>;
  private readonly awaitsClose: boolean;
  private state: "idle" | "writing" | "closing" | "closed" = "idle";
  private writeFailure: Failure | undefined = undefined;
  /** Set if a web transform turns out to have been closed before, which only a promise tells. */
  private refusal: Error | undefined = undefined;
  /** A web stream cannot tell whether it has output ready, so after a failure it gets one turn. */
  private readonly lastCall = this.alarm(() => this.interrupt(this.failure?.error));

  constructor(
    input: AsyncCursor<T>,
    { writer, awaitsClose }: Sides<T>,
    output: AsyncCursor<R>,
    refusal: () => Error,
  ) {
    super([input]);
    this.writer = writer;
    this.awaitsClose = awaitsClose;
    this.input = new Feed(this, input);
    this.output = new Feed(this, output, () => {
      this.lastCall.clear();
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

  private get failure(): Failure | undefined {
    return this.input.failure ?? this.writeFailure;
  }

  protected poll(): Outcome<R> {
    const { input, writer } = this;
    if (this.refusal) throw this.refusal;
    const outcome = this.output.pull();
    if (isEnd(outcome) && this.awaitsClose && this.state === "closing") {
      if (this.writeFailure) throw this.writeFailure.error;
      return SKIP;
    }
    if (!isSkip(outcome)) return outcome;
    if (this.state === "idle" && !this.failure) {
      if (input.read()) this.track("writing", writer.write(input.take()), "idle");
      else if (input.isOver && !input.failure) this.track("closing", writer.close(), "closed");
    }
    if (this.failure) {
      this.lastCall.set(now());
      this.lastCall.hurry();
    }
    return SKIP;
  }

  protected override release(): Promise<void> {
    const reason = this.failure ? this.failure.error : this.closeReason;
    void drop(this.output.input, reason);
    deferRejection(this.writer.abort(reason));
    this.writer.releaseLock();
    return super.release();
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
